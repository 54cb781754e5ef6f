import { monthsOfYear, startOfNextYear, type Calendar } from './calendar.js';
import { MS_PER_DAY, type Day, type Span } from './day.js';
import { gregorian } from './gregorian.js';
import { memo } from './memo.js';

/** These number their years differently, but their months are Gregorian. */
const GREGORIAN_MONTHS = /^(gregory|iso8601|buddhist|japanese|roc)$/;

/** Works a calendar out from what `Intl` writes for each day. */
function deriveCalendar(id: string): Calendar {
  const field = (options: Intl.DateTimeFormatOptions, type: RegExp): ((day: Day) => string) => {
    const format = new Intl.DateTimeFormat('en', { ...options, calendar: id, timeZone: 'UTC' });
    return memo(
      (day) =>
        format.formatToParts(day * MS_PER_DAY).find((part) => type.test(part.type))?.value ?? '',
    );
  };
  const dayOfMonth = field({ day: 'numeric' }, /day/);
  const monthName = field({ month: 'long' }, /month/);
  // Chinese and Dangi have a `relatedYear`.
  const yearName = field({ year: 'numeric' }, /year$/i);

  const monthStart = (day: Day): Day => day - Number(dayOfMonth(day)) + 1;

  function monthOf(day: Day): Span {
    const from = monthStart(day);
    return { from, to: monthStart(from + 31) - 1 };
  }

  function startOfYear(day: Day): Day {
    let start = monthStart(day);
    while (yearName(start - 1) === yearName(day)) start = monthStart(start - 1);
    return start;
  }

  const sameDayIn = (month: Day, day: Day): Day =>
    Math.min(month + day - monthStart(day), monthOf(month).to);

  function walk(
    start: Day,
    count: number,
    next: (day: Day) => Day,
    startOf: (day: Day) => Day,
  ): Day {
    for (let left = Math.abs(count); left--;) start = count > 0 ? next(start) : startOf(start - 1);
    return start;
  }

  const calendar: Calendar = {
    monthOf,
    startOfYear,
    addMonths: (day, count) =>
      sameDayIn(
        walk(monthStart(day), count, (month) => monthOf(month).to + 1, monthStart),
        day,
      ),
    addYears(day, count) {
      const year = walk(
        startOfYear(day),
        count,
        (start) => startOfNextYear(calendar, start),
        startOfYear,
      );
      const months = monthsOfYear(calendar, year);
      const name = monthName(day);
      // A leap month's name extends that of the month it doubles, as "Adar II" does "Adar".
      const month =
        months.find((start) => monthName(start) === name) ??
        months.findLast(
          (start) => name.includes(monthName(start)) || monthName(start).includes(name),
        );
      return sameDayIn(month ?? year, day);
    },
  };
  return calendar;
}

/** The calendar for any `Intl` calendar identifier. */
export const calendarFor = memo((id: string): Calendar =>
  GREGORIAN_MONTHS.test(id) ? gregorian : deriveCalendar(id),
);
