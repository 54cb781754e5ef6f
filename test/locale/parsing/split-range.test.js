import { expect } from '@open-wc/testing';
import { LONG_DATE } from '../../../src/locale/locale.ts';
import { contextFor, readRange } from './context.js';
import { LOCALES } from './locales.js';

const RANGES = [
  ['en-US', '2026-03-14/2026-03-20', '2026-03-14/2026-03-20'],
  ['en-US', '2026-03-14T00:00Z/2026-03-20T00:00Z', '2026-03-14/2026-03-20'],
  ['en-US', '2026-03-14 - 2026-03-20', '2026-03-14/2026-03-20'],
  ['en-US', '2026-03-14-2026-03-20', '2026-03-14/2026-03-20'],
  ['en-US', '2026-03-14--2026-03-20', '2026-03-14/2026-03-20'],
  ['en-US', '3/14/2026-3/20/2026', '2026-03-14/2026-03-20'],
  ['en-US', '3-14-2026 — 3-20-2026', '2026-03-14/2026-03-20'],
  ['en-US', '3/14/2026 10:30 AM - 3/20/2026 9:00 AM', '2026-03-14/2026-03-20'],
  ['en-US', '3/14 ~ 3/20', '2026-03-14/2026-03-20'],
  ['en-US', '3/14/26 to 3/20/26', '2026-03-14/2026-03-20'],
  ['en-US', 'March 14 through March 20, 2026', '2026-03-14/2026-03-20'],
  ['en-US', 'from March 14th to 20th', '2026-03-14/2026-03-20'],
  ['en-US', 'Mar 14 – 20, 2026', '2026-03-14/2026-03-20'],
  ['en-US', 'Mar 14-20', '2026-03-14/2026-03-20'],
  ['en-US', 'Sat, Mar 14 – Fri, Mar 20, 2026', '2026-03-14/2026-03-20'],
  ['en-GB', '14/3-20/3', '2026-03-14/2026-03-20'],
  ['en-GB', '14-20 March 2026', '2026-03-14/2026-03-20'],
  ['en-GB', '14-Mar-26 - 20-Mar-26', '2026-03-14/2026-03-20'],
  ['de', '14.–20. März 2026', '2026-03-14/2026-03-20'],
  ['de', '14.-20.3.', '2026-03-14/2026-03-20'],
  ['de', 'vom 14.3. bis 20.3.2026', '2026-03-14/2026-03-20'],
  ['de', '14. bis zum 20. März 2026', '2026-03-14/2026-03-20'],
  ['fr', 'du 14 au 20 mars 2026', '2026-03-14/2026-03-20'],
  ['es', 'del 14 al 20 de marzo de 2026', '2026-03-14/2026-03-20'],
  ['es', '14 a 20 de marzo', '2026-03-14/2026-03-20'],
  ['nl', '14 t/m 20 maart 2026', '2026-03-14/2026-03-20'],
  ['ru', 'с 14 по 20 марта 2026', '2026-03-14/2026-03-20'],
  ['ja', '2026年3月14日～20日', '2026-03-14/2026-03-20'],
  ['ja', '2026年3月14日から3月20日まで', '2026-03-14/2026-03-20'],
  ['zh', '2026年3月14日至20日', '2026-03-14/2026-03-20'],
  ['sv', '2026-03-14–04-17', '2026-03-14/2026-04-17'],
  ['fa', '۲۳ تا ۲۹ اسفند ۱۴۰۴', '2026-03-14/2026-03-20'],
  ['en-US', 'today to tomorrow', '2026-06-10/2026-06-11'],
  ['en-US', 'Dec 28 – Jan 3, 2027', '2026-12-28/2027-01-03'],
  ['en-US', 'Dec 28 – Jan 3', '2026-12-28/2027-01-03'],
  ['en-US', '3/20/2026 – 3/14/2026', '2026-03-20/2026-03-14'],
  ['en-US', 'Mar 20 – 14, 2026', '2026-03-20/2026-03-14'],
];

const NOT_RANGES = [
  ['en-US', '3-14-2026'],
  ['en-US', '14-Mar-26'],
  ['en-US', '2026-03-14'],
  ['en-US', '2026-02-30'],
  ['en-US', '13-1-26'],
  ['en-US', '13/1/26'],
  ['en-US', '14-3'],
  ['en-US', '3/2026 – 5/14/2026'],
  ['en-US', 'Monday - March 14, 2026'],
  ['en-US', '2026-03-14T10:00-05:00'],
  ['en-US', '3/14/2026 – '],
  ['en-US', '3/14/2026 – 2/30/2026'],
  ['en-US', '3/14/2026 or 3/20/2026'],
  ['en-US', 'March – April 2026'],
  ['en-GB', '14 March 20 April'],
  ['en-US', ''],
];

describe('splitRange', () => {
  for (const [locale, text, range] of RANGES) {
    it(`reads "${text}" in ${locale}`, () => {
      expect(readRange(text, contextFor(locale))).to.equal(range);
    });
  }

  for (const [locale, text] of NOT_RANGES) {
    it(`finds no range in "${text}" in ${locale}`, () => {
      expect(readRange(text, contextFor(locale))).to.equal(undefined);
    });
  }

  it('leaves text over the limit alone', () => {
    expect(readRange('3/14/2026 – 3/20/2026'.padEnd(201), contextFor('en-US'))).to.equal(undefined);
  });

  // For Swahili, `Intl` drops the first month of a range that spans two.
  for (const tag of LOCALES.filter(
    (tag) => tag !== 'sw' && Intl.DateTimeFormat.supportedLocalesOf(tag).length,
  )) {
    it(`reads what formatRange writes in ${tag}`, () => {
      const context = contextFor(tag);
      for (const to of ['2026-03-20', '2026-04-17', '2027-03-23']) {
        const text = context.locale
          .formatter(LONG_DATE)
          .formatRange(new Date('2026-03-14'), new Date(to));
        expect(readRange(text, context), text).to.equal(`2026-03-14/${to}`);
      }
    });
  }
});
