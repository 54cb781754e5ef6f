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

export async function clickDay(page, day) {
  const button = await page.waitForSelector(`day-picker >>> button[data-date="${day}"]`);
  await button.click();
}
