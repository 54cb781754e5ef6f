import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { rangeContainsModifiers, validate } from '../../src/dates.ts';
import { daySet } from '../../src/selection/day-set.ts';
import { mount, settled } from '../support/page.js';
import { consoleWarnings, day, daysFrom, forAll, iso } from '../time/support.js';

const START = day('2026-03-01');
const AGES = day('4026-03-01');
const FOR_EVER = '2027-01-01/9999-12-31';
const CHECK_OUT = { excludeDisabled: true, allowDisabledEnd: true };

/** A function Matcher that lists the days it was asked about. */
function spy(matches = () => false) {
  const asked = [];
  const test = (_, text) => {
    asked.push(text);
    return matches(text);
  };
  return Object.assign(test, { asked });
}

const nights = (count) => `${iso(START)}/${iso(START + count)}`;

describe('a long range', () => {
  it('is judged without a look at each day, which would never end here', () => {
    const spans = daysFrom(1, 4096).map((index) => ({ from: -2 * index, to: -2 * index }));
    expect(daySet(spans, 0, [], false).has(0, Infinity)).to.equal(false);
    expect(daySet([{ from: 1e15, to: Infinity }], 0, [], false).has(0, Infinity)).to.equal(true);
  });

  it('has no limit without a function, or where the days within do not count', () => {
    expect(validate(FOR_EVER, { ...CHECK_OUT, disabledDays: '../2026-12-31' })).to.equal(undefined);
    const disabledDays = spy();
    expect(validate(FOR_EVER, { allowDisabledEnd: true, disabledDays })).to.equal(undefined);
    expect(disabledDays.asked).to.eql(['2027-01-01', '9999-12-31']);
  });

  for (const rules of [{ ...CHECK_OUT, maxNights: 30 }, CHECK_OUT, { allowDisabledEnd: true }]) {
    it(`is refused before a function is asked, under ${JSON.stringify(rules)}`, () => {
      const disabledDays = spy((text) => text === '9999-12-31');
      expect(validate(FOR_EVER, { ...rules, disabledDays })).to.eql({ error: 'tooManyNights' });
      expect(disabledDays.asked).to.eql(['2027-01-01', '9999-12-31']);
    });
  }

  it('may have 36,525 nights with a function, or what maxNights allows', () => {
    const rules = { excludeDisabled: true, disabled: spy() };
    expect(validate(nights(36_525), rules)).to.equal(undefined);
    expect(validate(nights(36_526), rules)).to.eql({ error: 'tooManyNights' });
    expect(validate(nights(36_526), { ...rules, maxNights: 40_000 })).to.equal(undefined);
  });

  it('is refused by an element, which names the limit', async () => {
    const disabledDays = spy();
    const picker = await mount('<day-picker mode="range" exclude-disabled></day-picker>');
    Object.assign(picker, { disabledDays, value: FOR_EVER });
    await settled(picker);
    expect(picker.validationMessage).to.equal('Choose at most 36525 nights.');
    expect(disabledDays.asked.length).to.be.below(200);
  });

  it('counts as a match for the utilities, with a warning', () => {
    const range = { from: '2027-01-01', to: '9999-12-31' };
    const test = spy();
    const warnings = consoleWarnings(() => {
      expect(rangeContainsModifiers(range, test)).to.equal(true);
      expect(rangeContainsModifiers(range, '2026-01-01')).to.equal(false);
    });
    expect(test.asked).to.eql([]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('36,525');
  });
});

describe('a long list', () => {
  const list = (length) => daysFrom(START, START + length - 1).map(iso);

  it('is counted before a function is asked', () => {
    const disabledDays = spy();
    expect(validate(list(50), { maxCount: 3, disabledDays })).to.eql({ error: 'tooManyDays' });
    expect(disabledDays.asked).to.eql([]);
  });

  it('may have 100,000 days, or what maxCount allows', () => {
    const days = list(100_001);
    expect(validate(days.slice(1))).to.equal(undefined);
    expect(validate(days.join(' '))).to.eql({ error: 'tooManyDays' });
    expect(validate(days, { maxCount: 200_000 })).to.equal(undefined);
  });

  it('is refused unread beyond that', () => {
    expect(validate(Array(100_001).fill('soon'))).to.eql({ error: 'tooManyDays' });
  });
});

describe('a function', () => {
  it('is asked up to its first match, and not at all when a span or a weekday matches', () => {
    const test = spy((text) => text === '2026-03-03');
    expect(daySet([{ from: AGES, to: AGES }], 0, [test], false).has(START, AGES)).to.equal(true);
    expect(daySet([], 0b1000000, [test], false).has(START, AGES)).to.equal(true);
    expect(test.asked).to.eql([]);
    expect(daySet([], 0, [test], false).has(START, AGES)).to.equal(true);
    expect(test.asked).to.eql(['2026-03-01', '2026-03-02', '2026-03-03']);
  });

  it('gives the same answers whatever was asked before, and new ones once they are forgotten', () => {
    const days = fc.array(fc.nat(60), { maxLength: 5 });
    forAll([days, days, fc.array(fc.tuple(fc.nat(60), fc.nat(60)))], (first, second, ranges) => {
      let matches;
      const set = daySet([], 0, [(_, text) => matches.includes(day(text))], false);
      for (matches of [first, second]) {
        set.forget();
        for (const [from, to] of ranges) {
          expect(set.has(from, to)).to.equal(matches.some((one) => one >= from && one <= to));
        }
      }
    });
  });
});
