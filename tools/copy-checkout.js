import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { root } from './root.js';

const MADE_BY_TOOLS = ['.git', 'dist', 'node_modules'];

/** Copies the files as they are now, committed or not, as a fresh clone would have them. */
export function copyCheckout(target) {
  cpSync(root, target, {
    recursive: true,
    filter: (path) => !MADE_BY_TOOLS.includes(basename(path)),
  });
}
