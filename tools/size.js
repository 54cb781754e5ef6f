import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './root.js';

const gzipped = (name) => gzipSync(readFileSync(join(root, 'dist', name)), { level: 9 }).length;

const picker = gzipped('day-picker.min.js');
const field = gzipped('day-field.min.js');

// The goals are not met: see docs/performance.md. A budget holds today's size, and fails past it.
const sizes = [
  { name: 'day-picker.min.js', bytes: picker, budget: 26_000, goal: 17_899 },
  {
    name: `day-field.min.js (${field} in all) adds`,
    bytes: field - picker,
    budget: 10_500,
    goal: 6_000,
  },
];

const compare = (bytes, limit) =>
  bytes > limit ? `${bytes - limit} OVER` : `${limit - bytes} within`;

for (const { name, bytes, budget, goal } of sizes) {
  console.log(`${name}: ${bytes} bytes gzipped`);
  console.log(`  ${compare(bytes, budget)} the budget of ${budget}`);
  console.log(`  ${compare(bytes, goal)} the goal of ${goal}`);
  if (bytes > budget) process.exitCode = 1;
}
