// Usage: test.js [--browsers] [--engine NAME]... [--script | --coverage] [--no-repeats] [file or folder]...
// Named files run on the source, unless --script is given. A whole run is on the built scripts.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { getChromium } from './browsers/get-chromium.js';
import { root } from './root.js';
import { runBrowserTests } from './runner/browser-tests.js';
import { engines } from './runner/engines.js';
import { runNodeTests } from './runner/node-tests.js';
import { isRepeat, needsEveryEngine, runsInNode } from './runner/test-kinds.js';
import { failure, finish, summary, total } from './tally.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true },
    browsers: { type: 'boolean' },
    script: { type: 'boolean' },
    coverage: { type: 'boolean' },
    'no-repeats': { type: 'boolean' },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function testFilesAt(path) {
  if (!existsSync(path)) refuse(`There is no ${path}.`);
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true }).filter((name) => name.endsWith('.test.js'));
  return names.sort().map((name) => join(path, name));
}

const chosenEngines = values.engine ?? (values.browsers ? Object.keys(engines) : ['chromium']);
for (const engine of chosenEngines) {
  if (!Object.hasOwn(engines, engine))
    refuse(`Unknown engine ${engine}. Choose from ${Object.keys(engines).join(', ')}.`);
}

if (values.coverage && chosenEngines.some((engine) => engine !== 'chromium'))
  refuse('Only Chromium reports coverage.');

const everything = positionals.length === 0;
const files = (everything ? ['test'] : positionals).flatMap((path) =>
  testFilesAt(resolve(root, path)),
);
const browserFiles = files.filter(
  (file) => !runsInNode(file) && !(values['no-repeats'] && isRepeat(file)),
);
const nodeFiles = values.browsers || values.coverage ? [] : files.filter(runsInNode);
const usesScripts = !values.coverage && (everything || values.script);

// The drivers close their browsers on `exit`, which a signal's default action would skip.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

// Install Chromium now. Inside a test it would time out, and parallel files would each install it.
if (chosenEngines.includes('chromium') || nodeFiles.length > 0)
  await getChromium().catch((error) => refuse(error.message));

const results = [];

function record(name, counts) {
  const result = total(counts);
  console.log(`${name}: ${summary(result)}, ${result.skipped} skipped`);
  results.push(result);
}

if (everything || usesScripts) {
  const command = [join(root, 'tools/build.js'), ...(nodeFiles.length > 0 ? [] : ['--no-types'])];
  if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0)
    record('build', [failure(['build'])]);
}
for (const engine of browserFiles.length > 0 ? chosenEngines : []) {
  const leavesLogic = everything && engine !== 'chromium';
  const chosen = leavesLogic ? browserFiles.filter(needsEveryEngine) : browserFiles;
  record(engine, await runBrowserTests(engine, chosen, { usesScripts, coverage: values.coverage }));
}
if (nodeFiles.length > 0) record('node', await runNodeTests(nodeFiles));
finish(results);
