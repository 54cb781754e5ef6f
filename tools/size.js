import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './root.js';

/** In bytes, gzipped. The field's script holds the picker too. */
const BUDGETS = {
  'day-picker.min.js': 31_000,
  'day-field.min.js': 44_000,
  'day-schedule.min.js': 45_000,
  'day-timeline.min.js': 45_000,
};

const gzipped = (name) => gzipSync(readFileSync(join(root, 'dist', name)), { level: 9 }).length;

for (const [name, budget] of Object.entries(BUDGETS)) {
  const bytes = gzipped(name);
  const margin = bytes > budget ? `${bytes - budget} OVER` : `${budget - bytes} within`;
  console.log(`${name}: ${bytes} bytes gzipped, ${margin} the budget of ${budget}`);
  if (bytes > budget) {
    console.log(
      '  What this script can do without belongs behind IS_FULL: see src/inputs/edition.ts.',
    );
    process.exitCode = 1;
  }
}

for (const name of ['day-picker.full.min.js', 'day-field.full.min.js'])
  console.log(`${name}: ${gzipped(name)} bytes gzipped`);
