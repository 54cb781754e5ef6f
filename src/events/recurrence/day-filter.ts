// Which days the BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY and BYDAY parts of a rule allow.
import { MS_PER_DAY, dayFromFields, weekdayOf, type Day, type Span } from '../../time/day.js';
import { startOfWeek } from '../../time/weeks.js';
import { isMonthlyOrYearly, type Rule } from './rule.js';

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

const isAt = (place: number, day: Day, span: Span, step = 1): boolean =>
  placeOf(day, span, place < 0, step) === place;

/** A week belongs to the year of its fourth day, and is numbered by it. */
export const middleOfWeek = (day: Day, { wkst = 1 }: Rule): Day => startOfWeek(day, wkst) + 3;

/** The days among which `BYDAY=2TU` counts. */
export const spanOfNth = (day: Day, rule: Rule): Span =>
  rule.freq === 'MONTHLY' || rule.bymonth ? monthOf(day) : monthOf(day).year;

/** Fills in the days that a rule leaves to its start. */
export function withDaysOf(start: Day, rule: Rule): Rule {
  if (rule.byday ?? rule.bymonthday ?? rule.byyearday) return rule;
  if (rule.freq === 'WEEKLY' || rule.byweekno)
    return { ...rule, byday: [{ weekday: weekdayOf(start), nth: 0 }] };
  if (!isMonthlyOrYearly(rule)) return rule;
  const month = monthOf(start);
  const bymonth = rule.bymonth ?? (rule.freq === 'YEARLY' ? [month.number] : undefined);
  return { ...rule, bymonth, bymonthday: [start - month.from + 1] };
}

export function allowsDay(rule: Rule, day: Day): boolean {
  const { byday, bymonth, bymonthday, byyearday, byweekno } = rule;
  if (bymonth && !bymonth.includes(monthOf(day).number)) return false;
  if (bymonthday && !bymonthday.some((place) => isAt(place, day, monthOf(day)))) return false;
  if (byyearday && !byyearday.some((place) => isAt(place, day, monthOf(day).year))) return false;
  if (byday) {
    const own = weekdayOf(day);
    const matches = byday.some(
      ({ weekday, nth }) =>
        weekday === own &&
        (!nth || !isMonthlyOrYearly(rule) || isAt(nth, day, spanOfNth(day, rule), 7)),
    );
    if (!matches) return false;
  }
  if (!byweekno) return true;
  const middle = middleOfWeek(day, rule);
  return byweekno.some((place) => isAt(place, middle, monthOf(middle).year, 7));
}
