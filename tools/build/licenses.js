import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../root.js';

const packageFolderOf = (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];

function noticeOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
  return `${name} (${license})\n\n${text}\n`;
}

/** The licenses of the packages that `modules` come from. Minifying drops them from a script. */
export function licensesOf(modules) {
  const folders = new Set(modules.flatMap((path) => packageFolderOf(path) ?? []));
  return [...folders]
    .sort()
    .map((folder) => noticeOf(resolve(root, folder)))
    .join('\n\n');
}
