import { MS_PER_DAY, fromDate, weekdayNamed, weekdayOf, type Day } from './day.js';
import { memo } from './memo.js';

const weekdayFormat = memo(
  (timeZone: string) => new Intl.DateTimeFormat('en', { timeZone, weekday: 'short' }),
);

/** The day on which an instant falls in a time zone, by default the machine's. */
export function dayInZone(instant: Date, timeZone?: string): Day {
  if (!timeZone) return fromDate(instant);
  // No zone is more than a day from UTC, so the weekday tells which day it is, in any era.
  const utcDay = Math.floor(+instant / MS_PER_DAY);
  const weekday = weekdayNamed(weekdayFormat(timeZone).format(instant).toLowerCase());
  if (weekday === weekdayOf(utcDay)) return utcDay;
  return weekday === weekdayOf(utcDay + 1) ? utcDay + 1 : utcDay - 1;
}
