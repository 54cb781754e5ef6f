// Usage: test.js [--browsers] [--script] [--engine chromium|firefox|webkit]... [file or folder]...
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { getChromium } from './browsers/get-chromium.js';
import { root } from './root.js';
import { runBrowserTests } from './runner/browser-tests.js';
import { engines } from './runner/engines.js';
import { runNodeTests } from './runner/node-tests.js';
import { finish, summary, total } from './tally.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true },
    browsers: { type: 'boolean' },
    script: { type: 'boolean' },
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

const everything = positionals.length === 0;
const files = (everything ? ['test'] : positionals).flatMap((path) =>
  testFilesAt(resolve(root, path)),
);
const runsInNode = (file) => file.startsWith(join(root, 'test/package/'));
const browserFiles = files.filter((file) => !runsInNode(file));
const nodeFiles = values.browsers ? [] : files.filter(runsInNode);

// Exiting, unlike dying of the signal, lets the drivers end their browsers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

// An install would outlast a test's time limit, and files that run side by side would each start one.
if (chosenEngines.includes('chromium') || nodeFiles.length > 0)
  await getChromium().catch((error) => refuse(error.message));

const results = [];

function record(name, counts) {
  const result = total(counts);
  console.log(`${name}: ${summary(result)}, ${result.skipped} skipped`);
  results.push(result);
}

if (everything) {
  const build = spawnSync(process.execPath, [join(root, 'tools/build.js')], { stdio: 'inherit' });
  if (build.status !== 0) record('build', [{ failed: 1 }]);
}
if (browserFiles.length > 0) {
  for (const engine of chosenEngines)
    record(engine, await runBrowserTests(engine, browserFiles, { usesScripts: values.script }));
}
if (nodeFiles.length > 0) record('node', await runNodeTests(nodeFiles));
finish(results);
