// Needs the registry and takes minutes, so `npm test` leaves it to `npm run test:install`.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { copyCheckout } from '../../tools/copy-checkout.js';
import { root } from '../../tools/root.js';
import { clickDay, useBrowser } from './browser.js';

const scratch = mkdtempSync(join(tmpdir(), 'day-picker-'));
const clone = join(scratch, 'clone');
const readme = readFileSync(join(root, 'README.md'), 'utf8');

// Yarn does not read npm's registry setting unless it is told.
const env = { ...process.env, YARN_REGISTRY: String(execSync('npm config get registry')).trim() };
const shell = (cwd, command) => execSync(command, { cwd, env, stdio: 'pipe' });
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, stdio: 'pipe' });

function fromReadme(pattern) {
  assert.match(readme, pattern);
  return pattern.exec(readme)[0];
}

function makeClone() {
  copyCheckout(clone);
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  run(clone, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy');
  shell(clone, fromReadme(/npm run build && npm pack/));
}

function addTarball(app, manager) {
  const tarball = readdirSync(clone).find((name) => name.endsWith('.tgz'));
  cpSync(join(clone, tarball), join(app, tarball));
  const [program] = manager.split('@');
  const command = fromReadme(new RegExp(`^${program} .*\\.tgz$`, 'm'));
  const fetched = `npm exec --yes --package ${manager} -- ${command}`;
  shell(app, program === 'npm' ? command : fetched);
}

function addGitUrl(app) {
  const command = fromReadme(/npm install git\+file:[^`]+/);
  shell(app, command.replace(/file:.*/, pathToFileURL(clone).href));
}

const WAYS = {
  'a tarball with npm': (app) => addTarball(app, 'npm'),
  'a tarball with pnpm': (app) => addTarball(app, 'pnpm@10'),
  'a tarball with Yarn 1': (app) => addTarball(app, 'yarn@1'),
  'a git URL with npm': addGitUrl,
};

describe("installed in an app, by the README's commands", () => {
  const open = useBrowser();
  before(makeClone);
  after(() => rmSync(scratch, { recursive: true }));

  it('shares the date-fns and the Lit that an app has', () => {
    const app = mkdtempSync(join(scratch, 'app-'));
    const dependencies = { 'date-fns': '4.1.0', lit: '3.2.0' };
    writeFileSync(join(app, 'package.json'), JSON.stringify({ dependencies }));
    addTarball(app, 'npm');
    assert.ok(!existsSync(join(app, 'node_modules/day-picker-element/node_modules')));
  });

  for (const [way, install] of Object.entries(WAYS)) {
    it(`from ${way}, it selects a date through a bundler and through a script tag`, async () => {
      const app = mkdtempSync(join(scratch, 'app-'));
      writeFileSync(join(app, 'package.json'), '{}');
      install(app);
      assert.ok(!existsSync(join(app, 'node_modules/react')), 'React is optional');
      const check = `import { validate } from 'day-picker-element/dates'; console.log(validate('soon').error);`;
      assert.equal(
        String(run(app, process.execPath, '--input-type=module', '-e', check)),
        'notADate\n',
      );
      buildSync({
        stdin: { contents: `import 'day-picker-element';`, resolveDir: app },
        bundle: true,
        outfile: join(app, 'bundle.js'),
      });

      for (const script of [
        'bundle.js',
        'node_modules/day-picker-element/dist/day-picker.min.js',
      ]) {
        const file = join(app, 'index.html');
        writeFileSync(
          file,
          `<!doctype html><script src="${script}"></script><day-picker month="2026-03"></day-picker>`,
        );
        const page = await open(file);
        await clickDay(page, '2026-03-14');
        assert.equal(await page.$eval('day-picker', (picker) => picker.value), '2026-03-14');
      }
    });
  }
});
