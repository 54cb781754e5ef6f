// Writes the files that come from the JSDoc in src/. With --check, fails if one is stale instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { describeElements, manifestOf } from './manifest/manifest.js';
import { referenceOf } from './manifest/reference.js';
import { root } from './root.js';

const elements = describeElements();
const outputs = {
  'custom-elements.json': JSON.stringify(manifestOf(elements), null, 2),
  'docs/reference.md': referenceOf(elements),
};

for (const [name, draft] of Object.entries(outputs)) {
  const filepath = join(root, name);
  const text = await format(draft, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) {
    writeFileSync(filepath, text);
  } else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${name} is stale. Run \`npm run manifest\`.`);
    process.exitCode = 1;
  }
}
