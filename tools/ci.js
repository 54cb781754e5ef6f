// Usage: ci.js [--packaging]
// Runs every check, also after one has failed, and adds up the results.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './root.js';
import { finish, readSummary, summary, total } from './tally.js';

const testApp = (app) => `npm run test:frameworks -- ${app}`;

// Each inner list is a group. Groups run one after another, and the commands of a group run two at
// a time, longest first. A run of browser tests fills two cores by itself, so it is a whole group.
const CHECKS = [
  // The later commands find dist/ up to date, and do not build again.
  ['npm run build'],
  [
    'npm run lint',
    'npm run angular -- --check',
    'npm run compatibility',
    'npm run lint:package',
    'npm run format:check',
    'npm run types',
    'npm run browser-support',
    'npm run manifest -- --check',
    'npm run size',
  ],
  ['npm test'],
  ['npm run test:browsers -- --engine firefox --no-repeats'],
  ['npm run test:browsers -- --engine webkit --no-repeats'],
  ['npm run test:hosts'],
  ['react', 'vue', 'svelte'].map(testApp),
];

const PACKAGING_CHECKS = [
  ['npm run build'],
  ['npm run test:install', 'npm run test:compatibility'],
  ['angular', 'next', 'testing'].map(testApp),
  ['npm run test:oldest'],
];

const AT_ONCE = 2;

function timeSince(start) {
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** A command that shares its time with another prints when it ends, so their lines do not mix. */
async function run(command, isAlone) {
  const start = performance.now();
  const heading = `\n=== ${command}\n`;
  let [stdout, held] = ['', heading];
  const print = (text) => (isAlone ? process.stdout.write(text) : (held += text));
  if (isAlone) print(heading);

  const child = spawn(command, { cwd: root, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', print);
  const [status] = await once(child, 'close');
  if (!isAlone) process.stdout.write(held);

  // A command that reports no counts is one check. One that fails has at least one failure.
  const counts = total([readSummary(stdout) ?? { passed: status === 0 ? 1 : 0 }]);
  const failed = Math.max(counts.failed, status === 0 ? 0 : 1);
  const failures = counts.failures.map((line) => `${command} > ${line}`);
  if (failed > 0 && failures.length === 0) failures.push(command);
  return { ...counts, command, failed, failures, time: timeSince(start) };
}

async function runGroup(commands) {
  const results = [];
  const waiting = commands.entries();
  async function work() {
    for (const [index, command] of waiting)
      results[index] = await run(command, commands.length === 1);
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}

const start = performance.now();
const results = [];
for (const group of process.argv.includes('--packaging') ? PACKAGING_CHECKS : CHECKS)
  results.push(...(await runGroup(group)));

console.log(`\n=== Results, after ${timeSince(start)}`);
for (const { failed, time, command, passed } of results) {
  const verdict = failed ? 'FAIL' : 'ok  ';
  console.log(`${verdict} ${time.padStart(5)}  ${command}: ${summary({ passed, failed })}`);
}
finish(results);
