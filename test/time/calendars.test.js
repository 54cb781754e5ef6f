import { expect } from '@open-wc/testing';
import { monthsOfYear, startOfMonth, startOfNextYear } from '../../src/time/calendar.ts';
import { FIRST_DAY, LAST_DAY } from '../../src/time/day.ts';
import { calendarFor } from '../../src/time/intl-calendar.ts';
import { memo } from '../../src/time/memo.ts';
import { day, daysFrom, iso, itWithTemporal } from './support.js';

const years = (from, to) => [day(`${from}-01-01`), day(`${to}-12-31`)];
const RECENT = years(2018, 2031);

/** Each calendar, with the years around a change of its era, or around its year 1. */
const ERA_CHANGES = {
  gregory: [],
  iso8601: [],
  buddhist: [years(1939, 1942)],
  japanese: [years(1988, 1990), years(1925, 1927)],
  roc: [years(1910, 1913)],
  persian: [years('0620', '0624')],
  hebrew: [],
  'islamic-umalqura': [years('0620', '0624')],
  'islamic-civil': [years('0620', '0624')],
  'islamic-tbla': [years('0620', '0624')],
  indian: [years('0077', '0081')],
  ethiopic: [years('0006', '0010')],
  ethioaa: [],
  coptic: [years('0282', '0286')],
};
const LUNISOLAR = ['chinese', 'dangi'];

const plain = (number, id) => Temporal.PlainDate.from(iso(number)).withCalendar(id);
const dayFormat = memo(
  (calendar) => new Intl.DateTimeFormat('en', { calendar, day: 'numeric', timeZone: 'UTC' }),
);
const intlDay = (id, number) =>
  Number(
    dayFormat(id)
      .formatToParts(number * 864e5)
      .find(({ type }) => type === 'day').value,
  );
const isoOf = (date) => date.withCalendar('iso8601').toString();

/** Each answer of ours that is not Temporal's, unless `isExcused` by the day Temporal gives. */
function disagreements(id, days, isExcused = () => false) {
  const calendar = calendarFor(id);
  return days.flatMap((number) => {
    const date = plain(number, id);
    const { from, to } = calendar.monthOf(number);
    return [
      ['month start', from, date.with({ day: 1 })],
      ['month end', to, date.with({ day: date.daysInMonth })],
      ['year start', calendar.startOfYear(number), date.subtract({ days: date.dayOfYear - 1 })],
      ...[-14, -1, 0, 1, 13].map((months) => [
        `${months} months`,
        calendar.addMonths(number, months),
        date.add({ months }),
      ]),
      ...[-3, -1, 0, 1, 2].map((count) => [
        `${count} years`,
        calendar.addYears(number, count),
        date.add({ years: count }),
      ]),
    ]
      .filter(([, ours, theirs]) => iso(ours) !== isoOf(theirs) && !isExcused(day(isoOf(theirs))))
      .map(([what, ours, theirs]) => `${iso(number)} ${what}: ${iso(ours)}, not ${isoOf(theirs)}`);
  });
}

/** Each month's first, middle and last day: an error shows at the ends. */
function sample(id, [from, to]) {
  const days = [];
  for (let start = from - plain(from, id).day + 1; start <= to;) {
    const { daysInMonth } = plain(start, id);
    days.push(start, start + (daysInMonth >> 1), start + daysInMonth - 1);
    start += daysInMonth;
  }
  return days;
}

const expectNone = (faults) => expect(faults.slice(0, 6).join('\n')).to.equal('');

