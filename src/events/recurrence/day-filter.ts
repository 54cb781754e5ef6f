// Which days the BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY and BYDAY parts of a rule allow.
import { MS_PER_DAY, dayFromFields, weekdayOf, type Day, type Span } from '../../time/day.js';
import { startOfWeek } from '../../time/weeks.js';
import { isMonthlyOrYearly, type NthWeekday, type Rule } from './rule.js';

/** A Gregorian month. */
export interface Month extends Span {
  /** From 1 to 12. */
  number: number;
  year: Span & { number: number };
}

let lastMonth: Month | undefined;

/** Rules ask about one day after another, so the last answer is nearly always the next one too. */
export function monthOf(day: Day): Month {
  if (lastMonth && day >= lastMonth.from && day <= lastMonth.to) return lastMonth;
  const date = new Date(day * MS_PER_DAY);
  const [year, number] = [date.getUTCFullYear(), date.getUTCMonth() + 1];
  lastMonth = {
    number,
    from: day - date.getUTCDate() + 1,
    to: dayFromFields(year, number + 1, 0),
    year:
      lastMonth?.year.number === year
        ? lastMonth.year
        : { number: year, from: dayFromFields(year, 1, 1), to: dayFromFields(year, 12, 31) },
  };
  return lastMonth;
}

/** A day's place in a month or year, from 1 or from -1. With a `step` of 7, it counts one weekday. */
export const placeOf = (day: Day, { from, to }: Span, isFromEnd: boolean, step = 1): number =>
  isFromEnd ? -Math.floor((to - day) / step) - 1 : Math.floor((day - from) / step) + 1;

/** A week belongs to the year of its fourth day, and is numbered by it. */
export const middleOfWeek = (day: Day, { wkst = 1 }: Rule): Day => startOfWeek(day, wkst) + 3;

/** The days among which `BYDAY=2TU` counts. */
export const spanOfNth = (day: Day, rule: Rule): Span =>
  rule.freq === 'MONTHLY' || rule.bymonth ? monthOf(day) : monthOf(day).year;

/** Fills in the days that a rule leaves to its start. All results have one shape, for speed. */
export function withDaysOf(start: Day, rule: Rule): Rule {
  const { freq, interval, wkst, byyearday, byweekno, bysetpos } = rule;
  let { byday, bymonth, bymonthday } = rule;
  const hasDays = !!(byday ?? bymonthday ?? byyearday);
  if (!hasDays && (freq === 'WEEKLY' || byweekno)) byday = [{ weekday: weekdayOf(start), nth: 0 }];
  else if (!hasDays && isMonthlyOrYearly(rule)) {
    bymonthday = [placeOf(start, monthOf(start), false)];
    if (freq === 'YEARLY') bymonth ??= [monthOf(start).number];
  }
  return { freq, interval, wkst, byday, bymonth, bymonthday, byyearday, byweekno, bysetpos };
}

function hasPlace(places: readonly number[], day: Day, span: Span, step = 1): boolean {
  return (
    places.includes(placeOf(day, span, false, step)) ||
    places.includes(placeOf(day, span, true, step))
  );
}

function hasWeekday(rule: Rule, weekdays: readonly NthWeekday[], day: Day): boolean {
  const own = weekdayOf(day);
  for (const { weekday, nth } of weekdays) {
    if (weekday !== own) continue;
    if (!nth || !isMonthlyOrYearly(rule)) return true;
    if (placeOf(day, spanOfNth(day, rule), nth < 0, 7) === nth) return true;
  }
  return false;
}

export function allowsDay(rule: Rule, day: Day): boolean {
  const { byday, bymonth, bymonthday, byyearday, byweekno } = rule;
  if (byday && !hasWeekday(rule, byday, day)) return false;
  if (bymonth && !bymonth.includes(monthOf(day).number)) return false;
  if (bymonthday && !hasPlace(bymonthday, day, monthOf(day))) return false;
  if (byyearday && !hasPlace(byyearday, day, monthOf(day).year)) return false;
  if (!byweekno) return true;
  const middle = middleOfWeek(day, rule);
  return hasPlace(byweekno, middle, monthOf(middle).year, 7);
}
