import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { root } from '../../tools/root.js';
import { untilShown } from './browser.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

function modulesOf(entry) {
  const { metafile } = buildSync({
    stdin: { contents: `export * from 'day-picker-element${entry}';`, resolveDir: root },
    bundle: true,
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs);
}

describe('each element pays for itself alone', () => {
  const OF_SCHEDULE = /dist\/(events|board|schedule|timeline)\/|event-messages/;

  it('the picker, the field and their components hold none of the schedule or the timeline', () => {
    assert.ok(modulesOf('/schedule').some((path) => OF_SCHEDULE.test(path)));
    for (const entry of ['', '/field', '/react', '/dates'])
      assert.deepEqual(
        modulesOf(entry).filter((path) => OF_SCHEDULE.test(path)),
        [],
        entry,
      );
  });

  it('nor do their scripts', () => {
    for (const sign of ['eventchange', 'SECONDLY', 'VCALENDAR', 'That time is taken']) {
      const holders = ['picker', 'field', 'schedule'].filter((name) =>
        read(`dist/day-${name}.min.js`).includes(sign),
      );
      assert.deepEqual(holders, ['schedule'], sign);
    }
  });

  it('the schedule and the timeline hold none of each other', () => {
    for (const [entry, other] of [
      ['schedule', 'timeline'],
      ['timeline', 'schedule'],
    ]) {
      assert.deepEqual(
        modulesOf(`/${entry}`).filter((path) => path.includes(`dist/${other}`)),
        [],
      );
      assert.ok(!read(`dist/day-${entry}.min.js`).includes(`day-${other}`));
    }
  });

  it('they hold none of the picker or the field', () => {
    const theirs = modulesOf('/react/schedule').filter((path) =>
      /dist\/(form|picker|field)\//.test(path),
    );
    assert.deepEqual(theirs, []);
  });
});

const LISTENER = `<script>addEventListener('viewchange', ({ detail }) => (document.title = detail.view))</script>`;

describe('the first snippet of the schedule’s manual', () => {
  const [, snippet] = /```html\n(.*?)```/s.exec(read('docs/schedule.md'));
  let browser;

  // Twenty events on the first Monday in view.
  function eventsFor(query) {
    const day = new Date(Date.parse(query.get('start').slice(0, 10)) + 864e5)
      .toISOString()
      .slice(0, 10);
    return Array.from({ length: 20 }, (_, id) => ({
      id,
      title: `Visit ${id}`,
      start: `${day}T${String(id + 2).padStart(2, '0')}:00`,
    }));
  }

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/events.json') response.end(JSON.stringify(eventsFor(searchParams)));
    else if (pathname.endsWith('.js')) response.end(read(`dist${pathname}`));
    else
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end(`<!doctype html><html lang="en-US">${snippet}${LISTENER}`);
  });

  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchChromium();
  });
  after(async () => {
    await browser.close();
    server.close();
  });

  async function open() {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await untilShown(page, 'day-schedule >>> [data-id="0"]');
    return page;
  }

  it('tells a later script of its first view', async () => {
    assert.equal(await (await open()).title(), 'week');
  });

  it('shows its feed, and lets an event be moved', async () => {
    const page = await open();
    await page.click('day-schedule >>> [data-id="0"]');
    for (const key of ['Space', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    assert.match(await page.$eval('day-schedule', ({ events }) => events[0].start), /T02:15$/);
  });

  it('prints its week on one page', async () => {
    const pdf = Buffer.from(await (await open()).pdf({ format: 'Letter' })).toString('latin1');
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);
  });

  for (const view of ['month', 'week', 'agenda']) {
    it(`has every event in sight on paper, in the ${view}`, async () => {
      const page = await open();
      await page.$eval('day-schedule', (schedule, view) => (schedule.view = view), view);
      await page.emulateMediaType('print');
      await page.waitForFunction(() => {
        const schedule = document.querySelector('day-schedule');
        const { top, bottom } = schedule.getBoundingClientRect();
        const boxes = [...schedule.shadowRoot.querySelectorAll('[part~=event]')].map((event) =>
          event.getBoundingClientRect(),
        );
        return boxes.length === 20 && boxes.every((box) => box.top >= top && box.bottom <= bottom);
      });
    });
  }
});

describe('the first snippet of the timeline’s manual', () => {
  const [, snippet] = /```html\n(.*?)```/s.exec(read('docs/timeline.md'));
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  it('shows its event, prints every row, and is then where it was', async () => {
    const page = await browser.newPage();
    await page.setContent(snippet.replace(/<script src.*?script>/, ''));
    await page.addScriptTag({ content: read('dist/day-timeline.min.js') });
    await untilShown(page, 'day-timeline >>> [part~=event]');
    const grid = await page.$('day-timeline >>> [part~=grid]');
    await page.$eval('day-timeline', (timeline) => {
      timeline.groups = [
        ...JSON.parse(timeline.groups),
        ...Array.from({ length: 60 }, (_, id) => ({ id })),
      ];
    });
    await grid.evaluate((scroller) => (scroller.scrollTop = 500));
    await untilShown(page, 'day-timeline >>> [data-group="20"]');
    const place = () => grid.evaluate(({ scrollTop, scrollLeft }) => [scrollTop, scrollLeft]);
    const before = await place();
    const pdf = Buffer.from(await page.pdf({ format: 'Letter' })).toString('latin1');
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 3);
    assert.deepEqual(await place(), before);
  });
});
