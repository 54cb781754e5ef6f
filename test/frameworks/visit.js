import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, afterEach, before } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { staticFiles } from '../../tools/static-files.js';
import { folderOf } from './apps.js';

// Lit says this on every page of a development build, such as Angular's.
const BANNER = /^Lit is in dev mode/;

/**
 * Serves a built app to a browser for the length of a suite, and returns the function that opens a
 * page of it. Any warning or error on the page fails the test.
 */
export function useApp(app) {
  const server = createServer(staticFiles(folderOf(app), ['dist']));
  const complaints = [];
  let browser;
  let page;

  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchChromium({ defaultViewport: { width: 900, height: 1000 } });
  });
  afterEach(async () => {
    await page?.close();
    page = undefined;
    assert.deepEqual(complaints.splice(0), []);
  });
  after(async () => {
    await browser?.close();
    server.close();
  });

  /** Without a path, the page is blank. */
  return async (path) => {
    page = await browser.newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      const text = message.text();
      if (['error', 'warn'].includes(message.type()) && !BANNER.test(text)) complaints.push(text);
    });
    if (path) await page.goto(`http://127.0.0.1:${server.address().port}/dist/${path}`);
    return page;
  };
}
