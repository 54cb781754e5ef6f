import { expect } from '@open-wc/testing';
import { getISOWeek, getWeek } from 'date-fns';
import { gregorian } from '../../src/time/gregorian.ts';
import { calendarFor } from '../../src/time/intl-calendar.ts';
import { startOfWeek, weekNumber } from '../../src/time/weeks.ts';
import { day, daysFrom, iso, local } from './support.js';

/** The turn of each year in a 28-year cycle, which has every kind of year, and one whole year. */
const DAYS = [
  ...[...daysFrom(2000, 2028), 1900, 1969, 2100, 9998].flatMap((year) =>
    daysFrom(day(`${year}-12-24`), day(`${year + 1}-01-09`)),
  ),
  ...daysFrom(day('2026-01-01'), day('2026-12-31')),
];

const numberOf = (number, weekStartsOn, firstWeekContainsDate, calendar = gregorian) =>
  weekNumber(calendar, startOfWeek(number, weekStartsOn), firstWeekContainsDate);

const differing = (ours, theirs) =>
  DAYS.filter((number) => ours(number) !== theirs(local(iso(number), '12:00'))).map(iso);

describe('weeks', () => {
  it('start on the weekday asked for, also before 1970', () => {
    expect(iso(startOfWeek(day('2026-03-14'), 0))).to.equal('2026-03-08');
    expect(iso(startOfWeek(day('2026-03-14'), 6))).to.equal('2026-03-14');
    expect(iso(startOfWeek(day('0001-01-07'), 1))).to.equal('0001-01-01');
  });

  it('are numbered as by getISOWeek', () => {
    expect(differing((number) => numberOf(number, 1, 4), getISOWeek)).to.deep.equal([]);
  });

  for (const weekStartsOn of daysFrom(0, 6)) {
    it(`that start on day ${weekStartsOn} are numbered as by getWeek, under every rule`, () => {
      for (const firstWeekContainsDate of daysFrom(1, 7)) {
        const wrong = differing(
          (number) => numberOf(number, weekStartsOn, firstWeekContainsDate),
          (date) => getWeek(date, { weekStartsOn, firstWeekContainsDate }),
        );
        expect(wrong, `week 1 holds day ${firstWeekContainsDate}`).to.deep.equal([]);
      }
    });
  }

  it("count from the calendar's own new year", () => {
    expect(numberOf(day('2026-03-20'), 6, 1, calendarFor('persian'))).to.equal(53);
    expect(numberOf(day('2026-03-21'), 6, 1, calendarFor('persian'))).to.equal(1);
    expect(numberOf(day('2024-09-28'), 0, 1, calendarFor('hebrew'))).to.equal(55);
  });
});
