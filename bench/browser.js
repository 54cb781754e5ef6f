// The server and the browser that every benchmark runs in.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../tools/browsers/chromium.js';
import { staticFiles } from '../tools/static-files.js';
import { folder } from './bundles.js';

async function serve() {
  const sendFile = staticFiles(folder, ['dist', 'pickers', 'events', 'timing.js']);
  const server = createServer((request, response) => {
    // An isolated page gets a clock that is precise to 5 microseconds.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    if (request.url !== '/') return sendFile(request, response);
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end('<!doctype html><html lang="en-US"><body style="margin: 0">');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

export async function openBrowser() {
  const server = await serve();
  const browser = await launchChromium({
    args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'],
  });

  /** A fresh context has its own process, so nothing is compiled or cached yet. */
  async function inFreshPages(count, viewport, use) {
    const pages = [];
    try {
      while (pages.length < count) {
        const page = await (await browser.createBrowserContext()).newPage();
        pages.push(page);
        await page.setViewport(viewport);
        await page.goto(`http://127.0.0.1:${server.address().port}/`);
      }
      // A process that is still starting would take a core from the first timing.
      await sleep(500);
      return await use(pages);
    } finally {
      for (const page of pages) await page.browserContext().close();
    }
  }

  async function close() {
    await browser.close();
    server.close();
  }

  return { version: await browser.version(), inFreshPages, close };
}
