import type { Calendar } from './calendar.js';
import { modulo, weekdayOf, type Day } from './day.js';

export const startOfWeek = (day: Day, weekStartsOn: number): Day =>
  day - modulo(weekdayOf(day) - weekStartsOn, 7);

/** The number of the week that begins on `start`. Week 1 holds the given day of a year's first month. */
export function weekNumber(calendar: Calendar, start: Day, firstWeekContainsDate: number): number {
  const decidingDay = start + 7 - firstWeekContainsDate;
  return Math.floor((decidingDay - calendar.startOfYear(decidingDay)) / 7) + 1;
}
