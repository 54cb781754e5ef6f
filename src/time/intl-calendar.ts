import { monthsOfYear, type Calendar } from './calendar.js';
import { MS_PER_DAY, type Day, type Span } from './day.js';
import { gregorian } from './gregorian.js';
import { memo } from './memo.js';

/** These number their years differently, but their months are Gregorian. */
const GREGORIAN_MONTHS = /^(gregory|iso8601|buddhist|japanese|roc)$/;

/** How many days each field remembers: more than one render looks at. */
const DAYS_KEPT = 4000;

/** Works a calendar out from what `Intl` writes for each day. */
function deriveCalendar(id: string): Calendar {
  const field = (options: Intl.DateTimeFormatOptions): ((day: Day) => string) => {
    const format = new Intl.DateTimeFormat('en', { ...options, calendar: id, timeZone: 'UTC' });
    return memo((day) => format.format(day * MS_PER_DAY), DAYS_KEPT);
  };
  const dayOfMonth = field({ day: 'numeric' });
  const monthName = field({ month: 'long' });
  // This includes the era, which tells its year 1 from the year 1 before it.
  const yearName = field({ year: 'numeric' });

  const monthStart = (day: Day): Day => day - parseInt(dayOfMonth(day)) + 1;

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

  /** Goes from start to start. `step` leads from any start into the neighbouring month or year. */
  function walk(day: Day, count: number, startOf: (day: Day) => Day, step: number): Day {
    let start = startOf(day);
    for (let left = Math.abs(count); left > 0; left--) start = startOf(start + step);
    return start;
  }

  const calendar: Calendar = {
    monthOf,
    startOfYear,
    addMonths: (day, count) => sameDayIn(walk(day, count, monthStart, count > 0 ? 31 : -1), day),
    addYears(day, count) {
      // Landing early in a year keeps the search for its start short.
      const year = walk(day, count, startOfYear, count > 0 ? 385 : -350);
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
