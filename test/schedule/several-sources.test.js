import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { part, parts, settled, warningsOf } from '../support/page.js';
import { TUESDAY, timeline } from '../timeline/support.js';
import {
  GROUPS,
  MEETING,
  detailsOf,
  eventOf,
  eventually,
  focused,
  hears,
  nameOf,
  on,
  piecesOf,
  plain,
  schedule,
  set,
  shownIds,
  slowSource,
  titleOf,
} from './support.js';

const week = (sources, attributes = '', events = []) =>
  schedule(`view="week" ${attributes}`, events, { sources });

const inSource = (element, source) =>
  parts(element, 'event').find(({ dataset }) => dataset.source === source);

const calendarOf = (...lines) =>
  ['BEGIN:VCALENDAR', 'BEGIN:VEVENT', ...lines, 'END:VEVENT', 'END:VCALENDAR'].join('\r\n');

const WEEKLY = calendarOf(
  'UID:Yoga',
  'SUMMARY:Yoga',
  'DTSTART;TZID=America/New_York:20200107T060000',
  'DURATION:PT1H',
  'RRULE:FREQ=WEEKLY',
);

describe('Several sources', () => {
  it('are shown with the own events, may share ids, and are named in details', async () => {
    const sources = [
      { id: 'work', events: [on(4, '09:00', '10:00', 'Meeting')] },
      { id: 7, events: () => [on(5, '09:00', '10:00', 'Meeting')] },
    ];
    const element = await week(sources, 'editable deletable', [MEETING]);
    await eventually(() => piecesOf(element, 'Meeting').length === 3);
    const types = ['eventclick', 'beforeeventchange', 'eventchange', 'eventdelete'];
    const heard = types.map((type) => detailsOf(element, type));
    inSource(element, '7').focus();
    await press('Enter', 'Space', 'ArrowDown', 'Enter', 'Delete');
    expect(heard.map((details) => details()[0].source)).to.eql([7, 7, 7, 7]);
    expect(piecesOf(element, 'Meeting').map(({ dataset }) => dataset.source)).to.eql([
      undefined,
      'work',
    ]);
    await click(eventOf(element, 'Meeting'));
    expect(heard[0]()[1]).to.not.have.property('source');
  });

  it('give their events defaults, which an event may override', async () => {
    const element = await schedule('view="week" editable deletable', [], {
      groups: GROUPS,
      sources: [
        {
          id: 'a',
          events: [MEETING, on(4, '09:00', '10:00', 'Own', { editable: true, group: 1 })],
          editable: false,
          group: 2,
        },
        { id: 'b', events: [on(5, '09:00', '10:00', 'Closed')], background: true, color: 'red' },
      ],
    });
    const handles = (id) =>
      eventOf(element, id).querySelectorAll('[part~=handle], [part=delete]').length;
    expect([handles('Meeting'), handles('Own')]).to.eql([0, 3]);
    expect(
      [nameOf(eventOf(element, 'Meeting')), nameOf(eventOf(element, 'Own'))].map((name) =>
        name.slice(-6),
      ),
    ).to.eql(['Room 2', 'Room 1']);
    expect(part(element, 'background').style.cssText).to.include('red');
  });

  it('are asked only if they have changed, or by reload', async () => {
    const [a, b, c] = [slowSource(), slowSource(), slowSource()];
    const counts = () => [a, b, c].map(({ requests }) => requests.length);
    const element = await week([
      { id: 'a', events: a.source },
      { id: 'b', events: b.source },
    ]);
    await a.requests[0].answer([MEETING]);
    await set(element, {
      sources: [
        { id: 'b', events: c.source },
        { id: 'a', events: a.source, color: 'red' },
      ],
    });
    expect([counts(), b.requests[0].signal.aborted]).to.eql([[1, 1, 1], true]);
    expect(eventOf(element, 'Meeting').style.cssText).to.include('red');
    element.reload('a');
    await settled(element);
    expect(counts()).to.eql([2, 1, 1]);
    expect(await warningsOf(() => element.reload('z'))).to.eql([
      '<day-schedule> reload(): "z" is not the id of a source.',
    ]);
  });

  it('fail by themselves, by name, and a retry asks only one', async () => {
    const [a, b, c] = [slowSource(), slowSource(), slowSource()];
    const element = await week([
      { id: 'a', title: 'Work', events: a.source },
      { id: 'b', title: '<b>Home', events: b.source },
      { id: 'c', events: c.source },
    ]);
    const failures = detailsOf(element, 'loaderror');
    await c.requests[0].answer([MEETING]);
    for (const { requests } of [a, b]) await requests[0].answer(Promise.reject(new Error('Down')));
    await hears(
      element,
      'The calendar “Work” could not be loaded. The calendar “<b>Home” could not be loaded.',
    );
    expect([failures().map(({ source }) => source), shownIds(element)]).to.eql([
      ['a', 'b'],
      ['Meeting'],
    ]);
    await click(parts(element, 'retry')[1]);
    expect([a, b, c].map(({ requests }) => requests.length)).to.eql([1, 2, 1]);
    expect(parts(element, 'error').map((row) => plain(row.innerText))).to.eql([
      'The calendar “Work” could not be loaded. Try again',
    ]);
  });

  it('keep an edit when another is switched on, or they are switched off and on', async () => {
    const drafts = { id: 'drafts', events: [MEETING] };
    const element = await week([drafts], 'editable');
    eventOf(element, 'Meeting').focus();
    await press('Space', 'ArrowRight', 'Enter');
    for (const sources of [[drafts, { id: 'more', events: [] }], [], [drafts]])
      await set(element, { sources });
    expect(nameOf(eventOf(element, 'Meeting'))).to.include('March 4');
    expect([element.sources[0].events[0].start, drafts.events[0].start]).to.eql([
      '2026-03-04T09:00',
      '2026-03-03T09:00',
    ]);
    await set(element, { sources: [{ id: 'drafts', events: [MEETING] }] });
    expect(nameOf(eventOf(element, 'Meeting'))).to.include('March 3');
  });

  it('are JSON as an attribute, and a bad one is left out with a warning', async () => {
    const element = await week();
    const sources = [
      { events: [] },
      { id: 'a', events: [MEETING, { id: 'x' }] },
      { id: 'a', events: [] },
      { id: 'b', url: '/b' },
    ];
    const warnings = await warningsOf(async () => {
      element.setAttribute('sources', JSON.stringify(sources));
      await settled(element);
    });
    expect(shownIds(element)).to.eql(['Meeting']);
    expect(warnings).to.have.length(4);
    for (const [index, cause] of [
      'is not a source',
      'repeats the id',
      'Rename url to src',
      '(in the source a)',
    ].entries())
      expect(warnings[index]).to.include(cause);
  });

  it('can be told apart by scrollToEvent', async () => {
    const element = await week([
      { id: 'a', events: [MEETING] },
      { id: 'b', events: [on(24, '09:00', '10:00', 'Meeting')] },
    ]);
    element.scrollToEvent('Meeting', 'b');
    expect(titleOf(await settled(element))).to.match(/22.*28/);
  });

  it('fill the rows of a timeline, and an event cannot leave its default group for none', async () => {
    const sources = [{ id: 'a', events: [MEETING], group: 3 }];
    const element = await timeline(`${TUESDAY} editable`, [on(3, '12:00', '13:00', 'Loose')], {
      sources,
    });
    eventOf(element, 'Meeting').focus();
    await press('Space', 'ArrowDown', 'Enter');
    expect(part(element, 'notice').textContent).to.equal('Not available.');
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect(nameOf(focused(element))).to.match(/^Meeting.*Room 2$/);
  });
});

