// Usage: build.js [--no-types]
// Writes dist/: the modules and their types, the self-contained scripts, language packs and CSS.
// It does nothing if dist/ is up to date.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { licensesOf } from './build/licenses.js';
import {
  bundleElement,
  bundleEvents,
  bundleMessages,
  SCRIPT_ALIASES,
  SCRIPTS,
} from './build/scripts.js';
import { hashInputs, isUpToDate, recordBuild } from './build/stamp.js';
import { root } from './root.js';

const DIST = join(root, 'dist');

async function run(program, ...args) {
  // Everything goes to stderr: `npm pack` runs this, and its callers read stdout.
  const options = { cwd: root, stdio: ['ignore', 2, 2] };
  const child = spawn(process.execPath, [join('node_modules', program), ...args], options);
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`${basename(program)} failed.`);
}

function write(name, content) {
  mkdirSync(dirname(join(DIST, name)), { recursive: true });
  writeFileSync(join(DIST, name), content);
}

const filesIn = (folder) =>
  existsSync(join(root, folder))
    ? readdirSync(join(root, folder), { recursive: true }).filter((name) => extname(name))
    : [];

/** `copyFile` keeps the source's time on some systems, so its copy would be removed as stale. */
const copy = (from, to) => write(to, readFileSync(join(root, from)));

async function writeScript(entry) {
  const { code, modules } = await bundleElement(entry);
  const script = SCRIPTS[entry];
  const aliases = Object.keys(SCRIPT_ALIASES).filter((alias) => SCRIPT_ALIASES[alias] === script);
  for (const name of [script, ...aliases]) {
    write(name, code);
    write(`${name}.LICENSE.txt`, licensesOf(modules));
  }
}

async function writeEventsModule() {
  const { code, modules } = await bundleEvents();
  write('events.min.js', `${code}\n`);
  write('events.min.js.LICENSE.txt', licensesOf(modules));
}

async function writeModulesAndScripts() {
  await run('rollup/dist/bin/rollup', '--config', '--silent');
  await Promise.all([...Object.keys(SCRIPTS).map(writeScript), writeEventsModule()]);
}

async function writeLanguagePack(file) {
  const language = basename(file, '.ts');
  write(`messages/${language}.js`, (await bundleMessages(language)).code);
}

/** Emptying dist/ beforehand would take it away from a running demo or test. */
function removeFilesOlderThan(time) {
  for (const name of readdirSync(DIST, { recursive: true })) {
    const entry = statSync(join(DIST, name), { throwIfNoEntry: false });
    if (entry?.isFile() && entry.mtimeMs < time) rmSync(join(DIST, name), { force: true });
  }
}

const needsTypes = !process.argv.includes('--no-types');
const inputs = hashInputs();
if (isUpToDate(inputs, needsTypes)) process.exit(0);

// Some file systems round a file's time down by as much as two seconds.
const started = Date.now() - 2000;
copy('src/reserve.css', 'reserve.css');
for (const name of filesIn('src/themes')) copy(`src/themes/${name}`, `themes/${name}`);
for (const name of filesIn('generated/angular')) copy(`generated/angular/${name}`, name);

const outcomes = await Promise.allSettled([
  writeModulesAndScripts(),
  needsTypes && run('typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'),
  ...filesIn('src/messages').map(writeLanguagePack),
]);
const failures = outcomes.filter(({ status }) => status === 'rejected');
for (const { reason } of failures) console.error(reason.message);
if (failures.length > 0) process.exit(1);
removeFilesOlderThan(started);
recordBuild(inputs, needsTypes);
