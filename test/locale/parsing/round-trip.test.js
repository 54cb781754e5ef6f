import { expect } from '@open-wc/testing';
import { dayFromFields, times, toIso } from '../../../src/time/day.ts';
import { NUMERIC_DATE } from '../../../src/locale/parsing/written-form.ts';
import { contextFor, read } from './context.js';
import { CALENDAR_LOCALES, LOCALES } from './locales.js';

const DATE_STYLES = ['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle }));

/** Each month of one year, and days spread over the window of two-digit years. */
const DAYS = [
  ...times(13, (step) => dayFromFields(2025, 1, 3) + step * 29),
  ...times(25, (step) => dayFromFields(1950, 1, 1) + step * 1361),
];

const isSupported = (tag) => Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;

function misread(tag, styles, days) {
  const context = contextFor(tag);
  return styles.flatMap((style) =>
    days.flatMap((day) => {
      const text = context.locale.formatDay(day, style);
      const result = read(text, context);
      return result === toIso(day) ? [] : `${text} is ${toIso(day)}, not ${result}`;
    }),
  );
}

describe('what Intl writes', () => {
  it('is tried in at least 60 locales', () => {
    expect(LOCALES.filter(isSupported).length).to.be.at.least(60);
  });

  for (const tag of [...LOCALES, ...CALENDAR_LOCALES].filter(isSupported)) {
    it(`reads back in ${tag}`, () => {
      // Kyrgyz writes its numeric form as YYYY-DD-MM, which has a test of its own.
      const styles = tag === 'ky' ? DATE_STYLES : [...DATE_STYLES, NUMERIC_DATE];
      expect(misread(tag, styles, DAYS).slice(0, 3).join('; ')).to.equal('');
    }).timeout(30000);
  }

  it('reads back far outside the window, in the numeric form', () => {
    const days = [1000, 1582, 1899, 2500, 9000].map((year) => dayFromFields(year, 10, 10));
    for (const tag of ['en-US', 'de', 'ja', 'en-u-ca-hebrew']) {
      expect(misread(tag, [NUMERIC_DATE], days)).to.deep.equal([]);
    }
    // Some engines switch the Buddhist calendar to Julian months before 1583.
    expect(misread('th', [NUMERIC_DATE], days.slice(2))).to.deep.equal([]);
  });

  it('reads back with plain quotes for the marks in Hebrew numerals', () => {
    const context = contextFor('he-u-ca-hebrew');
    const text = context.locale.formatDay(dayFromFields(2026, 3, 14), DATE_STYLES[2]);
    expect(read(text.replaceAll('״', '"'), context)).to.equal('2026-03-14');
  });

  it('is not mistaken for ISO where the day comes between the year and the month', function () {
    if (!isSupported('ky')) this.skip();
    const context = contextFor('ky');
    const text = context.locale.formatDay(dayFromFields(2026, 3, 4), NUMERIC_DATE);
    expect(read(text, context)).to.match(text === '2026-04-03' ? /^ambiguous/ : /^2026-03-04$/);
  });
});
