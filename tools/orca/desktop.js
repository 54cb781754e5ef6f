import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram } from '../browsers/find-program.js';

const PROGRAMS = ['Xvfb', 'dbus-daemon', 'openbox', 'speech-dispatcher', 'orca', 'xdotool'];
const PACKAGES = 'orca at-spi2-core xvfb dbus openbox xdotool speech-dispatcher-espeak-ng';

/** A private X display and session bus with a throwaway home, which leave the user's desktop alone. */
export async function startDesktop() {
  const missing = PROGRAMS.filter((name) => !findProgram([name]));
  if (missing.length)
    throw new Error(`Found no ${missing.join(', ')}. On Debian, install ${PACKAGES}.`);

  const home = mkdtempSync(join(tmpdir(), 'orca-'));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    LANGUAGE: 'en_US',
    GSETTINGS_BACKEND: 'memory',
    // Firefox and Chromium each need a different variable to turn accessibility on.
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };
  const children = [];

  function start(program, ...args) {
    // Each program gets a process group, so that one signal also ends its children.
    const child = spawn(program, args, {
      env,
      detached: true,
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    });
    children.push(child);
    return child;
  }

  const addressOf = async (child) => String(await once(child.stdio[3], 'data')).trim();

  function stop() {
    for (const { pid } of children.splice(0).reverse()) {
      try {
        process.kill(-pid, 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
    try {
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    } catch (error) {
      // The desktop portal's mount in it can outlast the portal.
      console.warn(`Could not remove ${home}: ${error.message}`);
    }
  }
  process.once('exit', stop);

  const display = start(
    'Xvfb',
    '-displayfd',
    '3',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    '1280x1024x24',
  );
  env.DISPLAY = `:${await addressOf(display)}`;
  env.DBUS_SESSION_BUS_ADDRESS = await addressOf(
    start('dbus-daemon', '--session', '--print-address=3'),
  );
  start('openbox');

  function write(path, text) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }

  return { home, env, start, write, stop };
}
