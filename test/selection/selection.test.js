import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { FIRST_DAY, LAST_DAY } from '../../src/time/day.ts';
import { readSelection, toSelected, toValue } from '../../src/selection/selection.ts';
import { forAll, iso, local, noWarning, recorder } from '../time/support.js';

const read = (input, warn = noWarning) => readSelection(input, { today: 0 }, warn);

describe('a value', () => {
  const anyDay = fc.integer({ min: FIRST_DAY, max: LAST_DAY }).map(iso);

  for (const [shape, values] of Object.entries({
    'one day': anyDay,
    'a list': fc.uniqueArray(anyDay, { minLength: 2 }).map((days) => days.sort().join(' ')),
    'a range, in either order': fc.tuple(anyDay, anyDay).map((ends) => ends.join('/')),
    'an open range': anyDay.map((from) => `${from}/`),
  })) {
    it(`that is ${shape} survives value → selected → value`, () => {
      forAll([values], (value) => {
        expect(toValue(read(value))).to.equal(value);
        expect(toValue(read(toSelected(read(value))))).to.equal(value);
      });
    });
  }

  it('gives local midnights in its own shape', () => {
    const [from, to] = [local('2026-03-14'), local('2026-03-20')];
    expect(toSelected(read('2026-03-14'))).to.deep.equal(from);
    expect(toSelected(read('2026-03-14 2026-03-20'))).to.deep.equal([from, to]);
    expect(toSelected(read('2026-03-14/2026-03-20'))).to.deep.equal({ from, to });
    expect(toSelected(read('2026-03-14/'))).to.deep.equal({ from, to: undefined });
  });

  it('is "" and undefined when nothing is selected', () => {
    for (const nothing of ['', null, undefined, [], { from: undefined }]) {
      expect([toValue(read(nothing)), toSelected(read(nothing))]).to.deep.equal(['', undefined]);
    }
  });

  it('has its list sorted, without repeats or bad items', () => {
    const { told, warn } = recorder();
    const selection = read('2026-03-20,soon 1969-12-31 2026-03-20', warn);
    expect(toValue(selection)).to.equal('1969-12-31 2026-03-20');
    expect(told.map(({ input }) => input)).to.deep.equal(['soon']);
  });
});
