import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../free-port.js';
import { findProgram } from './find-program.js';

const HOST = '127.0.0.1';
const PROGRAMS = ['xvfb-run', 'dbus-run-session', 'WebKitWebDriver'];

const ENVIRONMENT = {
  LC_ALL: 'C.UTF-8',
  NO_AT_BRIDGE: '1',
  // A virtual display has no GPU, and emulating one takes half of the tests' time.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
};

async function request(method, url, body, signal) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

async function untilListening(origin) {
  for (let tries = 0; tries < 300; tries++) {
    if (await request('GET', `${origin}/status`).catch(() => false)) return;
    await sleep(100);
  }
  throw new Error('WebKitWebDriver did not start.');
}

/** Starts WebKitGTK on a virtual display. `send` makes a WebDriver request within its session. */
export async function launchWebKit() {
  if (!PROGRAMS.every((name) => findProgram([name]))) {
    throw new Error(
      'WebKit needs Linux with the packages webkit2gtk-driver, xvfb, xauth and dbus.',
    );
  }
  const port = await freePort(HOST);
  const origin = `http://${HOST}:${port}`;
  // Ended by a signal, xvfb-run does not tidy up after itself.
  const scratch = mkdtempSync(join(tmpdir(), 'webkit-'));
  const driver = spawn(
    'xvfb-run',
    [
      '-a',
      '-s',
      '-screen 0 1600x1200x24',
      'dbus-run-session',
      'WebKitWebDriver',
      `--host=${HOST}`,
      `--port=${port}`,
    ],
    // A process group of its own, so that one signal ends the display, the bus and the browser.
    {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, ...ENVIRONMENT, TMPDIR: scratch },
    },
  );
  const end = () => {
    process.off('exit', end);
    if ((driver.exitCode ?? driver.signalCode) === null) process.kill(-driver.pid);
    rmSync(scratch, { recursive: true, force: true });
  };
  process.on('exit', end);

  try {
    await untilListening(origin);
    const { sessionId } = await request('POST', `${origin}/session`, { capabilities: {} });
    return {
      send: (method, path, ...rest) =>
        request(method, `${origin}/session/${sessionId}${path}`, ...rest),
      close: end,
    };
  } catch (error) {
    end();
    throw error;
  }
}
