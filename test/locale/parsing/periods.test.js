import { expect } from '@open-wc/testing';
import { parseDate, validate } from '../../../src/dates.ts';
import { MONTH_AND_YEAR, YEAR } from '../../../src/locale/locale.ts';
import { NUMERIC_MONTH } from '../../../src/locale/parsing/written-form.ts';
import { dayFromFields, times, toIso } from '../../../src/time/day.ts';
import { contextFor, read, readRange } from './context.js';
import { CALENDAR_LOCALES, LOCALES } from './locales.js';

const TYPED = {
  'month en-US': {
    '2027-03-01': [
      '03/2027',
      'March 2027',
      '3/27',
      'mar 27',
      "Mar '27",
      '2027-03',
      '0327',
      '032027',
      '202703',
      '03 / 27',
      '2027 March',
      '3/14/2027',
      '3-5-2027',
      '2027-03-14',
    ],
    '2026-03-01': ['March', '3'],
    '2026-06-01': ['today'],
    monthMissing: ['2027'],
    noSuchDate: ['14/2027', '13/2027', '0/2027'],
    yearDigits: ['3/202'],
    notADate: ['soon', '', '3-5/2027'],
  },
  'month de': { '2027-03-01': ['03.2027', 'März 27', '3/27', '14.3.2027'] },
  'month ja': {
    '2027-03-01': ['2027年3月', '27/3', '03/27', '令和9年3月'],
    '1989-01-01': ['平成元年1月'],
  },
  'month th': { '2027-03-01': ['03/2570', '2027-03', 'มีนาคม 2570'] },
  'year en-US': {
    '2027-01-01': ['2027', '27', '3/2027', '3/14/2027'],
    '1205-01-01': ['1205'],
    '1950-01-01': ['50'],
    yearDigits: ['202'],
  },
  'year ja': { '2019-01-01': ['2019年', '令和元年', '平成31年'] },
  'week en-GB': {
    '2027-03-08': [
      '2027-W10',
      '2027w10',
      '27W10',
      '27-W10',
      '2027-W10-3',
      '10/2027',
      '10th week of 2027',
      'calendar week no. 10, 2027',
      'Week 10, 2027',
      'wk 10 27',
      'week 10 of 2027',
      '10/03/2027',
    ],
    '2026-03-02': ['W10', '10'],
    '2026-12-28': ['2026-W53'],
    noSuchDate: ['2027-W53', 'W0'],
    notADate: ['W10–12', 'KW 10 - 12', 'W10-12'],
  },
  'week en-US': { '2027-03-07': ['2027-W10', '3/13/2027'] },
  'week de': {
    '2027-03-08': ['KW 10/27', 'Woche 10 2027', 'Kalenderwoche 10/2027', '10. KW 27', 'KW 10-2027'],
  },
  'week sv': { '2026-03-02': ['v. 10'] },
};