describe('calendars, against Temporal', () => {
  for (const [id, eraChanges] of Object.entries(ERA_CHANGES)) {
    itWithTemporal(`${id} agrees from 2018 to 2031`, () => {
      expectNone(disagreements(id, sample(id, RECENT)));
    });

    for (const span of eraChanges) {
      itWithTemporal(`${id} agrees across the era change after ${iso(span[0])}`, () => {
        expectNone(disagreements(id, sample(id, span)));
      });
    }
  }

  for (const id of LUNISOLAR) {
    // Intl and Temporal may put a new moon near midnight on different days.
    itWithTemporal(`${id} agrees wherever Intl itself does`, () => {
      const isDisputed = (number) => intlDay(id, number) !== plain(number, id).day;
      const days = sample(id, RECENT).filter((n) => !isDisputed(n));
      expect(days.length).to.be.above(500);
      // A month's end depends on the start of the next.
      expectNone(disagreements(id, days, (number) => isDisputed(number) || isDisputed(number + 1)));
    });

    itWithTemporal(`${id} is off in few months, and then by one day`, () => {
      const starts = sample(id, RECENT).filter((_, index) => index % 3 === 0);
      const off = starts.filter((start) => calendarFor(id).monthOf(start + 14).from !== start);
      expect(off.length, off.map(iso).join(' ')).to.be.at.most(3);
      for (const start of off) {
        expect(calendarFor(id).monthOf(start + 14).from).to.be.closeTo(start, 1);
      }
    });
  }
});

describe('calendars, against known dates', () => {
  // The calendar, a day, the ends of its month, the start of its year, and that year's months.
  for (const [id, date, from, to, yearStart, months] of [
    ['gregory', '2024-02-10', '2024-02-01', '2024-02-29', '2024-01-01', 12],
    ['gregory', '0004-02-10', '0004-02-01', '0004-02-29', '0004-01-01', 12],
    ['gregory', '1582-10-10', '1582-10-01', '1582-10-31', '1582-01-01', 12],
    ['buddhist', '2026-03-14', '2026-03-01', '2026-03-31', '2026-01-01', 12],
    ['japanese', '2019-05-01', '2019-05-01', '2019-05-31', '2019-01-01', 12],
    ['japanese', '1989-01-08', '1989-01-01', '1989-01-31', '1989-01-01', 12],
    ['roc', '1911-12-31', '1911-12-01', '1911-12-31', '1911-01-01', 12],
    ['persian', '2025-03-20', '2025-02-19', '2025-03-20', '2024-03-20', 12],
    ['persian', '2026-03-21', '2026-03-21', '2026-04-20', '2026-03-21', 12],
    ['hebrew', '2024-03-24', '2024-03-11', '2024-04-08', '2023-09-16', 13],
    ['hebrew', '2025-03-14', '2025-03-01', '2025-03-29', '2024-10-03', 12],
    ['islamic-umalqura', '2025-03-14', '2025-03-01', '2025-03-29', '2024-07-07', 12],
    ['islamic-civil', '2025-03-14', '2025-03-01', '2025-03-30', '2024-07-08', 12],
    ['islamic-tbla', '2025-03-14', '2025-02-28', '2025-03-29', '2024-07-07', 12],
    ['islamic-civil', '0622-07-19', '0622-07-19', '0622-08-17', '0622-07-19', 12],
    ['indian', '2024-04-01', '2024-03-21', '2024-04-20', '2024-03-21', 12],
    ['ethiopic', '2023-09-08', '2023-09-06', '2023-09-11', '2022-09-11', 13],
    ['coptic', '2025-09-08', '2025-09-06', '2025-09-10', '2024-09-11', 13],
    ['coptic', '0284-08-29', '0284-08-29', '0284-09-27', '0284-08-29', 13],
    ['chinese', '2023-04-01', '2023-03-22', '2023-04-19', '2023-01-22', 13],
    ['dangi', '2024-02-20', '2024-02-10', '2024-03-09', '2024-02-10', 12],
  ]) {
    it(`${id} places ${date}`, () => {
      const calendar = calendarFor(id);
      const month = calendar.monthOf(day(date));
      expect([iso(month.from), iso(month.to)]).to.deep.equal([from, to]);
      expect(iso(calendar.startOfYear(day(date)))).to.equal(yearStart);
      expect(monthsOfYear(calendar, day(date))).to.have.length(months);
    });
  }

  for (const [id, method, date, count, expected, why] of [
    ['gregory', 'addMonths', '2026-01-31', 1, '2026-02-28', 'a shorter month'],
    ['gregory', 'addYears', '2024-02-29', -1, '2023-02-28', 'a leap day'],
    ['gregory', 'addYears', '0099-06-15', 1, '0100-06-15', 'a small year'],
    ['persian', 'addYears', '2025-03-20', 1, '2026-03-20', '30 Esfand'],
    ['persian', 'addMonths', '2026-03-21', -1, '2026-02-20', 'the new year'],
    ['hebrew', 'addYears', '2025-03-14', -1, '2024-03-24', 'Adar to Adar II'],
    ['hebrew', 'addYears', '2024-03-24', 1, '2025-03-14', 'Adar II to Adar'],
    ['hebrew', 'addYears', '2024-02-23', 1, '2025-03-14', 'Adar I to Adar'],
    ['hebrew', 'addYears', '2024-04-23', 1, '2025-04-13', 'Nisan after a leap month'],
    ['ethiopic', 'addMonths', '2025-09-05', 1, '2025-09-10', 'the five-day month'],
    ['chinese', 'addYears', '2023-03-22', 1, '2024-03-10', 'a leap month'],
    ['chinese', 'addYears', '2022-03-03', 1, '2023-02-20', 'a month that gets doubled'],
  ]) {
    it(`${id} ${method} handles ${why}`, () => {
      expect(iso(calendarFor(id)[method](day(date), count))).to.equal(expected);
    });
  }
});

