import { launchChromium } from '../browsers/chromium.js';
import { launchFirefox } from '../browsers/firefox.js';
import { chromiumCommands } from './chromium-commands.js';
import { puppeteerCommands, puppeteerDriver } from './puppeteer-driver.js';
import { webKitDriver } from './webkit-driver.js';

/** A driver opens tabs and has `commands` that act on one. Tests skip what it has no command for. */
export const engines = {
  chromium: () => puppeteerDriver(launchChromium, { ...puppeteerCommands, ...chromiumCommands }),
  firefox: () => puppeteerDriver(launchFirefox, puppeteerCommands),
  webkit: webKitDriver,
};
