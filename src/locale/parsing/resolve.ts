import {
  FIRST_DAY,
  LAST_DAY,
  ascending,
  times,
  weekdayOf,
  within,
  type Day,
} from '../../time/day.js';
import { endOf, startOf } from '../../time/periods.js';
import { MONTH_AND_YEAR, WEEKDAY } from '../locale.js';
import { periodText } from '../period-text.js';
import {
  fieldValue,
  fullYear,
  isLeapMonth,
  monthsOfRunningYear,
  runningYear,
  writtenYear,
} from './calendar-fields.js';
import type { ParseContext, Parsed } from './parse-types.js';
import type { Reading } from './reading.js';
import { NUMERIC_DATE } from './written-form.js';

const NO_SUCH_DATE: Parsed = { error: 'noSuchDate' };

/** The years 1900 to 2099. */
const PACKED_SPAN = { from: -25567, to: 47481 };

const daysAmong = (results: Parsed[]): Day[] => [
  ...new Set(results.flatMap((result) => ('day' in result ? result.day : []))),
];

/** Whether the month that begins on `start`, at `index` in its year, is the one that was written. */
function isMonthOf({ locale, month, leap = false }: Reading, start: Day, index: number): boolean {
  if (leap !== isLeapMonth(locale, start)) return false;
  const number = Number(month);
  // A leap month is named after the month before it.
  if (!number) return month === fieldValue(locale, leap ? start - 1 : start, 'month');
  // English gives Hebrew months no number.
  return number === (parseInt(fieldValue(locale, start, 'month', NUMERIC_DATE)) || index + 1);
}

function dayInYear(reading: Reading, year: number): Parsed {
  const { locale, dayFirst } = reading;
  const month = Number(reading.month);
  const day = Number(reading.day);
  const start = monthsOfRunningYear(locale, year).find((first, index) =>
    isMonthOf(reading, first, index),
  );
  if (start === undefined) {
    if (reading.isPeriod) return NO_SUCH_DATE;
    const isSwapped = month > 12 && month <= 31 && day >= 1 && day <= 12;
    return isSwapped ? { error: dayFirst ? 'dayFirst' : 'monthFirst' } : NO_SUCH_DATE;
  }
  const count = locale.calendar.monthOf(start).to - start + 1;
  if (day === 0) return NO_SUCH_DATE;
  if (day <= count) return { day: start + day - 1 };
  return {
    error: 'monthTooShort',
    values: { month: locale.formatDay(start, MONTH_AND_YEAR), count },
  };
}

/**
 * Takes the `usual` year, unless the bounds rule it out and leave just one other, a multiple of
 * `step` away. On a side with no bound, only the next one counts.
 */
function dayInLikelyYear(
  reading: Reading,
  usual: number,
  step: number,
  context: ParseContext,
): Parsed {
  const min = startOf(context.min, context);
  const max = endOf(context.max, context);
  const inYear = (year: number): Parsed => dayInYear(reading, year);
  const allowed = (results: Parsed[]): Day[] =>
    daysAmong(results).filter((day) => day >= min && day <= max);
  const result = inYear(usual);
  if (allowed([result]).length || (min === FIRST_DAY && max === LAST_DAY)) return result;

  // With min="today", a card's expiry of 01/26 has passed. It does not mean 2126.
  if (reading.isPeriod && step > 1) {
    const yearsAgo = runningYear(reading.locale, context.today) - usual;
    if (yearsAgo < 50 && daysAmong([result]).some((day) => day < min)) return result;
  }

  const first = min > FIRST_DAY ? Math.ceil((runningYear(reading.locale, min) - usual) / step) : -1;
  const last = max < LAST_DAY ? (runningYear(reading.locale, max) - usual) / step : 1;
  // Nine years in a row hold a second choice if there is one, even for 29 February.
  const count = Math.min(9, last - first + 1);
  const [day, another] = allowed(times(count, (index) => inYear(usual + (first + index) * step)));
  return day !== undefined && another === undefined ? { day } : result;
}

function dayOf(reading: Reading, context: ParseContext): Parsed {
  const { locale, known, day, month, year, era = context.today } = reading;
  if (known !== undefined) return { day: known };
  if (!month) {
    if (!day) return { error: 'notADate' };
    const mayBeMonth = year && Number(day) <= 12 && !reading.labelled;
    return { error: mayBeMonth ? 'dayMissing' : 'monthMissing' };
  }
  if (!day || (!year && reading.era !== undefined)) return { error: 'dayMissing' };

  const running = runningYear(locale, era);
  if (!year) return dayInLikelyYear(reading, running, 1, context);

  const typed = Number(year);
  const written = writtenYear(locale, era);
  const thisYear = writtenYear(locale, context.today);
  // In a recent era, as in Japan, a year of two digits is the whole number.
  if (thisYear < 1000) {
    // The years before Minguo count backwards.
    const direction = writtenYear(locale, era + 366) < written ? -1 : 1;
    const result = dayInYear(reading, running + (typed - written) * direction);
    const eraOf = (day: Day): string => fieldValue(locale, day, 'era');
    return daysAmong([result]).some((day) => eraOf(day) !== eraOf(era)) ? NO_SUCH_DATE : result;
  }
  // Buddhist and Hebrew years reach five digits before 9999.
  if (year.length === 4 || (year.length === 5 && thisYear > 2500))
    return dayInYear(reading, running + typed - written);
  if (year.length !== 2) return { error: 'yearDigits' };
  return dayInLikelyYear(reading, running + fullYear(typed, thisYear) - written, 100, context);
}

function resolveOne(reading: Reading, context: ParseContext): Parsed {
  const result = dayOf(reading, context);
  if (!('day' in result)) return result;
  const { day } = result;
  if (!within(day, reading.packed ? PACKED_SPAN : { from: FIRST_DAY, to: LAST_DAY })) {
    return NO_SUCH_DATE;
  }
  return reading.weekdays?.includes(weekdayOf(day)) === false
    ? { error: 'wrongWeekday', values: { weekday: context.locale.formatDay(day, WEEKDAY) } }
    : { day: startOf(day, context) };
}

/** The one day that the readings leave, or why there is none. */
export function resolve(readings: Reading[], context: ParseContext): Parsed {
  const results = readings.map((reading) => {
    try {
      return resolveOne(reading, context);
    } catch {
      // `Intl` throws for years that its astronomical calendars cannot reach.
      return NO_SUCH_DATE;
    }
  });
  const days = daysAmong(results);
  if (days.length > 1) {
    const [first, second] = days.sort(ascending).map((day) => periodText(context, day));
    return { error: 'ambiguous', values: { first, second } };
  }
  return results.find((result) => 'day' in result) ?? results[0] ?? { error: 'notADate' };
}
