// Whatever the readers are given, they may warn or refuse, but never hang or fail in another way.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  changeOccurrence,
  occurrences,
  readICalendar,
  removeOccurrence,
  writeICalendar,
} from '../../../src/events.ts';
import { forAll } from '../../time/support.js';
import { integer } from '../recurrence/support.js';
import { calendar, customZone, vevent } from './support.js';

const options = {
  start: '2027-03-01',
  end: '2027-03-01T12:00',
  timeZone: 'Europe/Berlin',
  onWarning() {},
};

const FILE = calendar(
  customZone('Mine'),
  vevent(`UID:a
    SUMMARY:Class
    DTSTART;TZID=Mine:20270301T060000
    DTEND;TZID=Mine:20270301T100000
    RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO,WE;COUNT=30
    EXDATE;VALUE=DATE:20270303
    RDATE;VALUE=PERIOD:20270401T100000Z/PT3H`),
  vevent(
    'UID:a\nRECURRENCE-ID;RANGE=THISANDFUTURE:20270308T090000Z\nDTSTART:20270309T120000Z\nDURATION:P1D',
  ),
  vevent('UID:a\nRECURRENCE-ID:20270310T090000Z\nSEQUENCE:2\nDTSTART;VALUE=DATE:20270311'),
  vevent('UID:b\nDTSTART;VALUE=DATE:20200301\nRRULE:FREQ=YEARLY;UNTIL=20300101'),
);

const TIMES = [
  '00010101',
  '99991231',
  '99991231T235959Z',
  '00010101T000000',
  '20270328T023000',
  '20270301T090000Z',
];
const PARTS = [
  ...['SECONDLY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'].map((name) => `FREQ=${name}`),
  ...'COUNT=1 COUNT=999999999999 INTERVAL=999999999999 INTERVAL=7 UNTIL=99991231 UNTIL=00010101 WKST=SU'.split(
    ' ',
  ),
  ...'BYSETPOS=-366 BYSETPOS=1 BYWEEKNO=53 BYYEARDAY=-366 BYMONTHDAY=1 BYMONTH=3 BYDAY=MO BYDAY=-53MO BYSECOND=60 BYHOUR=9'.split(
    ' ',
  ),
];
const WORDS = [
  ...TIMES,
  ...PARTS.map((part) => part.split('=')[1]),
  ...'BEGIN END VEVENT VCALENDAR RRULE EXRULE RDATE DTSTART TZID __proto__ constructor P99999999W -PT1H +2359'.split(
    ' ',
  ),
  ...['', ':', ';', '"', ',', '\\', '=', '\r\n', '\r\n ', '\0', '\ud800'],
];

function useEverywhere(events) {
  const found = occurrences(events, options);
  for (const { start, end } of found.slice(0, 5))
    expect(`${start} ${end}`).not.to.match(/NaN|undefined/);
  expect(readICalendar(writeICalendar(events, options), options)).to.be.an('array');
  return found;
}

describe('fuzzing', () => {
  it('reads damaged files', () => {
    const tokens = FILE.split(/([:;=,/]|\r\n)/);
    const damage = fc.tuple(integer(4, tokens.length - 1), fc.constantFrom(...WORDS, ...tokens));
    forAll(
      [fc.array(damage, { minLength: 1, maxLength: 8 })],
      (damages) => {
        const damaged = [...tokens];
        for (const [index, word] of damages) damaged[index] = word;
        useEverywhere(readICalendar(new TextEncoder().encode(damaged.join('')), options));
      },
      500,
    );
  });

  it('reads random bytes in a calendar', () =>
    forAll([fc.uint8Array({ maxLength: 300 })], (bytes) => {
      const file = Uint8Array.from([
        ...new TextEncoder().encode('BEGIN:VCALENDAR\nVERSION:2.0'),
        ...bytes,
      ]);
      expect(readICalendar(file, options)).to.eql([]);
    }));

  it('expands and edits extreme rules', () => {
    const rules = fc.tuple(
      fc.constantFrom(...PARTS.slice(0, 6)),
      fc.array(fc.constantFrom(...PARTS.slice(6)), { maxLength: 4 }),
    );
    forAll(
      [rules, fc.constantFrom(...TIMES), fc.constantFrom('this', 'following', 'all')],
      (parts, start, scope) => {
        const series = { start, rrule: parts.flat().join(';') };
        const { recurrenceId } = useEverywhere([series]).at(-1) ?? {};
        if (!recurrenceId) return;
        const changes = { start: '2027-03-03T15:00' };
        const { event, added } = changeOccurrence(series, recurrenceId, changes, scope, options);
        const range = { ...options, start: changes.start, end: '2027-03-03T15:00:01' };
        expect(occurrences([added ?? event], range)).not.to.eql([]);
        expect(removeOccurrence(series, recurrenceId, scope, options).added).to.equal(undefined);
      },
      200,
    );
  });

  it('takes any JSON in the fields of a series', () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(...TIMES, ...PARTS));
    const names =
      'rrule exrule exdate rdate overrides duration timeZone timeZoneDefinition daysOfWeek startTime endRecur';
    forAll(
      [fc.dictionary(fc.constantFrom(...names.split(' ')), value, { maxKeys: 3 })],
      (fields) => {
        useEverywhere([{ start: '2027-03-01T09:00', rrule: 'FREQ=DAILY', ...fields }, fields]);
      },
      500,
    );
  });
});
