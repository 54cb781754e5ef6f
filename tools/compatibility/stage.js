import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../root.js';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/**
 * Copies what a user gets of the built package in `source` to a folder that lasts until the process
 * ends. Every copy has this checkout's dependencies, so that only the package itself differs.
 */
export function stage(source) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'day-picker-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const name of ['package.json', ...readJson(source, 'package.json').files])
    cpSync(join(source, name), join(folder, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** The paths of the files in a package's `dist/` whose names end so. */
export const builtFiles = (folder, ending) =>
  readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, 'dist', name));
