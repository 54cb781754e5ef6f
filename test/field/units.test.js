import { expect } from '@open-wc/testing';
import { parseDate } from '../../src/dates.ts';
import { pickPeriods, plain } from '../picker/support.js';
import { formEntries, part, settled } from '../support/page.js';
import { enter, errorOf, isOpen, mountField, open, texts } from './support.js';

describe('a field with a unit', () => {
  for (const [attributes, typed, value, written, hint] of [
    ['unit="month"', 'march 27', '2027-03-01', '03/2027', 'MM/YYYY'],
    ['unit="year"', '27', '2027-01-01', '2027', 'YYYY'],
    [
      'unit="week" iso-week',
      '3/10/2027',
      '2027-03-08',
      'Week 10, 2027',
      'For example, Week 27, 2026',
    ],
    // The calendar's own numbers would contradict an ISO number.
    ['unit="week" show-week-number', 'week 11 2027', '2027-03-07', '03/07/2027', 'MM/DD/YYYY'],
  ]) {
    it(`reads and writes "${typed}" with ${attributes}`, async () => {
      const field = await mountField(attributes);
      await enter(field, typed);
      expect([...texts(field), part(field, 'hint').textContent]).to.eql([written, hint]);
      expect(formEntries(field.form)).to.eql([['arrival', value]]);
    });
  }

  it("writes a week in the locale's words, and reads them back", async () => {
    const field = await mountField('unit="week" iso-week value="2026-W53"');
    for (const locale of ['de', 'fr', 'ru', 'ja', 'zh', 'ko', 'ar-EG', 'hi', 'fi', 'tr']) {
      await settled(Object.assign(field, { locale }));
      const [text] = texts(field);
      expect(text, locale).not.to.equal('2026-W53');
      expect(parseDate(text, { unit: 'week', isoWeek: true, locale }).day, text).to.equal(
        '2026-12-28',
      );
    }
  });

  it('reads weeks across New Year', async () => {
    const field = await mountField('unit="week" mode="range" locale="de"');
    await enter(field, 'KW 52', 'start');
    await enter(field, 'KW 2', 'end');
    expect(field.value).to.equal('2026-12-21/2027-01-17');
  });

  it('reads a range in two inputs, or in the first', async () => {
    const field = await mountField('unit="month" mode="range"');
    await enter(field, '11/26', 'start');
    await enter(field, 'feb', 'end');
    expect([field.value, ...texts(field)]).to.eql(['2026-11-01/2027-02-28', '11/2026', '02/2027']);
    await enter(field, 'March – May 2027', 'start');
    expect([field.value, ...texts(field)]).to.eql(['2027-03-01/2027-05-31', '03/2027', '05/2027']);
    expect(plain(part(field, 'trigger').ariaLabel)).to.equal('Change dates, March – May 2027');
  });

  it('keeps text that is no month, and says what is wrong', async () => {
    const field = await mountField('unit="month" min="today"');
    await enter(field, '2027');
    expect([...texts(field), errorOf(field)]).to.eql([
      '2027',
      'The month is missing. For example, 06/2026',
    ]);
    await enter(field, '5/2026');
    expect(errorOf(field)).to.equal('The earliest date is June 2026.');
    await enter(field, '6/2026');
    expect(errorOf(field)).to.equal('');
  });

  it('chooses a month in its popup', async () => {
    const field = await mountField('unit="month"', { format: { month: 'long', year: 'numeric' } });
    expect(part(field, 'trigger').ariaLabel).to.equal('Choose month');
    await open(field);
    await pickPeriods(field, '2026-09-01');
    expect([...texts(field), isOpen(field)]).to.eql(['September 2026', false]);
  });
});
