// Runs every check, also after one has failed, and adds up the results.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

import { root } from './root.js';
import { finish, readSummary, summary, total } from './tally.js';

const COMMANDS = [
  'npm run lint',
  'npm run format:check',
  'npm run types',
  'npm run manifest -- --check',
  'npm run angular -- --check',
  'npm run compatibility',
  'npm run browser-support',
  'npm test',
  'npm run test:browsers -- --engine firefox',
  'npm run test:browsers -- --engine webkit',
  'npm run test:hosts',
  'npm run test:script',
  'npm run test:install',
  'npm run test:oldest',
  'npm run test:compatibility',
  'npm run test:frameworks',
  'npm run size',
  'npm run lint:package',
];

async function run(command) {
  console.log(`\n=== ${command}`);
  const child = spawn(command, { cwd: root, shell: true, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
    process.stdout.write(text);
  });
  const [status] = await once(child, 'close');
  // A command that reports no counts is one check. One that fails has at least one failure.
  const counts = total([readSummary(output) ?? { passed: status === 0 ? 1 : 0 }]);
  const failed = Math.max(counts.failed, status === 0 ? 0 : 1);
  const failures = counts.failures.map((line) => `${command} > ${line}`);
  return { ...counts, command, failed, failures };
}

const results = [];
for (const command of COMMANDS) results.push(await run(command));

console.log('\n=== Results');
for (const result of results)
  console.log(`${result.failed ? 'FAIL' : 'ok  '} ${result.command}: ${summary(result)}`);
finish(results);
