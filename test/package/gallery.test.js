import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { examples } from '../../demo/gallery/catalog.js';
import { demoServer } from '../../tools/demo-server.js';
import { root } from '../../tools/root.js';
import { useBrowser } from './browser.js';

const folder = join(root, 'demo/examples');

describe('the gallery', () => {
  const open = useBrowser();
  const server = createServer(demoServer());
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close().closeAllConnections());

  it('lists every example once', () => {
    const files = readdirSync(folder).filter((file) => file.endsWith('.html'));
    assert.deepEqual(examples.map(({ name }) => `${name}.html`).sort(), files.sort());
  });

  it('loads with every example, and nothing on the console', async () => {
    const page = await open(join(folder, 'single.html'));
    const problems = [];
    page.on('console', (message) => problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    await page.setViewport({ width: 1440, height: 800 });
    await page.goto(`http://127.0.0.1:${server.address().port}/demo/`);
    // A thumbnail loads only once it is in view.
    const height = await page.evaluate(() => document.documentElement.scrollHeight);
    await page.setViewport({ width: 1440, height });
    await page.waitForFunction(
      (count) =>
        [...document.querySelectorAll('#index iframe')].filter(
          ({ contentDocument: inner }) =>
            inner.readyState === 'complete' &&
            inner.querySelector('day-picker, day-field, day-schedule, day-timeline')?.hasUpdated,
        ).length === count,
      { timeout: 120_000 },
      examples.length,
    );
    await page.close();
    assert.deepEqual(problems, []);
  });

  for (const format of ['A4', 'Letter']) {
    it(`prints the year on one page of ${format}`, async () => {
      const page = await open(join(folder, 'year.html'));
      assert.equal((await page.$$('day-picker >>> table')).length, 12);
      const pdf = Buffer.from(await page.pdf({ format })).toString('latin1');
      assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);
    });
  }
});
