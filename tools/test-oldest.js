// Checks the types and runs the browser tests on the oldest dependencies that package.json allows.
// Takes test files or folders.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyCheckout } from './copy-checkout.js';

/** `lit` re-exports these packages. They need pinning too, or npm installs their newest versions. */
const PARTS_OF_LIT = ['@lit/reactive-element', 'lit-element', 'lit-html'];

/** These test the demo and the packaging, which other versions do not change. */
const NOT_ON_SOURCE = ['demo', 'package'];

const copy = mkdtempSync(join(tmpdir(), 'day-picker-'));
process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
copyCheckout(copy);

const readJson = (path) => JSON.parse(readFileSync(join(copy, path), 'utf8'));

function run(command) {
  const { status } = spawnSync(command, { cwd: copy, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}

const oldestOf = (ranges, names = Object.keys(ranges)) =>
  Object.fromEntries(names.map((name) => [name, /\d+\.\d+\.\d+/.exec(ranges[name])[0]]));

const manifest = readJson('package.json');
const oldest = oldestOf(manifest.dependencies);
const lit = spawnSync(`npm view lit@${oldest.lit} dependencies --json`, { shell: true });
Object.assign(oldest, oldestOf(JSON.parse(lit.stdout), PARTS_OF_LIT));

const pinned = { ...manifest, dependencies: oldest, overrides: { ...manifest.overrides } };
for (const name of ['lit', ...PARTS_OF_LIT]) pinned.overrides[name] = oldest[name];
writeFileSync(join(copy, 'package.json'), JSON.stringify(pinned));
run('npm install --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
for (const name of Object.keys(oldest))
  console.log(`${name} ${readJson(`node_modules/${name}/package.json`).version}`);

const everyFolder = readdirSync(join(copy, 'test'))
  .filter((name) => !NOT_ON_SOURCE.includes(name))
  .map((name) => `test/${name}`);
const tests = process.argv.length > 2 ? process.argv.slice(2) : everyFolder;

run('npm run --silent types');
run(`node tools/test.js --script ${tests.join(' ')}`);
