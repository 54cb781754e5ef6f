// Holds a built package to the last release: see docs/development.md.
// Usage: compatibility.js [--update | --record] [folder of a built package]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkBehaviour, checkTypes, record } from './compatibility/released.js';
import { stage } from './compatibility/stage.js';
import { root } from './root.js';
import { finish } from './tally.js';

const REPORT = new URL('compatibility/types.api.md', import.meta.url);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: { type: 'boolean' }, record: { type: 'boolean' } },
});

function judge(heading, problems) {
  if (problems.length === 0) return { passed: 1 };
  console.error([heading, ...problems].join('\n  '));
  return { failed: 1 };
}

const folder = stage(positionals[0] ?? root);
const types = checkTypes(folder);
const behaviour = await checkBehaviour(folder);

if (values.update || values.record) writeFileSync(REPORT, types.report);
const reported = existsSync(REPORT) && readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n');

const results = [
  judge('These types would break an app that was written for the last release:', types.breaks),
  judge('These were true of the last release, and must be again:', behaviour.breaks),
  judge(
    'The report of the public types is stale.',
    reported === types.report
      ? []
      : ['Run `npm run compatibility -- --update`, and read its diff.'],
  ),
];

if (values.record) {
  if (results.every(({ passed }) => passed)) record(types, behaviour);
  else console.error('Nothing was recorded: a release must keep all of the one before.');
}
finish(results);
