import { monthsOfYear } from '../../time/calendar.js';
import { MS_PER_DAY, type Day } from '../../time/day.js';
import { gregorian } from '../../time/gregorian.js';
import { localeFor, type Locale, type Style } from '../locale.js';
import { memo } from '../../time/memo.js';
import { NUMERIC_DATE, fieldOf } from './written-form.js';

export const WITH_ERA: Style = { era: 'short', year: 'numeric', month: 'long', day: 'numeric' };

export const calendarOf = memo(
  (locale: Locale): string => locale.formatter(NUMERIC_DATE).resolvedOptions().calendar,
);

/** A field of a day in the locale's calendar, in English, so that it can be compared and counted. */
export const fieldValue = (locale: Locale, day: Day, field: string, style = WITH_ERA): string =>
  localeFor(`en-u-ca-${calendarOf(locale)}`)
    .formatter(style)
    .formatToParts(day * MS_PER_DAY)
    .find(({ type }) => (fieldOf(type) ?? type) === field)?.value ?? '';

export const writtenYear = (locale: Locale, day: Day): number =>
  Number(fieldValue(locale, day, 'year'));

/** A year number that does not start again with each era. */
export const runningYear = (locale: Locale, day: Day): number =>
  locale.calendar === gregorian
    ? new Date(day * MS_PER_DAY).getUTCFullYear()
    : writtenYear(locale, day);

/** The year that two digits mean: from 80 years back to 19 ahead. */
export function fullYear(digits: number, thisYear: number): number {
  const latest = thisYear + 19;
  return latest - ((latest - digits) % 100);
}

/** The first day of each month in a running year. */
export function monthsOfRunningYear(locale: Locale, year: number): Day[] {
  // Each step is shorter than any year, so the search never passes the year.
  let day = 0;
  for (let tries = 0; tries < 12; tries++) {
    const yearsAway = year - runningYear(locale, day);
    if (!yearsAway) return monthsOfYear(locale.calendar, day);
    day += yearsAway * 350;
  }
  return [];
}

/** Chinese and Dangi repeat a month's number for a leap month, which English writes as "2bis". */
export const isLeapMonth = (locale: Locale, day: Day): boolean =>
  /\d\D/.test(fieldValue(locale, day, 'month', NUMERIC_DATE));
