import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const packageFolderOf = (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];

function noticeOf(folder) {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
  return `${name} (${license})\n\n${text}\n`;
}

/** Minifying drops the notices of the bundled packages, so they are written beside the script. */
export function licenses() {
  return {
    name: 'licenses',
    generateBundle({ file }, bundle) {
      const { moduleIds } = bundle[basename(file)];
      const folders = new Set(moduleIds.flatMap((id) => packageFolderOf(id) ?? []));
      const source = [...folders].sort().map(noticeOf).join('\n\n');
      this.emitFile({ type: 'asset', fileName: `${basename(file)}.LICENSE.txt`, source });
    },
  };
}
