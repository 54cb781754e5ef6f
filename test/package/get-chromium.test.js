import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { root } from '../../tools/root.js';

// These are found whatever the PATH holds.
const hasChrome = ['/opt/google/chrome/chrome', join(root, 'node_modules/.cache/browsers/chrome')];
const skip = process.platform !== 'linux' || hasChrome.some(existsSync);

describe('getting a browser, with a made-up PATH', { skip }, () => {
  const scratch = mkdtempSync(join(tmpdir(), 'day-picker-'));
  const mirror = createServer((_, response) => response.writeHead(404).end());
  before(() => once(mirror.listen(0, '127.0.0.1'), 'listening'));
  after(() => {
    mirror.close().closeAllConnections();
    rmSync(scratch, { recursive: true });
    // The failed download leaves an empty folder.
    rmSync(hasChrome[1], { recursive: true, force: true });
  });

  async function getWith(programs) {
    const bin = mkdtempSync(join(scratch, 'bin-'));
    for (const [name, body] of Object.entries(programs))
      writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    const script = `import { getChromium } from './tools/browsers/get-chromium.js';
      process.getuid = () => 0;
      console.log(await getChromium().catch((error) => error.message));`;
    const env = {
      PATH: bin,
      PUPPETEER_CHROME_DOWNLOAD_BASE_URL: `http://127.0.0.1:${mirror.address().port}`,
    };
    const args = ['--input-type=module', '-e', script];
    return { bin, ...(await promisify(execFile)(process.execPath, args, { cwd: root, env })) };
  }

  it('passes over a stub that does not start', async () => {
    const { bin, stdout } = await getWith({ 'chromium-browser': 'exit 1', 'google-chrome': '' });
    assert.equal(stdout.trim(), join(bin, 'google-chrome'));
  });

  it('installs no snap, announces the download, and says what to do when that fails', async () => {
    const { bin, stdout, stderr } = await getWith({
      'apt-get': 'echo "$@" >> "$PATH/calls"',
      'apt-cache': 'echo "Package: chromium"; echo "Pre-Depends: debconf, snapd"',
    });
    assert.doesNotMatch(readFileSync(join(bin, 'calls'), 'utf8'), /install/);
    assert.match(stderr, /About to download Chrome for Testing/);
    assert.match(stdout, /only a snap[^]*404[^]*set CHROME_PATH/);
  });
});