describe('parseDate with a unit', () => {
  for (const [title, results] of Object.entries(TYPED)) {
    const [unit, locale] = title.split(' ');
    it(`reads a ${unit} in ${locale}`, () => {
      const misread = Object.entries(results).flatMap(([expected, texts]) =>
        texts.flatMap((text) => {
          const { day, error } = parseDate(text, { unit, locale, today: '2026-06-10' });
          return (day ?? error) === expected ? [] : `${text}: ${day ?? error}`;
        }),
      );
      expect(misread.join('; ')).to.equal('');
    });
  }

  it('does not take a month that has passed for one in the next century', () => {
    const options = { unit: 'month', locale: 'en-US', today: '2026-06-10', min: 'today' };
    const days = ['1/26', '12/19', '6/26', '1/55', 'March'].map(
      (text) => parseDate(text, options).day,
    );
    expect(days).to.eql(['2026-01-01', '2019-12-01', '2026-06-01', '2055-01-01', '2027-03-01']);
  });

  it('takes the near year for a week around New Year', () => {
    for (const [today, text, day, bounds] of [
      ['2026-12-22', 'KW 1', '2027-01-04'],
      ['2026-11-10', 'KW 3', '2027-01-18'],
      ['2026-12-22', 'KW 51', '2026-12-14'],
      ['2027-01-01', 'KW 20', '2027-05-17'],
      ['2027-01-05', 'KW 52', '2026-12-21'],
      ['2027-01-05', 'KW 53', '2026-12-28'],
      ['2027-01-05', 'KW 52', '2027-12-27', { min: 'today' }],
      ['2027-05-04', 'KW 10', '2028-03-06', { min: 'today' }],
      ['2027-05-04', 'KW 30', '2026-07-20', { max: 'today' }],
    ]) {
      const options = { unit: 'week', locale: 'de', today, ...bounds };
      expect(parseDate(text, options).day, `${text} on ${today}`).to.equal(day);
    }
  });

  it('splits a range of periods', () => {
    for (const [unit, text, range] of [
      ['month', '03/2027 - 05/2027', '2027-03-01/2027-05-01'],
      ['month', '2027-03/2027-05', '2027-03-01/2027-05-01'],
      ['month', 'Nov to Feb 2027', '2026-11-01/2027-02-01'],
      ['year', '2027-2029', '2027-01-01/2029-01-01'],
      ['year', '2027/2029', '2027-01-01/2029-01-01'],
      ['week', '2027-W10/2027-W12', '2027-03-08/2027-03-22'],
      ['week', 'W10 – W12 2027', '2027-03-08/2027-03-22'],
      ['week', 'W10–12', '2026-03-02/2026-03-16'],
      ['week', 'KW 10 - 12', '2026-03-02/2026-03-16'],
      ['week', 'weeks 10 to 12', '2026-03-02/2026-03-16'],
      ['week', 'KW 10/11', '2026-03-02/2026-03-09'],
      ['week', '10-12', '2026-03-02/2026-03-16'],
      ['week', 'KW 10-12/2027', '2027-03-08/2027-03-22'],
      ['week', '2027-W10-12', '2027-03-08/2027-03-22'],
      ['week', '2027-W10–12', '2027-03-08/2027-03-22'],
      ['week', '27W10-27W12', '2027-03-08/2027-03-22'],
      ['week', 'KW 52 - KW 2', '2026-12-21/2027-01-11'],
      ['week', 'W52–2 2027', '2026-12-21/2027-01-11'],
      ['month', '3-5/2027', '2027-03-01/2027-05-01'],
      ['month', '03–05.27', '2027-03-01/2027-05-01'],
      ['month', '11-2/2027', '2026-11-01/2027-02-01'],
      ['month', '2027/3-5', '2027-03-01/2027-05-01'],
      ['month', '2027-03 – 05', '2027-03-01/2027-05-01'],
      ['month', 'Mar-May 2027', '2027-03-01/2027-05-01'],
      ['month', '10-12', '2026-10-01/2026-12-01'],
      ['year', '2010–12', '2010-01-01/2012-01-01'],
      ['year', '2027-29', '2027-01-01/2029-01-01'],
    ]) {
      expect(readRange(text, contextFor('en-GB', { unit })), text).to.equal(range);
    }
  });

  const days = times(
    16,
    (step) => dayFromFields(2026, 9, 3) + step * 29 - (step > 13 ? 20_000 : 0),
  );
  for (const tag of [...LOCALES, ...CALENDAR_LOCALES]) {
    if (!Intl.DateTimeFormat.supportedLocalesOf(tag).length) continue;
    it(`reads back the months and years that Intl writes in ${tag}`, () => {
      const misread = [
        ['month', NUMERIC_MONTH],
        ['month', MONTH_AND_YEAR],
        ['year', YEAR],
      ].flatMap(([unit, style]) => {
        const context = contextFor(tag, { unit });
        return days.flatMap((day) => {
          const { from } = context.periods.of(day);
          const text = context.locale.formatDay(from, style);
          return read(text, context) === toIso(from) ? [] : `${text}: ${read(text, context)}`;
        });
      });
      expect(misread.slice(0, 3).join('; ')).to.equal('');
    }).timeout(30000);
  }
});

describe('validate with a unit', () => {
  it('judges periods', () => {
    for (const [value, options, error] of [
      ['2027-03', { min: '2027-03-31' }, undefined],
      ['2027-03', { max: '2027-02' }, 'tooLate'],
      ['2027-03', { disabledDays: 'weekends' }, undefined],
      ['2027-03/2027-05', { excludeDisabled: true, disabledDays: 'weekends' }, undefined],
      [
        '2027-03/2027-05',
        { excludeDisabled: true, disabledDays: '2027-04' },
        'includesUnavailable',
      ],
      ['2027-03/2027-04', { allowDisabledEnd: true, disabledDays: '2027-04' }, undefined],
      ['2027-03/2027-03', { maxNights: 29 }, 'tooManyNights'],
      ['2027-03-01 2027-03-02', { minCount: 2 }, 'tooFewDays'],
      ['2027-05/2027-03', {}, 'endBeforeStart'],
      ['2027', {}, 'notADate'],
      ['2027-03', { strict: true }, undefined],
      ['2027-03-01/2027-05-31', { strict: true }, undefined],
      ['2027-03-15', { strict: true }, 'notADate'],
    ]) {
      expect(
        validate(value, { unit: 'month', ...options })?.error,
        `${value} ${JSON.stringify(options)}`,
      ).to.equal(error);
    }
  });
});
