// Follows docs/tutorial.md in an empty folder, with the code that is on the page.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../tools/root.js';
import { untilShown, useBrowser } from './browser.js';

const tutorial = fs.readFileSync(join(root, 'docs/tutorial.md'), 'utf8');
const blocksIn = (language) =>
  [...tutorial.matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);

const DAY = 864e5;
const today = new Date();
const monday = today.getTime() + (15 - today.getUTCDay()) * DAY;
/** Counts days from a Monday that is one to two weeks away. */
const day = (count) => new Date(monday + count * DAY).toISOString().slice(0, 10);

describe('the tutorial', () => {
  const open = useBrowser();
  const folder = fs.mkdtempSync(join(tmpdir(), 'day-picker-tutorial-'));
  const write = (name, text) => fs.writeFileSync(join(folder, name), text);
  const [firstPage, finalForm] = blocksIn('html');
  let server, origin;

  before(async () => {
    // A link takes the place of `npm install`, which install.slow.js tests.
    fs.mkdirSync(join(folder, 'node_modules'));
    fs.symlinkSync(root, join(folder, 'node_modules/day-picker-element'), 'junction');
    const [, script, name] = /^cp (\S+\/(\S+)) \.$/m.exec(blocksIn('sh')[0]);
    fs.copyFileSync(join(folder, script), join(folder, name));

    write('first.html', firstPage);
    write('index.html', firstPage.replace(/<form>.*<\/form>/s, finalForm));
    for (const code of blocksIn('js')) write(/^\/\/ (\S+)/.exec(code)[1], code);

    const env = { ...process.env, PORT: '0' };
    const stdio = ['ignore', 'pipe', 'inherit'];
    server = spawn(process.execPath, ['server.mjs'], { cwd: folder, env, stdio });
    const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    assert.match(String(output), /http:\S+/);
    [origin] = /http:\S+/.exec(output);
  });

  after(() => {
    server?.kill();
    fs.rmSync(folder, { recursive: true });
  });

  async function post(stay) {
    const body = new URLSearchParams({ stay });
    const response = await fetch(`${origin}book`, { method: 'POST', body });
    return [response.status, await response.text()];
  }

  async function typeStay(page, from, to) {
    await (await untilShown(page, 'day-field >>> [part~=start]')).type(from);
    await page.keyboard.press('Tab');
    await page.keyboard.type(to);
    // The field is invalid until the availability has arrived.
    await page.waitForFunction(() => document.querySelector('day-field').validity.valid, {
      polling: 50,
    });
  }

  async function openServed() {
    const page = await open(join(folder, 'first.html'));
    await page.goto(origin);
    return page;
  }

  async function book(page) {
    await page.click('form > button');
    const status = await page.waitForSelector('[role=status]:not(:empty)');
    return status.evaluate(({ textContent }) => textContent);
  }

  it('submits a range from a file, with no server', async () => {
    const page = await open(join(folder, 'first.html'));
    await typeStay(page, '6/8/2027', '6/11/2027');
    await Promise.all([page.waitForNavigation(), page.click('form > button')]);
    assert.equal(new URL(page.url()).searchParams.get('stay'), '2027-06-08/2027-06-11');
  });

  it('books a stay, and then shows its nights as booked and the others with prices', async () => {
    const page = await openServed();
    await typeStay(page, day(0), day(2));
    assert.equal(await book(page), `You have booked from ${day(0)} to ${day(2)}.`);

    await page.click('day-field >>> [part~=trigger]');
    const show = (date) => page.$eval('day-field', (field, month) => field.goToMonth(month), date);
    await show(day(1));
    await untilShown(page, `day-field >>> [data-date="${day(1)}"][aria-label*=booked]`);
    await show(day(4));
    const friday = await untilShown(page, `day-field >>> button[data-date="${day(4)}"]`);
    assert.match(await friday.evaluate((button) => button.closest('td').textContent), /€150/);
  });

  it('tells the second of two guests that the nights are taken', async () => {
    const page = await openServed();
    await typeStay(page, day(7), day(9));
    assert.equal((await post(`${day(7)}/${day(9)}`))[0], 201);
    assert.match(await book(page), /is not available \(booked\)/);
  });

  it('lets one guest arrive on the day that another leaves', async () => {
    for (const [from, to] of [
      [16, 18],
      [14, 16],
      [18, 21],
    ])
      assert.equal((await post(`${day(from)}/${day(to)}`))[0], 201);
  });

  it('refuses a request that breaks a rule', async () => {
    const cases = {
      '': /Choose a date/,
      'today+40/today+43': /not a date/,
      [`${day(28)}/${day(29)}`]: /at least 2 nights/,
      [`${day(34)}/${day(37)}`]: /no arrivals on Sundays/,
      [`${day(-28)}/${day(-25)}`]: /earliest date/,
    };
    for (const [stay, reason] of Object.entries(cases)) {
      const [status, message] = await post(stay);
      assert.equal(status, 422, stay);
      assert.match(message, reason);
    }
  });
});
