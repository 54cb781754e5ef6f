// Random rules against rrule-temporal, an independent implementation.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { RRuleTemporal } from 'rrule-temporal';
import { itWith, setTimeZone } from '../../support/input.js';
import { forAll } from '../../time/support.js';
import {
  WEEKDAYS,
  ZONES,
  addToWall,
  basic,
  expand,
  integer,
  ruleOf,
  someOf,
  weekdays,
} from './support.js';

const DAY = 864e5;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const signed = (most) => fc.oneof(integer(1, most), integer(-most, -1));
const weekday = fc.constantFrom(...WEEKDAYS);
const nthWeekdays = (most) => someOf(fc.tuple(signed(most), weekday).map((pair) => pair.join('')));
const months = maybe(someOf(integer(1, 12), 6));
const positions = someOf(signed(3), 2);

/** The libraries differ on times that the clocks skip or repeat, which have their own tests. */
const hours = someOf(integer(4, 22));

const rule = (FREQ, parts) =>
  fc.record({ FREQ: fc.constant(FREQ), INTERVAL: maybe(integer(1, 4)), ...parts });

const rules = fc.oneof(
  rule('DAILY', { BYDAY: maybe(weekdays), BYMONTH: months }),
  rule('DAILY', { BYHOUR: hours, BYMINUTE: maybe(someOf(integer(0, 59))) }),
  rule('WEEKLY', { BYDAY: maybe(weekdays), WKST: maybe(weekday), BYMONTH: months }),
  rule('WEEKLY', { BYDAY: weekdays, BYHOUR: hours }),
  rule('MONTHLY', { BYMONTHDAY: maybe(someOf(signed(28))), BYMONTH: months }),
  rule('MONTHLY', { BYMONTHDAY: someOf(signed(31)) }),
  rule('MONTHLY', { BYDAY: nthWeekdays(5) }),
  rule('MONTHLY', { BYDAY: weekdays, BYSETPOS: maybe(positions) }),
  rule('MONTHLY', { BYDAY: weekdays, BYMONTHDAY: someOf(signed(28), 6) }),
  rule('YEARLY', { BYMONTH: months }),
  rule('YEARLY', { BYMONTH: someOf(integer(1, 12)), BYDAY: nthWeekdays(4) }),
  rule('YEARLY', { BYDAY: nthWeekdays(52) }),
  rule('YEARLY', { BYYEARDAY: someOf(signed(365)) }),
  rule('YEARLY', { BYWEEKNO: someOf(integer(2, 51)), BYDAY: weekdays }),
);

const cases = fc.record({
  parts: rules,
  timeZone: fc.constantFrom(...ZONES),
  day: integer(0, 3000),
  minute: integer(4 * 60, 22 * 60),
  count: maybe(integer(1, 60)),
  untilDays: maybe(integer(0, 900)),
  skippedDays: integer(0, 500),
});

function expectAgreement({ parts, timeZone, day, minute, count, untilDays, skippedDays }) {
  const wall = addToWall('2020-01-01T00:00', day * 1440 + minute);
  const start = Date.parse(`${wall}Z`);
  const until = count || untilDays === undefined ? undefined : new Date(start + untilDays * DAY);
  const text = ruleOf({ ...parts, COUNT: count, UNTIL: until && basic(until.toISOString()) });
  const rrule = `DTSTART;TZID=${timeZone}:${basic(wall)}00\nRRULE:${text}`;
  const from = new Date(start + (skippedDays - 1) * DAY + 1000);
  const to = new Date(+from + (parts.FREQ === 'YEARLY' ? 2000 : 200) * DAY);
  const theirs = new RRuleTemporal({ rruleString: rrule }).between(from, to);
  let ours;
  try {
    ours = expand({ rrule }, from, to);
  } catch (error) {
    // The interval may skip every month or weekday that the rule names.
    expect(error.message).to.include('never matches');
    ours = [];
  }
  expect(ours.map((each) => Date.parse(each.start))).to.eql(
    theirs.map((each) => each.epochMilliseconds),
  );
}

describe('random rules', () => {
  it('give the dates that another library gives', () => forAll([cases], expectAgreement, 400));

  it('within a day give the times that another library gives', () => {
    const withinDays = fc.oneof(
      rule('HOURLY', { BYDAY: maybe(weekdays), BYMINUTE: maybe(someOf(integer(0, 59))) }),
      rule('MINUTELY', { INTERVAL: integer(7, 200), BYSECOND: maybe(someOf(integer(0, 59))) }),
      rule('SECONDLY', { INTERVAL: integer(500, 9000) }),
    );
    forAll(
      [withinDays, integer(1, 150), integer(0, 20_000)],
      (parts, COUNT, minute) => {
        const wall = addToWall('2027-01-01T00:00', minute);
        const rrule = `DTSTART;TZID=Asia/Kolkata:${basic(wall)}00\nRRULE:${ruleOf({ ...parts, COUNT })}`;
        const theirs = new RRuleTemporal({ rruleString: rrule }).all();
        expect(
          expand({ rrule }, '2026-01-01', '2030-01-01').map(({ start }) => Date.parse(start)),
        ).to.eql(theirs.map((each) => each.epochMilliseconds));
      },
      60,
    );
  });

  describe('on a machine in another zone', () => {
    const machineZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
    for (const zone of ['America/Los_Angeles', 'Australia/Lord_Howe', 'Pacific/Kiritimati'])
      itWith('setTimeZone', `give the same dates in ${zone}`, async () => {
        await setTimeZone(zone);
        try {
          forAll([cases], expectAgreement, 60);
        } finally {
          await setTimeZone(machineZone);
        }
      });
  });
});
