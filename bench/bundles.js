// Writes each subject's production build to `bench/dist/`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../tools/root.js';

export const folder = join(root, 'bench');

export const shipped = (name) => join(root, 'dist', `${name}.min.js`);

/** `script` goes first and is not bundled again, so that the bytes that ship are measured. */
export async function bundle(name, entry, { script, alias } = {}) {
  const outfile = join(folder, 'dist', `${name}.js`);
  await build({
    absWorkingDir: folder,
    entryPoints: [entry],
    outfile,
    alias,
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
    logLevel: 'error',
  });
  if (script) writeFileSync(outfile, `${readFileSync(script)}\n${readFileSync(outfile)}`);
}
