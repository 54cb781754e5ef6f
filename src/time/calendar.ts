import type { Day, Span } from './day.js';

/** How a calendar groups days into months and years. */
export interface Calendar {
  monthOf(day: Day): Span;
  startOfYear(day: Day): Day;
  /** Keeps the day of the month, or takes the last day of a shorter month. */
  addMonths(day: Day, count: number): Day;
  addYears(day: Day, count: number): Day;
}

export const startOfMonth = (calendar: Calendar, day: Day, monthsLater = 0): Day =>
  calendar.monthOf(monthsLater ? calendar.addMonths(day, monthsLater) : day).from;

/** No year is longer than 385 days, or shorter than half of that. */
export const startOfNextYear = (calendar: Calendar, yearStart: Day): Day =>
  calendar.startOfYear(yearStart + 385);

/** The first day of each month in the year of `day`. */
export function monthsOfYear(calendar: Calendar, day: Day): Day[] {
  const months = [];
  const start = calendar.startOfYear(day);
  const end = startOfNextYear(calendar, start);
  for (let month = start; month < end; month = calendar.monthOf(month).to + 1) months.push(month);
  return months;
}
