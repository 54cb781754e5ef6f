import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { FIRST_DAY, LAST_DAY, toIso } from '../../../src/time/day.ts';
import { fieldCatalog } from '../../../src/locale/field-messages.ts';
import { parseText } from '../../../src/locale/parsing/parse-date.ts';
import { splitRange } from '../../../src/locale/parsing/split-range.ts';
import { contextFor, read } from './context.js';

const RUNS = { seed: 20260610, numRuns: 2000 };

const WORDS =
  'March ma Sat mar today to th T Z pm 年 月 日 令和 元 Adar اسفند ۱۴ 0000 __proto__'.split(' ');
const piece = fc.oneof(
  fc.nat(32).map(String),
  fc.nat(32).map(String),
  fc.nat(10100).map(String),
  fc.nat(99999999).map(String),
  fc.constantFrom(...WORDS),
);
const separator = fc.constantFrom('/', '-', '.', ' ', ', ', ':', ' – ', '', '\u200f');
const dateLike = fc
  .array(fc.tuple(piece, separator), { maxLength: 6 })
  .map((pairs) => pairs.flat().join(''));
const anyText = fc.oneof(
  dateLike,
  dateLike,
  fc.string({ unit: 'binary', maxLength: 210, size: 'max' }),
);

const anyContext = fc
  .tuple(
    fc.constantFrom(
      'en-US',
      'es',
      'fa',
      'th',
      'ja-u-ca-japanese',
      'en-u-ca-hebrew',
      'zh-u-ca-chinese',
    ),
    fc.constantFrom({}, { max: 'today' }, { min: '0001-01-02', max: '0300-01-01' }),
  )
  .map(([locale, bounds]) => contextFor(locale, bounds));

function expectPossible(day) {
  expect(day).to.satisfy(Number.isInteger).and.be.within(FIRST_DAY, LAST_DAY);
}

describe('any text', function () {
  this.timeout(120000);

  it('gives a possible day or an error that has a sentence', () => {
    const property = fc.property(anyText, anyContext, (text, context) => {
      const parsed = parseText(text, context);
      if ('day' in parsed) expectPossible(parsed.day);
      else expect(fieldCatalog.english).to.have.property(parsed.error);
      splitRange(text, context)?.forEach(expectPossible);
    });
    fc.assert(property, RUNS);
  });

  it('never has its fields rolled over or swapped', () => {
    const context = contextFor('en-US');
    const pad = (number, length = 2) => String(number).padStart(length, '0');
    const property = fc.property(fc.nat(14), fc.nat(33), fc.nat(9999), (month, day, year) => {
      const iso = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
      const days = Date.parse(iso) / 864e5;
      const result = read(`${month}/${day}/${pad(year, 4)}`, context);
      if (days >= FIRST_DAY && toIso(days) === iso) expect(result).to.equal(iso);
      else expect(result).to.match(/^(noSuchDate|monthTooShort|monthFirst)/);
    });
    fc.assert(property, RUNS);
  });

  it('is refused when it only repeats itself up to the limit', () => {
    const context = contextFor('en-US');
    for (const unit of ['1', '1 ', '1-', '1.', '1:', 'ma ', '1 to ', 'ﷺ', '⒈', '\ud800']) {
      const text = unit.repeat(200).slice(0, 200);
      expect(parseText(text, context), unit).to.have.property('error');
      expect(splitRange(text, context), unit).to.equal(undefined);
    }
  });
});
