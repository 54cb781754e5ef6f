// Writes the manual's snippets to dist/, each under the name in its first line.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const manual = readFileSync('../../../docs/testing.md', 'utf8');
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const [, name, code] of manual.matchAll(/```js\n\/\/ (\S+)\n(.*?)```/gs))
  writeFileSync(`dist/${name}`, code);
