import { broadcastCalendarOf, sundayOf } from './broadcast.js';
import { startOfNextYear, type Calendar } from './calendar.js';
import { FIRST_DAY, LAST_DAY, type Day, type Span } from './day.js';
import { gregorian } from './gregorian.js';
import { startOfWeek, weekNumber } from './weeks.js';

/** What one choice stands for. */
export type Unit = 'day' | 'week' | 'month' | 'year';

/** How days fall into weeks, months and years, and which of those is chosen at a time. */
export interface Periods {
  unit: Unit;
  calendar: Calendar;
  weekStartsOn: number;
  /** Whether the weeks begin, and are numbered, as in ISO 8601. */
  hasIsoWeeks: boolean;
  /** The period that holds a day, as far as it lies within the years 1 to 9999. */
  of(day: Day, unit?: Unit): Span;
  /** The day whose date names the month or year that begins on `start`. A broadcast month may begin early. */
  namingDay(start: Day): Day;
  numberOfWeek(start: Day): number;
}

export interface PeriodRules {
  unit: Unit;
  locale: { calendar: Calendar; weekStartsOn: number; firstWeekContainsDate: number };
  weekStartsOn: number | undefined;
  firstWeekContainsDate: number | undefined;
  isoWeek: boolean;
  broadcastCalendar: boolean;
}

export function periodsFor(rules: PeriodRules): Periods {
  const { locale, isoWeek, broadcastCalendar } = rules;
  const calendar = broadcastCalendar ? broadcastCalendarOf(locale.calendar) : locale.calendar;
  const weekStartsOn =
    isoWeek || broadcastCalendar ? 1 : (rules.weekStartsOn ?? locale.weekStartsOn);
  const weekYears = isoWeek ? gregorian : locale.calendar;
  const firstWeekHas = isoWeek
    ? 4
    : (rules.firstWeekContainsDate ?? (broadcastCalendar ? 1 : locale.firstWeekContainsDate));

  function wholePeriod(day: Day, unit: Unit): Span {
    if (unit === 'month') return calendar.monthOf(day);
    const from = unit === 'week' ? startOfWeek(day, weekStartsOn) : calendar.startOfYear(day);
    return { from, to: unit === 'week' ? from + 6 : startOfNextYear(calendar, from) - 1 };
  }

  return {
    unit: rules.unit,
    calendar,
    weekStartsOn,
    hasIsoWeeks: weekYears === gregorian && weekStartsOn === 1 && firstWeekHas === 4,
    of(day, unit = rules.unit) {
      if (unit === 'day') return { from: day, to: day };
      const { from, to } = wholePeriod(day, unit);
      return { from: Math.max(from, FIRST_DAY), to: Math.min(to, LAST_DAY) };
    },
    namingDay: (start) =>
      broadcastCalendar ? locale.calendar.monthOf(sundayOf(start)).from : start,
    numberOfWeek: (start) => weekNumber(weekYears, start, firstWeekHas),
  };
}

/** From the first day of one day's period to the last day of the other's, in either order. */
export const periodsBetween = (periods: Periods, a: Day, b: Day): Span => ({
  from: periods.of(Math.min(a, b)).from,
  to: periods.of(Math.max(a, b)).to,
});
