import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as theirs from 'react-day-picker';
import * as ours from '../../src/dates.ts';
import { consoleWarnings, forAll, iso, local } from '../time/support.js';
import { nearDay, weekdays } from '../selection/arbitraries.js';

const date = nearDay.map((number) => local(iso(number)));
const anyOrder = fc.record({ from: date, to: date });
const ordered = anyOrder.map(({ from, to }) => (from > to ? { from: to, to: from } : { from, to }));
const open = fc.record({ from: date, to: fc.constant(undefined) });
const empty = fc.constant({ from: undefined, to: undefined });
const anyRange = fc.oneof(
  anyOrder,
  open,
  empty,
  date.map((to) => ({ from: undefined, to })),
);
const nights = fc.nat(5);

function matcherWith(range) {
  const item = fc.oneof(
    fc.boolean(),
    date,
    fc.array(date, { maxLength: 3 }),
    range,
    fc.record({ before: date }),
    fc.record({ after: date }),
    fc.record({ before: date, after: date }),
    fc.record({ dayOfWeek: weekdays }),
    date.map((one) => (other) => one.toDateString() === other.toDateString()),
  );
  return fc.oneof(item, fc.array(item, { maxLength: 3 }));
}

/** The same arguments, with each Date as an ISO string. */
function asText(value) {
  if (value instanceof Date) return value.toLocaleDateString('sv');
  if (Array.isArray(value)) return value.map(asText);
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, asText(inner)]));
}

const hasEmptyInterval = (matcher) =>
  [matcher].flat().some(({ before, after }) => Math.round((before - after) / 864e5) === 1);

describe('the dates utilities agree with react-day-picker, given Dates or text', () => {
  for (const [name, arbitraries] of Object.entries({
    addToRange: [
      date,
      fc.oneof(anyOrder, ordered, open, empty, fc.constant(undefined)),
      nights,
      nights,
      fc.boolean(),
    ],
    rangeIncludesDate: [anyRange, date, fc.boolean()],
    rangeOverlaps: [anyOrder, anyOrder],
    rangeContainsDayOfWeek: [ordered, weekdays],
    // Where the two differ on purpose is tested below.
    rangeContainsModifiers: [ordered, matcherWith(anyOrder).filter((m) => !hasEmptyInterval(m))],
    dateMatchModifiers: [date, matcherWith(anyRange)],
  })) {
    it(name, () => {
      forAll(
        arbitraries,
        (...given) => {
          const expected = theirs[name](...given);
          expect(ours[name](...given)).to.deep.equal(expected);
          expect(ours[name](...asText(given))).to.deep.equal(expected);
        },
        600,
      );
    });
  }

  it('addToRange, on every click of a series', () => {
    const close = fc.constantFrom(...['07', '08', '09', '12'].map((d) => local(`2026-03-${d}`)));
    forAll(
      [fc.array(close, { minLength: 3 }), nights, nights, fc.boolean()],
      (clicks, ...rules) => {
        let range;
        for (const click of clicks) {
          const expected = theirs.addToRange(click, range, ...rules);
          range = ours.addToRange(click, range, ...rules);
          expect(range).to.deep.equal(expected);
        }
      },
    );
  });

  for (const name of [
    'isDateRange',
    'isDateInterval',
    'isDateAfterType',
    'isDateBeforeType',
    'isDayOfWeekType',
    'isDatesArray',
  ]) {
    it(name, () => {
      const value = fc.oneof(
        matcherWith(anyRange),
        fc.constantFrom(null, undefined, 0, 'from', {}, [null]),
      );
      forAll([value], (given) => {
        expect(ours[name](given)).to.equal(theirs[name](given, theirs.defaultDateLib));
      });
    });
  }
});

describe('the dates utilities', () => {
  const week = { from: '2026-03-09', to: '2026-03-15' };

  it('find a Matcher in a range exactly when one of its days fits', () => {
    // react-day-picker passes over an open range, and finds days between two neighbours.
    expect(ours.rangeContainsModifiers(week, { from: '2026-03-10' })).to.equal(true);
    expect(
      ours.rangeContainsModifiers(week, { after: '2026-03-10', before: '2026-03-11' }),
    ).to.equal(false);
    expect(ours.rangeContainsDayOfWeek({ from: week.to, to: week.from }, 3)).to.equal(true);
  });

  it('take a range with only an end for that one day', () => {
    expect(ours.addToRange(week.from, { from: undefined, to: week.to })).to.deep.equal({
      from: local(week.from),
      to: local(week.to),
    });
  });

  it('take Matchers as text, and days from today', () => {
    expect(ours.rangeContainsModifiers(week, 'sat')).to.equal(true);
    expect(ours.dateMatchModifiers('today-2', 'past')).to.equal(true);
    expect(ours.dateMatchModifiers('today-2', 'future')).to.equal(false);
    expect(ours.isDatesArray(['2026-03-14', 'today', new Date()])).to.equal(true);
    expect(ours.isDatesArray(['2026-03-14', 'sat'])).to.equal(false);
  });

  it('return fresh local midnights', () => {
    const from = local('0040-02-29', '15:00');
    expect(ours.addToRange('0040-03-02', { from })).to.deep.equal({
      from: local('0040-02-29'),
      to: local('0040-03-02'),
    });
    expect(from).to.deep.equal(local('0040-02-29', '15:00'));
  });

  it('find nothing in no range, with no warning', () => {
    const warnings = consoleWarnings(() => {
      for (const nothing of [undefined, null, {}, { from: undefined }]) {
        expect(ours.rangeIncludesDate(nothing, week.from)).to.equal(false);
        expect(ours.rangeOverlaps(nothing, week)).to.equal(false);
        expect(ours.rangeContainsModifiers(nothing, [true, () => true])).to.equal(false);
      }
    });
    expect(warnings).to.deep.equal([]);
  });

  for (const [name, given, expected, warning] of [
    ['rangeIncludesDate', [week, 'soon'], false, 'date: "soon"'],
    ['dateMatchModifiers', ['soon', true], false, 'date: "soon"'],
    ['dateMatchModifiers', [week.to, 'soon sun'], true, 'matcher: "soon"'],
    ['rangeIncludesDate', [{ from: 'soon', to: week.to }, week.to], false, 'range: "soon"'],
    ['rangeOverlaps', [week, { from: week.from, to: 'soon' }], false, 'range: "soon"'],
    ['rangeIncludesDate', ['2026-03-09/2026-03-15', week.to], false, '{ from, to }'],
    ['rangeOverlaps', [week, [week.from, week.to]], false, '{ from, to }'],
    ['rangeContainsDayOfWeek', [week, 7], false, 'dayOfWeek'],
    ['addToRange', ['soon', week], { from: local(week.from), to: local(week.to) }, 'date: "soon"'],
  ]) {
    it(`warn once of the bad argument in ${name}(${JSON.stringify(given).slice(1, -1)})`, () => {
      const warnings = consoleWarnings(() => expect(ours[name](...given)).to.deep.equal(expected));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(warning);
    });
  }
});
