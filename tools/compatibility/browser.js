import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../browsers/chromium.js';
import { staticFiles } from '../static-files.js';
import { readJson } from './stage.js';

const PAGE = '<!doctype html><html lang="en-US"><title>Compatibility</title>';

const pageModule = (name) =>
  JSON.stringify(fileURLToPath(new URL(`page/${name}.js`, import.meta.url)));

/** Serves an empty page, the package's `dist/`, and a feed whose one event holds the query. */
async function serve(folder) {
  const sendFile = staticFiles(folder, ['dist']);
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    const event = { id: 1, start: '2026-03-03', query: Object.fromEntries(searchParams) };
    if (pathname === '/') send('text/html', PAGE);
    else if (pathname === '/events.json') send('application/json', JSON.stringify([event]));
    else sendFile(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function bundle(folder, contents) {
  const stdin = { contents, resolveDir: folder };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  return outputFiles[0].text;
}

/** Runs a script that defines `observe` in a new page, and returns what that function gives. */
async function observeIn(browser, url, script, input) {
  const page = await browser.newPage();
  // West of Greenwich, a day that is wrongly made in UTC shows as the day before.
  await page.emulateTimezone('America/New_York');
  await page.exposeFunction('drive', (device, action, ...args) => page[device][action](...args));
  await page.goto(url);
  await page.addScriptTag({ content: script });
  const facts = await page.evaluate((given) => globalThis.observe(given), input);
  await page.close();
  return facts;
}

/** What the modules and each self-contained script do in Chromium. */
export async function factsOfBrowser(folder, elements) {
  const forModules = await bundle(
    folder,
    `import * as pickers from 'day-picker-element/react';
    import * as boards from 'day-picker-element/react/schedule';
    import * as dates from 'day-picker-element/dates';
    import { observe } from ${pageModule('observe')};
    globalThis.observe = (elements) => observe(elements, { ...pickers, ...boards }, dates);`,
  );
  const forScripts = await bundle(
    folder,
    `import { observeScript } from ${pageModule('scripts')};
    globalThis.observe = observeScript;`,
  );
  const scripts = Object.keys(readJson(folder, 'package.json').exports).filter((path) =>
    path.endsWith('.min.js'),
  );

  const server = await serve(folder);
  const url = `http://127.0.0.1:${server.address().port}/`;
  // All the steps are one call, which on a busy machine outlasts the usual three minutes.
  const browser = await launchChromium({ protocolTimeout: 15 * 60_000 });
  try {
    const facts = await observeIn(browser, url, forModules, elements);
    for (const path of scripts) facts.push(...(await observeIn(browser, url, forScripts, path)));
    return facts;
  } finally {
    await browser.close();
    server.close();
  }
}
