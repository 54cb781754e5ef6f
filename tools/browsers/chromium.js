import puppeteer from 'puppeteer-core';
import { getChromium } from './get-chromium.js';

const FLAGS = [
  // Without a physical mouse, Chromium would report `(hover: none)` and `(pointer: none)`.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  '--disable-background-networking',
  '--disable-component-update',
  // Each of these starts a process ahead of time, for browser UI or a tab that tests never use.
  '--disable-features=InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--lang=en-US',
  '--no-first-run',
  // Chromium refuses to start its sandbox as root. Everyone else keeps it.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Starts Chromium, and installs it first if need be. Takes Puppeteer's options. */
export async function launchChromium({ args = [], ...options } = {}) {
  return puppeteer.launch({
    executablePath: await getChromium(),
    // Linux takes the browser's language from the environment and ignores --lang.
    env: { ...process.env, LANGUAGE: 'en_US' },
    args: [...FLAGS, ...args],
    ...options,
  });
}
