import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './root.js';

const gzipped = (name) => gzipSync(readFileSync(join(root, 'dist', name)), { level: 9 }).length;

const picker = gzipped('day-picker.min.js');
const field = gzipped('day-field.min.js');

const budgets = [
  // Under 17.9 kB keeps the picker, with Lit and its styles, smaller than flatpickr.
  { name: 'day-picker.min.js', bytes: picker, most: 17_899 },
  { name: `day-field.min.js (${field} in all) adds`, bytes: field - picker, most: 6_000 },
];

for (const { name, bytes, most } of budgets) {
  const margin = bytes > most ? `${bytes - most} OVER` : `${most - bytes} within`;
  console.log(`${name}: ${bytes} bytes gzipped, ${margin} the budget of ${most}`);
  if (bytes > most) process.exitCode = 1;
}
