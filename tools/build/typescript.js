import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { root } from '../root.js';

const SOURCE = join(root, 'src');
const tsconfigRaw = readFileSync(join(root, 'tsconfig.json'), 'utf8');

/** Strips the types and nothing more. Checking them is `tsc`'s job, and too slow for every build. */
export function typescript() {
  return {
    name: 'typescript',
    resolveId(source, importer) {
      if (!importer?.startsWith(SOURCE) || !source.startsWith('.')) return null;
      const file = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
      return existsSync(file) ? file : null;
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const options = { loader: 'ts', target: 'es2022', sourcefile: id, tsconfigRaw };
      return (await transform(source, options)).code;
    },
  };
}