describe('A URL', () => {
  const real = globalThis.fetch;
  afterEach(() => (globalThis.fetch = real));

  function serve(body, headers) {
    const urls = [];
    globalThis.fetch = async (url) => (urls.push(String(url)), new Response(body, { headers }));
    return urls;
  }

  it('keeps its query as it was written, and its own timeZone', async () => {
    const urls = serve('[]');
    await week([
      { id: 'a', src: '/a?q=b%20c,d&flag&ids[]=1&start=old' },
      { id: 'b', src: '/b?timeZone=UTC' },
    ]);
    const range = 'start=2026-03-01T00%3A00%3A00%2B01%3A00&end=2026-03-08T00%3A00%3A00%2B01%3A00';
    expect(urls.map((url) => url.split('?')[1])).to.eql([
      `q=b%20c,d&flag&ids[]=1&${range}&timeZone=Europe%2FParis`,
      `timeZone=UTC&${range}`,
    ]);
  });

  for (const src of ['/team.ics?key=1', '/feed'])
    it(`that gives iCalendar, as ${src}, is fetched once, and repeats with no attribute`, async () => {
      const urls = serve(WEEKLY, { 'content-type': 'application/json' });
      const element = await schedule(`view="week" src="${src}"`);
      await eventually(() => eventOf(element, 'Yoga'));
      const names = [nameOf(eventOf(element, 'Yoga'))];
      element.next();
      names.push(nameOf(eventOf(await settled(element), 'Yoga')));
      // New York has changed its clocks by then, and Paris has not.
      expect(names).to.eql([
        'Yoga, Tuesday, March 3, 2026, 12:00 PM to 1:00 PM, repeats',
        'Yoga, Tuesday, March 10, 2026, 11:00 AM to 12:00 PM, repeats',
      ]);
      expect(urls.map((url) => url.includes('start='))).to.eql([src === '/feed']);
    });

  it('may be a webcal link', async () => {
    const urls = serve(WEEKLY);
    await schedule('src="webcal://localhost/team.ics"');
    expect(urls).to.eql(['https://localhost/team.ics']);
  });

  it('that gives a login page is a load error that says so', async () => {
    serve('<!doctype html><title>Sign in</title>', { 'content-type': 'text/calendar' });
    const element = await week();
    const failures = detailsOf(element, 'loaderror');
    element.src = '/team.ics';
    await eventually(() => failures().length);
    expect(failures()[0].error.message).to.match(
      /^\/team.ics answered with HTML, such as a login page/,
    );
  });
});
