// Holds the validator to a model that looks at every day and every item.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { validate } from '../../src/dates.ts';
import { resolveOptions } from '../../src/dates/date-options.ts';
import { range } from '../../src/selection/modes/range.ts';
import { canStart } from '../../src/selection/range-ends.ts';
import { daysFrom, forAll, iso } from '../time/support.js';
import { FROM, TO, nearDay, weekday } from './arbitraries.js';

const ALL_DAYS = daysFrom(FROM, TO);

const days = fc.oneof(
  fc.tuple(nearDay, fc.nat(4)).map(([from, more]) => ({
    matcher: `${iso(from)}/${iso(from + more)}`,
    has: (day) => day >= from && day <= from + more,
  })),
  nearDay.map((from) => ({ matcher: `${iso(from)}/..`, has: (day) => day >= from })),
  weekday.map((dayOfWeek) => ({
    matcher: { dayOfWeek },
    has: (day) => (day + 4) % 7 === dayOfWeek,
  })),
  nearDay.map((only) => ({ matcher: (_, text) => text === iso(only), has: (day) => day === only })),
);

const optional = (fields) => fc.record(fields, { requiredKeys: [] });
const fields = optional({
  disabled: fc.boolean(),
  noStart: fc.boolean(),
  noEnd: fc.boolean(),
  minNights: fc.nat(5),
  maxNights: fc.nat(9),
});
const hotel = fc.record({
  items: fc.array(fc.tuple(days, fields), { maxLength: 6 }),
  own: optional({
    minNights: fc.nat(4),
    maxNights: fc.nat(12),
    excludeDisabled: fc.boolean(),
    allowDisabledEnd: fc.boolean(),
  }),
  closed: nearDay,
});

const optionsOf = ({ items, own, closed }) => ({
  ...own,
  mode: 'range',
  min: iso(FROM),
  max: iso(TO),
  disabledDays: iso(closed),
  availability: items.map(([{ matcher }, rules]) => ({ days: matcher, ...rules })),
});

function modelOf({ items, own, closed }) {
  const field = (name, day) =>
    items.findLast(([{ has }, rules]) => has(day) && name in rules)?.[1][name];
  const isOff = (day) => day === closed || !!field('disabled', day);
  return (from, to) => {
    if (isOff(from)) return 'unavailable';
    if (field('noStart', from)) return 'noStart';
    if (isOff(to) && !own.allowDisabledEnd) return 'unavailable';
    if (field('noEnd', to)) return 'noEnd';
    if (to - from < (field('minNights', from) ?? own.minNights ?? 0)) return 'tooFewNights';
    if (to - from > (field('maxNights', from) ?? own.maxNights ?? Infinity)) return 'tooManyNights';
    const isBlocked = ALL_DAYS.some((day) => day > from && day < to && isOff(day));
    if (isBlocked && isOff(to)) return 'unavailable';
    if (isBlocked && own.excludeDisabled) return 'includesUnavailable';
  };
}

describe('stay rules', () => {
  it('give every range the error of the model', () => {
    forAll([hotel, fc.array(fc.tuple(nearDay, nearDay), { minLength: 8 })], (rules, pairs) => {
      for (const [from, to] of pairs.map((pair) => pair.toSorted((a, b) => a - b)))
        expect(validate(`${iso(from)}/${iso(to)}`, optionsOf(rules))?.error).to.equal(
          modelOf(rules)(from, to),
        );
    });
  });

  it('let a day start a range, or be clicked first, exactly when the model has a range for it', () => {
    forAll([hotel], (rules) => {
      const [errorOf, options] = [modelOf(rules), resolveOptions('test', optionsOf(rules))];
      for (const day of ALL_DAYS) {
        const starts = ALL_DAYS.some((to) => to >= day && !errorOf(day, to));
        const ends = ALL_DAYS.some((from) => from <= day && !errorOf(from, day));
        const isShut = ['noStart', 'unavailable'].includes(errorOf(day, day));
        expect(canStart(day, options)).to.equal(starts);
        expect(!!range.choose([], day, options).days).to.equal(!isShut && (starts || ends));
      }
    });
  });

  it('complete a range by two clicks exactly when the model accepts it', () => {
    forAll([hotel, nearDay], (rules, first) => {
      const [errorOf, options] = [modelOf(rules), resolveOptions('test', optionsOf(rules))];
      for (const second of ALL_DAYS) {
        const { days = [], problem } = range.choose([first], second, options);
        const error = errorOf(Math.min(first, second), Math.max(first, second));
        expect([days.length === 2, problem?.error]).to.eql([!error, error]);
      }
    });
  });
});
