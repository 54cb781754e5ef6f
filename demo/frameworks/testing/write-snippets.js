// Writes the manual's snippets to snippets/, each under the name in its first line.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const manual = readFileSync('../../../docs/testing.md', 'utf8');
rmSync('snippets', { recursive: true, force: true });
mkdirSync('snippets');
for (const [, name, code] of manual.matchAll(/```js\n\/\/ (\S+)\n(.*?)```/gs))
  writeFileSync(`snippets/${name}`, code);
