// Events as servers, databases and other calendars write them.
import { expect } from '@open-wc/testing';
import { readColor } from '../../src/events/color.ts';
import { edited } from '../../src/events/edit.ts';
import { EventCollection } from '../../src/events/event-collection.ts';
import { can, canDelete } from '../../src/events/event-instance.ts';
import { applyMutation } from '../../src/events/mutation.ts';
import { OWN_SOURCE } from '../../src/events/sources.ts';
import { loaderOfUrl } from '../../src/events/url-feed.ts';
import { zoneFor } from '../../src/time/zone.ts';
import { day, iso, recorder } from '../time/support.js';

const DAY = 864e5;
const timeZone = 'America/New_York';
const context = { zone: zoneFor(timeZone), timeZone, today: day('2027-05-04') };

function read(event) {
  const { told, warn } = recorder();
  const [instance] = new EventCollection([event], OWN_SOURCE, context, warn).listed({});
  return { instance, warnings: told.map(({ problem }) => problem).join('\n') };
}

function readWell(event) {
  const { instance, warnings } = read(event);
  expect(warnings).to.equal('');
  return instance;
}

function moved(event, start, end = start) {
  const { instance } = read(event);
  const placement = applyMutation(instance, { start, end }, context.zone);
  return edited(instance, placement, new Map(), context);
}

const utc = (instant) => new Date(instant).toISOString().slice(5, 16);
const placeOf = ({ allDay, from, to, start, end }) =>
  allDay ? `${iso(from).slice(5)} to ${iso(to).slice(5)}` : `${utc(start)} to ${utc(end)}`;

