// The files that we write, as ical.js reads them, and as we read them back.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import ICAL from 'ical.js';
import { changeOccurrence, readICalendar, writeICalendar } from '../../../src/events.ts';
import { forAll } from '../../time/support.js';
import { RANGE, anySeries } from '../recurrence/random-series.js';
import { expand, onWarning, withWarnings } from '../recurrence/support.js';
import { calendar, customZone, vevent } from './support.js';

const write = (events, options) => writeICalendar(events, { onWarning, ...options });

const inUtc = (text) => (text.length > 10 ? new Date(text).toISOString() : text);

const ours = (events, timeZone, end = RANGE[1]) =>
  expand(events, RANGE[0], end, timeZone)
    .map(({ start, end, title }) => `${inUtc(start)} ${inUtc(end)} ${title}`)
    .sort();

/** ical.js knows no zones of its own, so this also checks each VTIMEZONE. */
function theirs(file, end = RANGE[1]) {
  const components = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents('vevent');
  const text = (time) => (time.isDate ? time.toString() : time.toJSDate().toISOString());
  const found = [];
  for (const master of components.filter((each) => !each.hasProperty('recurrence-id'))) {
    const uid = master.getFirstPropertyValue('uid');
    const exceptions = components.filter(
      (each) => each !== master && each.getFirstPropertyValue('uid') === uid,
    );
    const event = new ICAL.Event(master, { exceptions });
    const iterator = event.iterator();
    for (let next = iterator.next(); next && text(next) < end; next = iterator.next()) {
      const { startDate, endDate, item } = event.getOccurrenceDetails(next);
      found.push(`${text(startDate)} ${text(endDate)} ${item.summary}`);
    }
  }
  return found.sort();
}

function expectSameInBoth(events, timeZone, end) {
  const file = write(events, { timeZone });
  const expected = ours(events, timeZone, end);
  expect(expected).not.to.eql([]);
  expect(ours(readICalendar(file, { onWarning }), 'UTC', end)).to.eql(expected);
  expect(theirs(file, end)).to.eql(expected);
}

describe('a written file', () => {
  it('gives the same occurrences of random series in both readers', () =>
    forAll([anySeries], (series) => expectSameInBoth([series]), 100));

  const title = 'Event';
  for (const [name, event] of Object.entries({
    'a plain event': { start: '2027-03-01T09:00', end: '2027-03-01T10:00' },
    'whole days': { from: '2027-03-01', to: '2027-03-03' },
    daysOfWeek: {
      daysOfWeek: [2],
      startTime: '09:00',
      endTime: '10:00',
      startRecur: '2027-03-01',
      endRecur: '2027-04-20',
    },
    'a rule object': {
      rrule: { freq: 'weekly', byweekday: 'fr', dtstart: '2027-03-01T09:00', until: '2027-04-02' },
      duration: '01:00',
    },
    'a start that is not on its rule': {
      start: '2027-03-01T09:00',
      rrule: 'FREQ=WEEKLY;BYDAY=FR;COUNT=3',
    },
    'both COUNT and UNTIL': { start: '2027-03-01', rrule: 'FREQ=DAILY;COUNT=9;UNTIL=20270303' },
    'extra dates alone': { start: '2027-03-01T09:00', rdate: ['2027-07-01T12:00'] },
    'a fixed offset': {
      start: '2027-03-01T01:00',
      timeZone: '+05:30',
      rrule: 'FREQ=WEEKLY;BYDAY=MO;COUNT=9',
    },
  }))
    it(`holds ${name}`, () => expectSameInBoth([{ ...event, title }], 'America/New_York'));

  for (const timeZone of [
    'Europe/Dublin',
    'America/Santiago',
    'Asia/Jerusalem',
    'Africa/Casablanca',
    'Asia/Tokyo',
  ])
    it(`defines ${timeZone} for a series with no end`, () =>
      expectSameInBoth(
        [{ title, start: '2026-01-03T12:00', timeZone, rrule: 'FREQ=WEEKLY' }],
        'UTC',
        '2045-01-01',
      ));

  it('shows one moved occurrence of an imported series, and no other change', () => {
    const file = calendar(
      customZone('Customized Time Zone'),
      vevent(
        'UID:a\nSUMMARY:Class\nDTSTART;TZID=Customized Time Zone:20270301T090000\nDURATION:PT1H\nRRULE:FREQ=WEEKLY;COUNT=9',
      ),
    );
    const [series] = readICalendar(file);
    const { event } = changeOccurrence(
      series,
      '2027-04-12T09:00',
      { start: '2027-04-13T10:00' },
      'this',
    );
    const moved = (text) => text.replace('04-12T11', '04-13T12').replace('04-12T12', '04-13T13');
    expect(theirs(write([event])))
      .to.eql(theirs(file).map(moved))
      .and.not.eql(theirs(file));
  });

  it('leaves wall times local if no zone is given', () => {
    const events = [
      { title, start: '2027-03-01T09:00', rrule: 'FREQ=DAILY;UNTIL=20270303' },
      { title, start: '2027-03-09T09:00' },
    ];
    expect(ours(readICalendar(write(events)), 'Asia/Tokyo')).to.eql(ours(events, 'Asia/Tokyo'));
  });

  it('keeps any text as text, in lines of at most 75 bytes', () => {
    const pieces = fc.constantFrom(
      '\n',
      'END:VEVENT',
      ';',
      ',',
      '\\',
      'n',
      ':',
      '"',
      ' ',
      'é',
      '😀',
      '日本語'.repeat(9),
    );
    forAll([fc.string({ unit: pieces, minLength: 1, maxLength: 30 })], (text) => {
      const file = write(
        [{ id: `a${text}a`, title: text, description: text, url: text, start: '2027-03-01' }],
        { name: text },
      );
      for (const line of file.split('\r\n'))
        expect(new TextEncoder().encode(line).length).to.be.at.most(75);
      const [event, ...others] = readICalendar(new TextEncoder().encode(file), { onWarning });
      expect(event).to.include({ id: `a${text}a`, title: text, description: text });
      expect(others).to.eql([]);
      expect(theirs(file)).to.eql([`2027-03-01 2027-03-02 ${text}`]);
    });
  });

  it('gives each event its own UID, and leaves out a broken one with a warning', () => {
    const start = '2027-03-01';
    const events = [{ id: 1, start }, { id: 1, start }, { start }, { start }, { id: 'bad' }];
    const { result, warnings } = withWarnings((onWarning) => write(events, { onWarning }));
    expect(new Set(result.match(/^UID:.*/gm)).size).to.equal(4);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('bad');
  });
});
