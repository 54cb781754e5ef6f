import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { launchFirefox } from '../../tools/browsers/firefox.js';
import { demoServer } from '../../tools/demo-server.js';
import { startDesktop } from '../../tools/orca/desktop.js';
import { startOrca } from '../../tools/orca/orca.js';

const browsers = {
  chromium: (options) =>
    launchChromium({
      ...options,
      args: ['--force-renderer-accessibility', '--window-size=1200,950'],
    }),
  firefox: launchFirefox,
};

/** Each of the phrases is said exactly once: less is too little, and more is too much. */
export function assertSaidOnce(speech, ...phrases) {
  for (const phrase of phrases) {
    assert.equal(speech.split(phrase).length - 1, 1, `Expected "${phrase}" once in:\n${speech}`);
  }
}

/**
 * Firefox changes its name as it starts. Orca notices that at the next dialog of any page, and drops
 * to browse mode there, once. Without this, whichever test first opens a dialog would meet it.
 */
async function showFirstDialog(browser, orca) {
  const [page] = await browser.pages();
  await page.setContent('<dialog aria-label="First"><button>Close</button></dialog>');
  await orca.listen();
  await page.$eval('dialog', (dialog) => dialog.showModal());
  await orca.listen();
}

/** Runs a suite under Orca in each browser. `open(markup)` leaves focus just before the markup. */
export function describeByEar(title, defineTests) {
  for (const [name, launch] of Object.entries(browsers)) {
    describe(`${title}, with Orca in ${name}`, () => {
      const serveDemo = demoServer();
      let desktop, browser, orca, body;
      const server = createServer((request, response) => {
        if (/^\/(api|demo|dist)\//.test(request.url)) return serveDemo(request, response);
        response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
        response.end(`<!doctype html><html lang="en-US"><title>Test</title>
          <script src="/dist/day-field.full.min.js"></script><button id="start">Start</button>${body}`);
      });

      before(async () => {
        await once(server.listen(0, '127.0.0.1'), 'listening');
        desktop = await startDesktop();
        orca = await startOrca(desktop);
        browser = await launch({ headless: false, defaultViewport: null, env: desktop.env });
        await showFirstDialog(browser, orca);
      });

      after(async () => {
        await browser?.close();
        desktop?.stop();
        server.close();
      });

      defineTests(async (markup) => {
        body = markup;
        const [page] = await browser.pages();
        await page.goto(`http://127.0.0.1:${server.address().port}/`);
        await orca.listen();
        // Only a click through the window system takes focus from Firefox's address bar.
        const point = await page.$eval('#start', (button) => {
          const { x, y } = button.getBoundingClientRect();
          const left = window.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2;
          const top = window.mozInnerScreenY ?? screenY + outerHeight - innerHeight;
          return [left + x + 15, top + y + 10];
        });
        await orca.click(...point);
        assert.equal(await page.evaluate(() => document.activeElement.id), 'start');
        return orca;
      }, name);
    });
  }
}