describe('A time in a feed', () => {
  const php = (date) => ({ date, timezone_type: 3, timezone: 'Europe/Berlin' });
  const graph = (dateTime, timeZone) => ({ dateTime, timeZone });
  // Each is 13:00 UTC on 4 May, and then 9:30 in New York on 4 December.
  const FORMS = [
    ['2027-05-04T09:00-4:00', '2027-12-04T10:30-4:00'],
    ['20270504T130000Z', '20271204T143000Z'],
    ['20270504T0900', '20271204T0930'],
    ['20270504090000', '20271204093000'],
    ['2027-05-04 13:00:00 UTC', '2027-12-04 14:30:00 UTC'],
    ['2027-05-04 15:00:00 +0200', '2027-12-04 16:30:00 +0200'],
    ['2027-05-04 15:00:00+02', '2027-12-04 16:30:00+02'],
    ['2027-05-04 15:00:00 +0200 CEST', '2027-12-04 16:30:00 +0200 CEST'],
    ['2027-05-04 15:00:00.0000000 +02:00', '2027-12-04 16:30:00.0000000 +02:00'],
    ['2027-05-04T13:00:00.000000Z', '2027-12-04T14:30:00.000000Z'],
    ['2027-05-04T09:00:00,000', '2027-12-04T09:30:00,000'],
    ['2027-05-04 15:00 GMT+2', '2027-12-04 16:30 GMT+2'],
    ['2027-05-04T15:00[Europe/Berlin]', '2027-12-04T15:30[Europe/Berlin]'],
    ['2027-05-04T15:00+02:00[Europe/Berlin]', '2027-12-04T15:30+01:00[Europe/Berlin]'],
    ['2027-05-04T13:00Z[Europe/Berlin]', '2027-12-04T14:30Z[Europe/Berlin]'],
    ['2027-05-04 15:00:00 Europe/Berlin', '2027-12-04 15:30:00 Europe/Berlin'],
    ['2027/05/04 09:00', '2027/12/04 09:30'],
    ['2027-5-4 9:00', '2027-12-4 9:30'],
    ['2027-05-04 9:00 AM', '2027-12-04 9:30 AM'],
    ['Tue, 04 May 2027 13:00:00 GMT', 'Sat, 04 Dec 2027 14:30:00 GMT'],
    ['Tue May 04 2027 15:00:00 GMT+0200 (CEST)', 'Sat Dec 04 2027 16:30:00 GMT+0200 (CEST)'],
    ['/Date(1809435600000)/', '/Date(1827930600000)/'],
    ['/Date(1809435600000+0200)/', '/Date(1827930600000+0200)/'],
    ['1809435600000', '1827930600000'],
    [php('2027-05-04 15:00:00.000000'), php('2027-12-04 15:30:00.000000')],
    [{ $date: '2027-05-04T13:00:00Z' }, { $date: '2027-12-04T14:30:00Z' }],
    [{ dateTime: '2027-05-04T09:00:00-04:00' }, { dateTime: '2027-12-04T10:30:00-04:00' }],
    [
      graph('2027-05-04T15:00:00+02:00', 'Europe/Berlin'),
      graph('2027-12-04T15:30:00+01:00', 'Europe/Berlin'),
    ],
    [graph('2027-05-04T13:00:00.0000000', 'UTC'), graph('2027-12-04T14:30:00.0000000', 'UTC')],
    [
      graph('2027-05-04T06:00:00.0000000', 'Pacific Standard Time'),
      graph('2027-12-04T06:30:00.0000000', 'Pacific Standard Time'),
    ],
  ];
  for (const [start, later] of FORMS) {
    it(`is read and written as ${JSON.stringify(start)}`, () => {
      expect(utc(readWell({ start }).start)).to.equal('05-04T13:00');
      const event = moved({ start }, 214 * DAY + 18e5);
      expect(event).to.eql({ start: later });
      expect(utc(readWell(event).start)).to.equal('12-04T14:30');
    });
  }

  it('that cannot be read gets a warning with the likely cause', () => {
    for (const [event, cause] of [
      [{ start: 20270504090000 }, 'digits of a date'],
      [{ start: 202705040930 }, 'digits of a date'],
      [{ start: 20270504 }, 'digits of a date'],
      [{ start: '1809435600' }, 'epoch seconds'],
      [{ start: 1809435600000000 }, 'too large'],
      [{ start: '04/05/2027 09:00' }, 'day and month'],
      [{ date: '2027-05-04', start: '09:00' }, 'no date'],
      [{ start: '2027-05-04 09:00:00 BST' }, 'zone BST'],
      [{ start: '2027-05-04T09:00[Mars/Olympus]' }, 'zone Mars/Olympus'],
      [{ start: graph('2027-05-04T09:00', 'Customized Time Zone') }, 'zone Customized'],
      [{ start: '2027-05-04T09:00:00 02:00' }, 'no readable start'],
      [{ start: '2027-05-04T09:00+25:00' }, 'no readable start'],
      [{ start: '0000-00-00 00:00:00' }, 'no readable start'],
      [{ Start: '2027-05-04T09:00' }, 'Rename Start'],
      [{ starts_at: '2027-05-04T09:00' }, 'Rename starts_at'],
    ]) {
      const { instance, warnings } = read(event);
      expect([instance, warnings.includes(cause)], warnings).to.eql([undefined, true]);
    }
  });

  it('may be an end that cannot be read, which leaves the event without one', () => {
    for (const end of ['0000-00-00', '0000-00-00 00:00:00', '0001-01-01T00:00:00', 'null', 0]) {
      for (const [start, place] of [
        ['2027-05-04T09:00', '05-04T13:00 to 05-04T13:00'],
        ['2027-05-04', '05-04 to 05-04'],
      ]) {
        const { instance, warnings } = read({ start, end });
        expect(placeOf(instance)).to.equal(place);
        expect(warnings).to.include('no readable end');
        expect(moved({ start, end }, 0, DAY).end).to.match(/^2027-05-0[56]/);
      }
    }
  });
});

