import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { freePort } from '../../tools/free-port.js';
import { env, folderOf } from './apps.js';
import { userOf } from './user.js';

const HOST = '127.0.0.1';
const BANNER = /^Lit is in dev mode/;
const BOOKED = { arrive: '2026-08-10', leave: '2026-08-14', due: '2026-03-05' };

/** Runs `next start` or `next dev` for a suite, and returns the function that opens a page of it. */
function useNext(command) {
  const complaints = [];
  let server, origin, browser, page;

  before(async () => {
    const port = await freePort(HOST);
    origin = `http://${HOST}:${port}`;
    const args = ['node_modules/next/dist/bin/next', command, '--hostname', HOST, '--port', port];
    server = spawn(process.execPath, args, {
      cwd: folderOf('next'),
      env,
      stdio: 'ignore',
      detached: true,
    });
    for (let tries = 0; tries < 600 && !(await fetch(origin).catch(() => false)); tries++)
      await sleep(200);
    browser = await launchChromium({ defaultViewport: { width: 390, height: 844 } });
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(complaints.splice(0), []);
  });
  after(async () => {
    await browser?.close();
    process.kill(-server.pid);
  });

  /** The page's scripts are held back until `hydrate()`. */
  return async (path, { javaScript = true } = {}) => {
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warn'].includes(message.type()) && !BANNER.test(message.text()))
        complaints.push(message.text());
    });
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.setJavaScriptEnabled(javaScript);
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (javaScript && request.resourceType() === 'script') await released;
      await (request.url().startsWith(origin) || request.url().startsWith('data:')
        ? request.continue()
        : request.abort());
    });
    await page.goto(origin + path, { waitUntil: javaScript ? [] : 'load' });
    await page.waitForSelector('input#due', { visible: true });
    async function hydrate() {
      release();
      await page.waitForSelector('day-field#due');
    }
    return { ...userOf(page), hydrate };
  };
}

async function typeNatively(page, selector, digits) {
  await page.focus(selector);
  await page.keyboard.type(digits);
}

async function submit(page) {
  await page.click('#send');
  return JSON.parse(
    await (await page.waitForSelector('#booked')).evaluate((pre) => pre.textContent),
  );
}

describe('Next.js', () => {
  const visit = useNext('start');

  it('submits both elements with JavaScript off, once the required one is filled', async () => {
    const { page } = await visit('/', { javaScript: false });
    await page.click('#send');
    assert.equal(await page.evaluate(() => document.activeElement.matches('#due:invalid')), true);
    await page.keyboard.type('03052026');
    await Promise.all([page.waitForNavigation(), page.click('#send')]);
    assert.deepEqual(JSON.parse(await page.$eval('#booked', (pre) => pre.textContent)), BOOKED);
  });

  it('keeps the dates and the focus from before hydration, and submits each date once', async () => {
    const { page, hydrate, sees } = await visit('/');
    await typeNatively(page, '[name=leave]', '0820');
    await typeNatively(page, '#due', '03052026');
    await hydrate();
    await sees('day-field >>> input', 'value', '03/05/2026');
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'day-field');
    assert.deepEqual(await submit(page), { ...BOOKED, leave: '2026-08-20' });
  });

  it('shifts the layout by less than 0.01 as it hydrates, at 390 px', async () => {
    const { page, hydrate, sees } = await visit('/');
    await page.evaluate(() => {
      window.shift = 0;
      new PerformanceObserver((list) => {
        for (const { value } of list.getEntries()) window.shift += value;
      }).observe({ type: 'layout-shift', buffered: true });
    });
    const top = () => page.$eval('#send', (button) => button.getBoundingClientRect().top);
    const before = await top();
    await hydrate();
    await sees('day-picker >>> [part=grid]', 'ariaLabel', 'August 2026');
    await sleep(200);
    const [shift, moved] = [await page.evaluate(() => window.shift), (await top()) - before];
    console.log(`Layout shift ${shift.toFixed(5)}; the button moved ${moved.toFixed(1)} px`);
    assert.ok(shift < 0.01 && Math.abs(moved) < 3);
  });

  it('gives a controlled field what was entered before hydration', async () => {
    const { page, hydrate, sees } = await visit('/controlled');
    await typeNatively(page, '#due', '0407');
    await hydrate();
    await sees('#state', 'textContent', '2026-04-07 ');
    await typeNatively(page, '#paid', '4/9/2026');
    await sees('#state', 'textContent', '2026-04-07 2026-04-09');
    await sees('#paid', 'value', '4/9/2026');
  });
});

// Only a development build warns of attributes that differ.
describe('Next.js in development', () => {
  const visit = useNext('dev');

  for (const path of ['/', '/controlled']) {
    it(`hydrates ${path} with no warning`, async () => {
      const { page, hydrate } = await visit(path);
      await hydrate();
      assert.equal(await page.$$eval('[data-stand-in]', (inputs) => inputs.length), 0);
    });
  }
});
