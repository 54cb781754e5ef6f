import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import {
  MEETING,
  detailsOf,
  eventOf,
  eventually,
  focused,
  hears,
  on,
  schedule,
  set,
  shownIds,
  slowSource,
} from './support.js';

describe('A function as the source', () => {
  it('is asked for what is in view, once, and again on reload', async () => {
    const { source, requests } = slowSource();
    const element = await schedule('view="week"', source);
    expect(element.matches(':state(loading)')).to.equal(true);
    await requests[0].answer([MEETING]);
    await set(element, { view: 'day', date: '2026-03-03', events: source });
    expect([shownIds(element), element.matches(':state(loading)')]).to.eql([['Meeting'], false]);
    element.reload();
    expect(shownIds(await settled(element))).to.eql(['Meeting']);
    expect(requests.map(({ start, end }) => [start, end])).to.eql([
      ['2026-03-01T00:00:00+01:00', '2026-03-08T00:00:00+01:00'],
      ['2026-03-03T00:00:00+01:00', '2026-03-04T00:00:00+01:00'],
    ]);
  });

  it('may fail: that is told, what was there stays, and a button tries again', async () => {
    const { source, requests } = slowSource();
    const element = await schedule('view="week"', source);
    const failures = detailsOf(element, 'loaderror');
    await requests[0].answer([MEETING]);
    element.reload();
    await settled(element);
    await requests[1].answer(Promise.reject(new Error('Down')));
    await hears(element, 'The events could not be loaded.');
    expect([failures()[0].error.message, shownIds(element)]).to.eql(['Down', ['Meeting']]);
    await click(part(element, 'retry'));
    await requests[2].answer([]);
    expect([...parts(element, 'error'), ...shownIds(element)]).to.have.length(0);
    expect(focused(element).part[0]).to.equal('slot');
  });

  it('keeps an event that is carried to another page, whenever its answer comes', async () => {
    const { source, requests } = slowSource();
    const element = await schedule('view="week" editable', source);
    await requests[0].answer([MEETING]);
    eventOf(element, 'Meeting').focus();
    await press('Space', 'PageDown');
    await requests[1].answer([]);
    await press('PageDown', 'Enter');
    await requests[2].answer([on(18, '09:00', '10:00', 'Other')]);
    expect(shownIds(element)).to.eql(['Meeting', 'Other']);
    expect(focused(element).dataset.id).to.equal('Meeting');
  });

  it('is dropped for an array, and when the schedule leaves the page', async () => {
    const { source, requests } = slowSource();
    const element = await schedule('', source);
    element.parentNode.append(element);
    await settled(element);
    await set(element, { events: [MEETING] });
    await requests[1].answer([]);
    expect(requests.map(({ signal }) => signal.aborted)).to.eql([true, true]);
    expect(shownIds(element)).to.eql(['Meeting']);
  });
});

describe('src', () => {
  const real = globalThis.fetch;
  afterEach(() => (globalThis.fetch = real));

  it('is fetched with the range in its query', async () => {
    const urls = [];
    globalThis.fetch = async (url) => (urls.push(url), Response.json([MEETING]));
    const element = await schedule('view="week" src="/feed?room=1"');
    await eventually(() => shownIds(element).length);
    expect(urls.map((url) => Object.fromEntries(url.searchParams))).to.eql([
      { room: '1', ...element.visibleRange, timeZone: 'Europe/Paris' },
    ]);
    expect(element.events).to.eql([MEETING]);
  });

  it('fails on an error status, and on anything but an array', async () => {
    const element = await schedule();
    const failures = detailsOf(element, 'loaderror');
    for (const [index, response] of [
      new Response('[]', { status: 500 }),
      Response.json({}),
    ].entries()) {
      globalThis.fetch = async () => response;
      element.src = `/feed${index}`;
      await eventually(() => failures()[index]);
    }
    expect(failures().map(({ error }) => error.message)).to.eql([
      '/feed0 answered with status 500.',
      'The source gave no array of events.',
    ]);
  });
});
