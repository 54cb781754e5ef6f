import { after, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../tools/browsers/chromium.js';

/** Keeps a browser for the length of a suite, and returns the function that opens a file in it. */
export function useBrowser() {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  return async (file) => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    return page;
  };
}

/** Unless asked for what is visible, Puppeteer waits for a mutation, and sees none in a shadow root. */
export const untilShown = (page, selector) => page.waitForSelector(selector, { visible: true });

export async function clickDay(page, day) {
  const button = await untilShown(page, `day-picker >>> button[data-date="${day}"]`);
  await button.click();
}
