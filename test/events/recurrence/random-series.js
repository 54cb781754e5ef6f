import fc from 'fast-check';
import { WEEKDAYS, ZONES, addToWall, basic, expand, integer, ruleOf, weekdays } from './support.js';

const DAY = 1440;

export const RANGE = ['2026-01-01', '2070-01-01'];

const withFrequency = (FREQ, parts = {}) =>
  fc.record({ FREQ: fc.constant(FREQ), INTERVAL: integer(1, 3), ...parts });

const weekday = fc.constantFrom(...WEEKDAYS);

/** These give the same pattern after a move by any number of days. */
export const weeklyRules = fc.oneof(
  withFrequency('DAILY'),
  withFrequency('DAILY', { BYDAY: weekdays }),
  withFrequency('WEEKLY'),
  withFrequency('WEEKLY', { BYDAY: weekdays }),
  withFrequency('WEEKLY', { BYDAY: weekdays, WKST: weekday }),
);

export const monthlyRules = fc.oneof(
  withFrequency('MONTHLY', { BYMONTHDAY: fc.constantFrom(1, 9, 15, 24, -1) }),
  withFrequency('MONTHLY', {
    BYDAY: fc.tuple(fc.constantFrom(1, 2, 3, 4, -1), weekday).map((pair) => pair.join('')),
  }),
  withFrequency('MONTHLY', { BYDAY: weekday, BYSETPOS: fc.constantFrom(1, 2, -1) }),
  withFrequency('MONTHLY', { BYDAY: fc.constant('MO,TU,WE,TH,FR'), BYSETPOS: fc.constant(-1) }),
  withFrequency('YEARLY', { BYMONTH: integer(1, 12), BYDAY: fc.constant('2TH') }),
  withFrequency('YEARLY'),
);

function build({ parts, timeZone, day, time, allDay, length, count, ending, removed, changed }) {
  const cut = (wall) => wall.slice(0, allDay ? 10 : 16);
  const rule = ruleOf(parts);
  const dtstart = cut(addToWall('2027-01-10T00:00', day * DAY + time * 30));
  const probe = { rrule: `DTSTART:${basic(dtstart)}\nRRULE:${rule};COUNT=${count}`, timeZone };
  const found = expand(probe, ...RANGE, timeZone).map(({ start }) => start);
  const starts = found.map(cut);
  const minutes = allDay ? length * DAY : length * 30;
  const last = found.at(-1);
  const until = basic(allDay ? last : new Date(last).toISOString());
  const pick = (index) => starts[index % starts.length];
  const moved = (index) => addToWall(pick(index).padEnd(16, 'T00:00'), allDay ? DAY : 90);
  const override = (index) =>
    index % 2
      ? { title: `Changed ${index}` }
      : { start: cut(moved(index)), end: cut(addToWall(moved(index), minutes)), location: 'Hall' };
  const exdate = [...new Set(removed.map(pick))];
  return {
    id: 'series',
    title: 'Series',
    start: starts[0],
    end: cut(addToWall(starts[0].padEnd(16, 'T00:00'), minutes)),
    timeZone,
    rrule: `${rule};${ending === 'count' ? `COUNT=${count}` : `UNTIL=${until}`}`,
    exdate,
    overrides: Object.fromEntries(
      changed
        .filter((index) => !exdate.includes(pick(index)))
        .map((index) => [pick(index), override(index)]),
    ),
  };
}

/** A series that ends, with exceptions and overrides. Its times stay clear of the night. */
export const seriesOf = (rules) =>
  fc
    .record({
      parts: rules,
      timeZone: fc.constantFrom(...ZONES),
      day: integer(0, 340),
      time: integer(16, 30),
      allDay: fc.boolean(),
      length: integer(1, 3),
      count: integer(5, 12),
      ending: fc.constantFrom('count', 'until'),
      removed: fc.array(integer(0, 11), { maxLength: 3 }),
      changed: fc.array(integer(0, 11), { maxLength: 3 }),
    })
    .map(build);

export const anySeries = seriesOf(fc.oneof(weeklyRules, monthlyRules));
