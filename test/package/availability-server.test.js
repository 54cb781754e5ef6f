// `availability-src` against a real server, whose answers the tests hold back and reorder.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { demoServer } from '../../tools/demo-server.js';
import { untilShown } from './browser.js';

const serveDemo = demoServer();
let browser, origin, markup;

const server = createServer((request, response) => {
  if (request.url.startsWith('/held')) server.emit('held', { url: request.url, response });
  else if (request.url !== '/') serveDemo(request, response);
  else {
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(
      `<!doctype html><html lang="en-US"><script src="/dist/day-field.min.js"></script>${markup}`,
    );
  }
});

before(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  server.close().closeAllConnections();
});

/** Does something, and returns the request that it causes. */
const requestFrom = async (action) => (await Promise.all([once(server, 'held'), action()]))[0][0];

async function openPicker(attributes = '') {
  markup = `<day-picker today="2027-06-01" availability-src="/held?room=a%20b&from=x#top" ${attributes}></day-picker>`;
  const page = await browser.newPage();
  return [page, await requestFrom(() => page.goto(origin, { waitUntil: 'domcontentloaded' }))];
}

const send = ({ response }, items) => response.end(JSON.stringify(items));
const assign = (page, properties) =>
  page.$eval('day-picker', (picker, given) => void Object.assign(picker, given), properties);

/** Waits until a part of the page's element has this text. */
const untilText = (page, name, text) =>
  page.waitForFunction(
    (name, text) =>
      document
        .querySelector('day-picker, day-field')
        .shadowRoot.querySelector(`[part~=${name}]`)
        ?.textContent.includes(text),
    {},
    name,
    text,
  );

describe('availability-src', () => {
  it('adds the days to the query, and shows a slow answer', async () => {
    const [page, request] = await openPicker();
    assert.equal(request.url, '/held?room=a%20b&from=2027-05-01&to=2027-07-31');
    await untilShown(page, 'day-picker >>> [part~=loading]');
    send(request, [{ days: '2027-06-01', content: '€90' }]);
    await untilText(page, 'day-content', '€90');
  });

  it('checks a stay once all its months have come, in any order', async () => {
    const [page, first] = await openPicker('mode="range" exclude-disabled');
    const second = await requestFrom(() => assign(page, { value: '2027-06-20/2027-10-05' }));
    const message = () => page.$eval('day-picker', (picker) => picker.validationMessage);
    assert.match(second.url, /from=2027-08-01&to=2027-10-31$/);
    send(second, [{ days: '2027-06-25', disabled: true }]);
    await page.waitForFunction(
      () => !document.querySelector('day-picker').getModifiers('2027-09-01').loading,
    );
    assert.equal(await message(), 'Checking availability…');
    send(first, [{ days: '2027-06-01', content: '€90' }]);
    await untilText(page, 'day-content', '€90');
    assert.equal(await message(), '');
  });

  it('gives up the request to an old source', async () => {
    const [page, first] = await openPicker();
    const closed = once(first.response, 'close');
    send(await requestFrom(() => assign(page, { availabilitySrc: '/held?room=c' })), [
      { days: true, content: 'new' },
    ]);
    await Promise.all([closed, untilText(page, 'day-content', 'new')]);
  });

  for (const [title, fail] of Object.entries({
    'an error status': (response) => response.writeHead(500).end('[]'),
    'a login page': (response) => response.end('<!doctype html>Log in'),
    'an object': (response) => response.end('{"items":[]}'),
    'a broken connection': (response) =>
      response.writeHead(200).write('[', () => response.destroy()),
  })) {
    it(`offers a retry after ${title}`, async () => {
      const [page, request] = await openPicker('value="2027-06-10"');
      fail(request.response);
      const retry = await untilShown(page, 'day-picker >>> [part~=retry]');
      assert.equal(await page.$eval('day-picker', (picker) => picker.checkValidity()), true);
      send(await requestFrom(() => retry.click()), [{ days: true, content: '€90' }]);
      await untilText(page, 'day-content', '€90');
    });
  }
});

describe("the gallery's hotel", () => {
  // The server goes by the real date. The nights of the 15th to the 17th are booked in every month.
  const year = new Date().getFullYear() + 1;

  async function openHotel(month, viewport = { width: 900, height: 800 }) {
    const page = await browser.newPage();
    await page.setViewport(viewport);
    await page.goto(`${origin}/demo/examples/hotel.html`);
    await page.$eval('day-field', (field, first) => (field.month = first), `${year}-${month}`);
    return page;
  }

  const untilOutput = (page, text) =>
    page.waitForFunction(
      (wanted) => document.querySelector('output').value.includes(wanted),
      {},
      text,
    );

  for (const [verb, month, viewport] of [
    ['click', '03'],
    ['tap', '04', { width: 360, height: 800, hasTouch: true }],
  ]) {
    it(`is booked by ${verb}, with the reason for each refusal`, async () => {
      const page = await openHotel(month, viewport);
      const use = async (selector) => (await untilShown(page, selector))[verb]();
      const choose = (date) => use(`day-field >>> [data-date="${year}-${month}-${date}"]`);
      await use('day-field >>> [part~=trigger]');
      await untilText(page, 'day-content', '€');
      for (const [date, reason] of [
        ['16', 'is not available (booked).'],
        ['08', 'Choose at least 2 nights.'],
        ['19', 'includes a date that is not available (booked).'],
        ['10', 'includes a date that is not available (booked).'],
      ]) {
        await choose(date);
        await untilText(page, 'notice', reason);
      }
      await choose('15');
      await use('button.primary');
      await untilOutput(page, 'Reserved: 5 nights');
    });
  }

  it('is booked by typing, and its server refuses the same nights a second time', async () => {
    const page = await openHotel('07');
    const retype = async (part, text) => {
      await (await untilShown(page, `day-field >>> [part~=${part}]`)).click({ count: 3 });
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    };
    await retype('start', `7/1/${year}`);
    await retype('end', `7/3/${year}`);
    await untilText(page, 'error', 'Choose at least 5 nights.');
    await retype('end', `7/8/${year}`);
    await page.click('button.primary');
    await untilOutput(page, 'Reserved: 7 nights');

    const body = new URLSearchParams({ 'check-in': `${year}-07-02`, 'check-out': `${year}-07-09` });
    const response = await fetch(`${origin}/api/hotel?room=harbour`, { method: 'POST', body });
    assert.deepEqual(
      [response.status, await response.json()],
      [422, { error: 'unavailable', message: `July 2, ${year} is not available (booked).` }],
    );
  });
});
