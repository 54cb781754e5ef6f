import { expect } from '@open-wc/testing';
import { localeFor } from '../../../src/locale/locale.ts';
import { formatHint } from '../../../src/locale/parsing/written-form.ts';
import { contextFor, read } from './context.js';

describe('formatHint', () => {
  for (const [tag, hint] of [
    ['en-US', 'MM/DD/YYYY'],
    ['en-GB', 'DD/MM/YYYY'],
    ['de', 'TT.MM.JJJJ'],
    ['fr', 'JJ/MM/AAAA'],
    ['sv', 'ÅÅÅÅ-MM-DD'],
    ['ru', 'ДД.ММ.ГГГГ'],
    ['ja', '年/月/日'],
    ['lt', 'metai-mėnuo-diena'],
    ['en-u-ca-hebrew', 'DD month YYYY'],
    ['he-u-ca-hebrew', 'יום/חודש/שנה'],
    ['zh-u-ca-chinese', '年/月/日'],
    ['ja-u-ca-chinese', '年-月-日'],
    ['en-u-ca-japanese', 'MM/DD/YY R'],
    ['en-u-ca-roc', 'MM/DD/YYY Minguo'],
  ]) {
    it(`is ${hint} in ${tag}`, () => {
      expect(formatHint(localeFor(tag))).to.equal(hint);
    });
  }

  for (const calendar of Intl.supportedValuesOf('calendar')) {
    it(`gives the day when it is filled in, in the ${calendar} calendar`, () => {
      const day = Date.parse('2026-03-14');
      const inEnglish = (style) =>
        new Intl.DateTimeFormat('en', {
          ...style,
          calendar: calendar.replace('iso8601', 'gregory'),
          timeZone: 'UTC',
        })
          .formatToParts(day)
          .find(({ type }) => /^(day|month|year|relatedYear)$/.test(type)).value;
      const [date, month, year] = ['day', 'month', 'year'].map((field) =>
        // English has no number for Adar.
        inEnglish({ [field]: 'numeric' }).replace('Adar', '6'),
      );
      for (const [language, ...names] of [
        ['en', /DD/, /MM|month/, /Y{2,4}/],
        ['de', /TT/, /MM|Monat/, /J{2,4}/],
        ['zh', /日/, /月/, /年/],
        ['ja', /日/, /月/, /年/],
        ['he', /יום/, /חודש/, /שנה/],
      ]) {
        const context = contextFor(language, { calendar });
        const text = formatHint(context.locale)
          .replace(names[0], date)
          .replace(names[1], month)
          .replace(names[2], year);
        expect(read(text, context), `${language}: ${text}`).to.equal('2026-03-14');
      }
    });
  }
});