describe('The days or times of an event', () => {
  const allDay = (start, end) => ({ allDay: true, start, end });
  const midnight = (date) => Date.parse(`2027-${date}T00:00Z`);
  // Each is given as a function of its month, and is then moved from May to December.
  const DAYS = [
    (m) => allDay(`2027-${m}-04T00:00:00`, `2027-${m}-06T23:59:59`),
    (m) => allDay(`2027-${m}-04T00:00:00.000Z`, `2027-${m}-06T23:59:59.999Z`),
    (m) => allDay(`2027-${m}-04 09:00`, `2027-${m}-06 17:00`),
    (m) => allDay(`2027-${m}-04T00:00:00Z`, `2027-${m}-07T00:00:00Z`),
    (m) => allDay(new Date(midnight(`${m}-04`)), new Date(midnight(`${m}-07`))),
    (m) => allDay(midnight(`${m}-04`), midnight(`${m}-07`) - 1000),
    (m) => ({ start: { date: `2027-${m}-04` }, end: { date: `2027-${m}-07` } }),
    (m) => ({
      isAllDay: true,
      start: { dateTime: `2027-${m}-04T00:00:00.0000000`, timeZone: 'UTC' },
      end: { dateTime: `2027-${m}-07T00:00:00.0000000`, timeZone: 'UTC' },
    }),
    (m) => ({ start: `2027${m}04`, end: `2027${m}07` }),
    (m) => ({ start: `2027-${m}-04`, to: `2027-${m}-06` }),
    (m) => ({ from: `2027-${m}-04`, end: `2027-${m}-07` }),
    (m) => ({ from: `2027-${m}-04 00:00:00`, to: `2027-${m}-06 23:59:59` }),
    (m) => ({ date: `2027-${m}-04`, end: `2027-${m}-07`, to: 'a customer' }),
  ];
  for (const write of DAYS) {
    it(`are 4 to 6 May in ${JSON.stringify(write('05'))}`, () => {
      expect(placeOf(readWell(write('05')))).to.equal('05-04 to 05-06');
      expect(moved(write('05'), 214 * DAY)).to.eql(write('12'));
    });
  }

  it('keep the times of from, to and date', () => {
    for (const [first, last] of [
      ['from', 'to'],
      ['from', 'end'],
      ['start', 'to'],
      ['date', 'end'],
    ]) {
      const on = (date) => ({ [first]: `${date}T09:00`, [last]: `${date}T10:30` });
      expect(placeOf(readWell(on('2027-05-04')))).to.equal('05-04T13:00 to 05-04T14:30');
      expect(moved(on('2027-05-04'), DAY)).to.eql(on('2027-05-05'));
    }
    const evening = { start: '2027-05-04T20:00', to: '2027-05-05' };
    expect(placeOf(readWell(evening))).to.equal('05-05T00:00 to 05-06T04:00');
    expect(moved(evening, DAY).to).to.equal('2027-05-06');
  });

  it('stay timed when from and to are moved to midnight', () => {
    const event = moved({ from: '2027-05-04T01:00', to: '2027-05-05T01:00' }, -36e5);
    expect(placeOf(readWell(event))).to.equal('05-04T04:00 to 05-05T04:00');
  });

  it('lose no time of day in silence', () => {
    for (const event of [
      { from: new Date('2027-05-04T13:10Z'), to: new Date('2027-05-04T14:10Z') },
      { date: '2027-05-04', time: '09:00' },
    ])
      expect(read(event).warnings).to.include('time of day that was ignored');
  });
});

