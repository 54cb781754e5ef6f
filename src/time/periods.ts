import { broadcastCalendarOf, sundayOf } from './broadcast.js';
import { startOfNextYear, type Calendar } from './calendar.js';
import { FIRST_DAY, LAST_DAY, type Day, type Span } from './day.js';
import { hasIsoWeeks, weekNumberOf, weekStartOf, type WeekRules } from './week-rules.js';
import { startOfWeek } from './weeks.js';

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

export interface PeriodRules extends WeekRules {
  unit: Unit;
}

export function periodsFor(rules: PeriodRules): Periods {
  const { locale, broadcastCalendar } = rules;
  const calendar = broadcastCalendar ? broadcastCalendarOf(locale.calendar) : locale.calendar;
  const weekStartsOn = weekStartOf(rules);

  function wholePeriod(day: Day, unit: Unit): Span {
    if (unit === 'month') return calendar.monthOf(day);
    const from = unit === 'week' ? startOfWeek(day, weekStartsOn) : calendar.startOfYear(day);
    return { from, to: unit === 'week' ? from + 6 : startOfNextYear(calendar, from) - 1 };
  }

  return {
    unit: rules.unit,
    calendar,
    weekStartsOn,
    hasIsoWeeks: hasIsoWeeks(rules),
    of(day, unit = rules.unit) {
      if (unit === 'day') return { from: day, to: day };
      const { from, to } = wholePeriod(day, unit);
      return { from: Math.max(from, FIRST_DAY), to: Math.min(to, LAST_DAY) };
    },
    namingDay: (start) =>
      broadcastCalendar ? locale.calendar.monthOf(sundayOf(start)).from : start,
    numberOfWeek: (start) => weekNumberOf(start, rules),
  };
}

/** Without `periods`, as in the schedule, the unit is the day. */
export interface HasPeriods {
  periods?: Periods | undefined;
}

export const unitOf = (context: HasPeriods): Unit => context.periods?.unit ?? 'day';

/** The first day of a day's period. */
export const startOf = (day: Day, context: HasPeriods): Day => context.periods?.of(day).from ?? day;

/** The last day of a day's period. */
export const endOf = (day: Day, context: HasPeriods): Day => context.periods?.of(day).to ?? day;

export const namingDayOf = (start: Day, context: HasPeriods): Day =>
  context.periods?.namingDay(start) ?? start;

/** From the first day of one day's period to the last day of the other's, in either order. */
export const periodsBetween = (a: Day, b: Day, context: HasPeriods): Span => ({
  from: startOf(Math.min(a, b), context),
  to: endOf(Math.max(a, b), context),
});
