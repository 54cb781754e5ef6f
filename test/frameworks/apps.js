import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../../tools/root.js';

export const APPS = ['react', 'vue', 'svelte', 'angular', 'next', 'testing'];

export const folderOf = (app) => join(root, 'demo/frameworks', app);

export const env = { ...process.env, NG_CLI_ANALYTICS: 'false', NEXT_TELEMETRY_DISABLED: '1' };

const succeeds = (app, command) =>
  spawnSync(command, { cwd: folderOf(app), env, shell: true, stdio: 'inherit' }).status === 0;

/** Builds and packs the package. The tarball lasts until the process ends. */
export function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'day-picker-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const output = execSync(`npm pack --json --pack-destination "${folder}"`, { cwd: root });
  return join(folder, JSON.parse(output)[0].filename);
}

/** The tarball is not saved, since its hash would change the app's lockfile with every build. */
export function install(app, tarball) {
  // npm may keep a copy that has the same version.
  rmSync(join(folderOf(app), 'node_modules/day-picker-element'), { recursive: true, force: true });
  const flags = '--no-save --include=dev --prefer-offline --no-audit --no-fund';
  return succeeds(app, `npm install ${flags} "${tarball}"`);
}

export const build = (app) => succeeds(app, 'npm run build');

/** Bundles a script of this folder with an app's own packages. */
export function bundleFor(app, name, options) {
  const contents = readFileSync(new URL(name, import.meta.url), 'utf8');
  const stdin = { contents, resolveDir: folderOf(app) };
  const settings = { stdin, absWorkingDir: folderOf(app), bundle: true, write: false };
  return buildSync({ ...settings, ...options }).outputFiles[0].text;
}