describe('The other fields of an event', () => {
  const start = '2027-05-04T09:00';
  const abilitiesOf = (fields, editable = false) =>
    ['move', 'start', 'end', 'group'].filter((ability) =>
      can(readWell({ start, ...fields }), ability, editable),
    );

  it('are the booleans that were meant', () => {
    for (const [meant, inputs] of [
      [true, [1, '1', 'true', 'True', 't', 'yes', 'Y']],
      [false, [0, '0', 'false', 'False', 'f', 'no', 'N', '']],
    ]) {
      for (const input of inputs) {
        expect([
          readWell({ start, allDay: input }).allDay,
          readWell({ start, all_day: input }).allDay,
          readWell({ start, background: input }).background,
          abilitiesOf({ editable: input }, !meant).length === 4,
          canDelete(readWell({ start, deletable: input }), !meant),
        ]).to.eql(Array(5).fill(meant));
      }
    }
    expect(read({ start, editable: 'sometimes' }).warnings).to.include('editable');
  });

  it('may have FullCalendar’s names', () => {
    expect(abilitiesOf({ startEditable: true })).to.eql(['move']);
    expect(abilitiesOf({ editable: true, durationEditable: false })).to.eql(['move', 'group']);
    expect(abilitiesOf({ resourceEditable: false }, true)).to.eql(['move', 'start', 'end']);
    const fields = { start, display: 'background', backgroundColor: 'teal' };
    expect(readWell(fields)).to.include({ background: true, color: 'teal' });
    expect(readWell({ start, display: 'none' })).to.equal(undefined);
    expect(read({ start, display: 'inverse-background' }).warnings).to.include('not supported');
  });

  it('give a title as Google and Microsoft Graph name it', () => {
    for (const name of ['summary', 'subject'])
      expect(readWell({ start: { dateTime: start }, [name]: 'Review' }).title).to.equal('Review');
  });

  it('allow a colour to be only a colour', () => {
    for (const color of [
      '#0af',
      'rgb(0 0 0 / 50%)',
      'var(--brand, oklch(from red l c calc(h + 9)))',
    ])
      expect(readColor(color)).to.equal(color);
    for (const color of [
      'var(--x, url(/track))',
      'var(--x, URL(/track))',
      'var(--x, \\75rl(/track))',
      'var(--x, image-set("/track" 1x))',
      'var(--x, linear-gradient(red, blue))',
      'var(--x, red',
      'red; display: none',
    ])
      expect(readColor(color), color).to.equal(undefined);
  });
});

describe('An instance of the app’s own class', () => {
  class Booking {
    #data;
    constructor(data) {
      this.#data = data;
    }
    get id() {
      return this.#data.id;
    }
    get title() {
      return this.#data.title;
    }
    get start() {
      return this.#data.start;
    }
    get date() {
      return this.start.slice(0, 10);
    }
    shout() {
      return this.#data.title.toUpperCase();
    }
    toJSON() {
      return this.#data;
    }
  }

  it('keeps its getters, methods and JSON through edits, with the new times', () => {
    const data = Object.freeze({ id: 7, title: 'Review', start: '2027-05-04T09:00' });
    const event = moved(moved(new Booking(data), DAY), 0, 36e5);
    const times = { start: '2027-05-05T09:00', end: '2027-05-05T10:00' };
    expect(event).to.be.instanceOf(Booking);
    expect([event.date, event.shout()]).to.eql(['2027-05-05', 'REVIEW']);
    expect({ ...event }).to.eql({ ...data, ...times });
    expect(JSON.parse(JSON.stringify(event))).to.eql({ ...data, ...times });
  });
});

describe('The answer from a URL', () => {
  const real = globalThis.fetch;
  afterEach(() => (globalThis.fetch = real));

  const events = [{ id: 1, start: '2027-05-04' }];
  async function load(body, status = 200) {
    const { told, warn } = recorder();
    globalThis.fetch = async () => new Response(body, { status });
    const loader = loaderOfUrl('/feed', {
      base: () => 'http://localhost/',
      timeZone: () => 'UTC',
      warn,
    });
    return [await loader({ start: 'a', end: 'b' }).catch(({ message }) => message), told.length];
  }

  it('may be empty', async () => {
    expect([await load(null, 204), await load('null')]).to.eql(Array(2).fill([[], 0]));
  });

  it('may have its list in an envelope, with a warning if there are more pages', async () => {
    for (const json of [
      { items: events },
      { data: events },
      { 2: events[0] },
      JSON.stringify(events),
    ])
      expect(await load(`\ufeff${JSON.stringify(json)}`)).to.eql([events, 0]);
    expect(await load(JSON.stringify({ value: events, '@odata.nextLink': '/2' }))).to.eql([
      events,
      1,
    ]);
  });

  it('is an error that says so if it is a login page', async () => {
    expect(await load('<!doctype html>')).to.eql([
      '/feed answered with HTML, such as a login page, which is neither JSON nor iCalendar.',
      0,
    ]);
  });
});
