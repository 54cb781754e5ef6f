import { expect } from '@open-wc/testing';
import { contextFor, read } from './context.js';
import { TYPED_DATES } from './typed-dates.js';

describe('parseText', () => {
  for (const [kind, rows] of Object.entries(TYPED_DATES)) {
    describe(kind, () => {
      for (const [locale, text, result, options] of rows) {
        it(`${locale} "${text}" ${JSON.stringify(options) ?? ''} gives ${result}`, () => {
          expect(read(text, contextFor(locale, options))).to.equal(result);
        });
      }
    });
  }

  it('does not choose the calendar for a Gregorian year in a locale with another', () => {
    expect(read('14/3/2026', contextFor('th'))).to.match(/^ambiguous .* 2569$/);
    expect(read('2026/3/14', contextFor('fa'))).to.match(/^ambiguous /);
  });

  it('reads 200 characters and no more', () => {
    const context = contextFor('en-US');
    expect(read('3/14/2026'.padEnd(200), context)).to.equal('2026-03-14');
    expect(read('3/14/2026'.padEnd(201), context)).to.equal('textTooLong');
  });
});