describe('calendars, in any year', () => {
  // A browser may have more than those named here, and each can be asked for.
  const ids = [...Object.keys(ERA_CHANGES), ...LUNISOLAR, ...Intl.supportedValuesOf('calendar')];

  /** What is wrong with the year of a day: its months must tile it, and paging must visit each. */
  function faultsAround(calendar, number) {
    const start = calendar.startOfYear(number);
    const end = startOfNextYear(calendar, start);
    const months = monthsOfYear(calendar, number);
    const { from, to } = calendar.monthOf(number);
    return Object.entries({
      'in its month': from <= number && number <= to && to - from < 31 && months.includes(from),
      'in its year': start <= number && number < end && end - start >= 353 && end - start <= 385,
      '12 or 13 months': months.length === 12 || months.length === 13,
      'pages on': months.every((m, i) => startOfMonth(calendar, m, 1) === (months[i + 1] ?? end)),
      'pages back': months.every((m, i) => startOfMonth(calendar, months[i + 1] ?? end, -1) === m),
      'a year on': calendar.startOfYear(calendar.addYears(number, 1)) === end,
      'a year back': calendar.addYears(end, -1) === start,
    })
      .filter(([, holds]) => !holds)
      .map(([claim]) => `${iso(number)} fails: ${claim}`);
  }

  for (const id of new Set(ids)) {
    it(`${id} holds together in the years 1 and 9999, and between`, () => {
      const days = [
        ...daysFrom(FIRST_DAY, FIRST_DAY + 364, 28),
        ...daysFrom(LAST_DAY - 364, LAST_DAY, 28),
        ...daysFrom(FIRST_DAY, LAST_DAY, 100_003),
      ];
      expectNone(days.flatMap((number) => faultsAround(calendarFor(id), number)));
    });
  }

  for (const id of ['persian', 'hebrew', 'islamic-umalqura', ...LUNISOLAR]) {
    it(`${id} gives every day of 2026 and 2027 the number that Intl writes`, () => {
      const wrong = daysFrom(...years(2026, 2027)).filter(
        (number) => number - calendarFor(id).monthOf(number).from + 1 !== intlDay(id, number),
      );
      expectNone(wrong.map(iso));
    });
  }
});
