// An app's own tests, and the snippets of docs/testing.md, under each runner.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { env, folderOf } from './apps.js';

function assertPasses(command, expected, variables) {
  const options = { cwd: folderOf('testing'), shell: true, encoding: 'utf8', timeout: 300_000 };
  const { status, stdout, stderr } = spawnSync(`npx ${command}`, {
    ...options,
    env: { ...env, NO_COLOR: '1', ...variables },
  });
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout + stderr, expected);
}

describe("an app's tests", () => {
  for (const dom of ['jsdom', 'happy-dom']) {
    it(`pass under Vitest in ${dom}, with no set-up`, () =>
      assertPasses(
        `vitest run --globals --environment ${dom} --testTimeout 60000 .test.js`,
        /Test Files +4 passed/,
      ));
  }

  it('pass under Jest', () =>
    assertPasses(
      'jest --config snippets/jest.config.js --rootDir . --testTimeout 60000 --testMatch "**/*.test.js"',
      /Test Suites: +4 passed/,
    ));

  it('pass under Playwright', async () => {
    const browser = await launchChromium();
    const CHROME_PATH = browser.process().spawnfile;
    await browser.close();
    assertPasses('playwright test', /1 passed/, { CHROME_PATH });
  });
});
