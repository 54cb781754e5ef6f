// Needs the registry and takes minutes, so `npm test` leaves it to `npm run test:install`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { root } from '../../tools/root.js';
import { clickDay, useBrowser } from './browser.js';

const scratch = mkdtempSync(join(tmpdir(), 'day-picker-'));

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, stdio: 'pipe' });
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, ...args);

function tarball() {
  npm(root, 'pack', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const copy = join(scratch, 'repository');
  cpSync(root, copy, {
    recursive: true,
    filter: (path) => !['.git', 'dist', 'node_modules'].includes(basename(path)),
  });
  run(copy, 'git', 'init');
  run(copy, 'git', 'add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy');
  return `git+${pathToFileURL(copy).href}`;
}

describe('installed in an empty folder', () => {
  const open = useBrowser();
  after(() => rmSync(scratch, { recursive: true }));

  for (const [kind, source] of Object.entries({ 'a tarball': tarball, 'a git URL': gitUrl })) {
    it(`from ${kind}, it selects a date through a bundler and through a script tag`, async () => {
      const app = join(scratch, source.name);
      mkdirSync(app);
      writeFileSync(join(app, 'package.json'), '{}');
      npm(app, 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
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
