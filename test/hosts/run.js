// Usage: run.js [--engine chromium|firefox|webkit]... [file]...
// Installs the libraries of other people's pages, and runs the elements inside them.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../tools/root.js';

const folder = join(root, 'test/hosts');
const flags = '--no-save --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund';
execSync(`npm install ${flags}`, { cwd: folder, stdio: 'inherit' });
await build({
  absWorkingDir: folder,
  entryPoints: ['libraries/*.js'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
});
// It imports what was just installed.
await (await import('./recipes.js')).writeRecipes();

const given = process.argv.slice(2);
const files = given.some(existsSync)
  ? []
  : readdirSync(folder)
      .filter((name) => name.endsWith('.host.js'))
      .map((name) => join(folder, name));
const command = [join(root, 'tools/test.js'), '--browsers', '--script', ...given, ...files];
process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;
