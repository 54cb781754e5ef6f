import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { findProgram } from './find-program.js';
import { packagedChromium } from './packaged-chromium.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const USUAL_PLACES = [
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .flatMap((name) => process.env[name] ?? [])
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
];

const FLAGS = [
  // Without a physical mouse, Chromium would report `(hover: none)` and `(pointer: none)`.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--lang=en-US',
  '--no-first-run',
  // Chromium refuses to start its sandbox as root. Everyone else keeps it.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Starts the installed Chrome or Chromium, else the packaged one. Takes Puppeteer's options. */
export async function launchChromium({ args = [], ...options } = {}) {
  const executablePath = process.env.CHROME_PATH || findProgram(NAMES, USUAL_PLACES);
  return puppeteer.launch({
    // Linux takes the browser's language from the environment and ignores --lang.
    ...(executablePath
      ? { executablePath, env: { ...process.env, LANGUAGE: 'en_US' } }
      : await packagedChromium()),
    args: [...FLAGS, ...args],
    ...options,
  });
}
