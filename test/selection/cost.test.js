import { expect } from '@open-wc/testing';
import { daySet } from '../../src/selection/day-set.ts';
import { compileMatcher } from '../../src/selection/matchers.ts';
import { checkRange } from '../../src/selection/validation.ts';
import { resolveOptions } from '../../src/dates/date-options.ts';
import { day, daysFrom, iso, noWarning } from '../time/support.js';

const START = day('2026-03-01');
const WEEK = START + 6;
const AGES = day('4026-03-01');

/** Stands in for a number, and counts each calculation and comparison that uses it. */
function metered(number) {
  const meter = { uses: 0, valueOf: () => (meter.uses++, number) };
  return meter;
}

describe('the cost of a range', () => {
  it('is the same for 2,000 years as for a week: the weekday mask is read 7 times', () => {
    for (const end of [WEEK, AGES]) {
      const mask = metered(0);
      expect(daySet([], mask, [], false).has(START, end)).to.equal(false);
      expect(mask.uses).to.equal(7);
    }
  });

  it('grows with the logarithm of the number of spans', () => {
    const spans = daysFrom(1, 4096).map((index) => ({
      from: START - 2 * index,
      to: START - 2 * index,
    }));
    const set = daySet(spans, 0, [], false);
    const [week, ages] = [WEEK, AGES].map((last) => {
      const end = metered(last);
      expect(set.has(START, end)).to.equal(false);
      return end.uses;
    });
    expect(ages).to.be.at.most(week);
    expect(week).to.be.within(12, 16);
  });

  it('is the same for 2,000 years as for a week when it is compiled', () => {
    // Any listing of the days would have to store them.
    const [week, ages] = [WEEK, AGES].map((last) => {
      const stores = [
        [Array.prototype, 'push'],
        [Set.prototype, 'add'],
        [Map.prototype, 'set'],
      ];
      const originals = stores.map(([owner, name]) => owner[name]);
      let stored = 0;
      stores.forEach(([owner, name], index) => {
        owner[name] = function (...items) {
          stored++;
          return originals[index].apply(this, items);
        };
      });
      try {
        compileMatcher(`${iso(START)}/${iso(last)}`, { today: START }, noWarning).has(last);
      } finally {
        stores.forEach(([owner, name], index) => (owner[name] = originals[index]));
      }
      return stored;
    });
    expect(week).to.be.above(0);
    expect(ages).to.equal(week);
  });

  it('is the same for 2,000 years as for a week when it is validated', () => {
    // Nine days have a week between their ends.
    const [week, ages] = [START + 8, AGES].map((end) => {
      const mask = metered(0);
      const rules = resolveOptions('test', { excludeDisabled: true, allowDisabledEnd: true });
      const disabledDays = daySet([], mask, [], false);
      expect(checkRange(START, end, { ...rules, disabledDays })).to.equal(undefined);
      return mask.uses;
    });
    expect(week).to.be.at.least(7);
    expect(ages).to.equal(week);
  });

  it('asks a function up to its first match, and not at all when a span matches', () => {
    const asked = [];
    const test = (_, text) => asked.push(text) === 3;
    expect(daySet([{ from: AGES, to: AGES }], 0, [test], false).has(START, AGES)).to.equal(true);
    expect(asked).to.deep.equal([]);
    expect(daySet([], 0, [test], false).has(START, AGES)).to.equal(true);
    expect(asked).to.deep.equal(['2026-03-01', '2026-03-02', '2026-03-03']);
  });
});
