import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../root.js';

const STAMP = join(root, 'node_modules/.cache/build-stamp.json');

const INPUTS = [
  'src',
  'generated',
  'tools/build',
  'tools/build.js',
  'rollup.config.mjs',
  'tsconfig.json',
  'package.json',
  'node_modules/.package-lock.json',
];

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesAt(join(root, path))))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export const hashInputs = () => hashOf(INPUTS);

/** Whether dist/ is exactly what a build wrote from these inputs, with types if they are needed. */
export function isUpToDate(inputs, needsTypes) {
  try {
    const stamp = JSON.parse(readFileSync(STAMP, 'utf8'));
    const isEnough = stamp.hasTypes || !needsTypes;
    return isEnough && stamp.inputs === inputs && stamp.output === hashOf(['dist']);
  } catch {
    return false;
  }
}

export function recordBuild(inputs, hasTypes) {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, JSON.stringify({ inputs, hasTypes, output: hashOf(['dist']) }));
}
