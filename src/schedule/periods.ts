import { daysTitle, isShown, shownDay, weekStartOf } from '../board/days.js';
import { dayText } from '../locale/formatters.js';
import { MONTH_AND_YEAR } from '../locale/locale.js';
import { times, type Day, type Span } from '../time/day.js';
import type { ScheduleOptions } from './schedule-properties.js';

/** The days of one page. */
export interface Period extends Span {
  /** Without the days that fill a month's first and last week. */
  own: Span;
  /** Those that are not hidden. */
  days: Day[];
}

/** How a view cuts time into pages. */
export interface Paging {
  periodOf(date: Day, options: ScheduleOptions): Period;
  /** The date of the next or the previous page. */
  step(date: Day, direction: number, options: ScheduleOptions): Day;
  titleOf(period: Period, options: ScheduleOptions): string;
}

const periodFrom = (from: Day, to: Day, options: ScheduleOptions, own = { from, to }): Period => ({
  from,
  to,
  own,
  days: times(to - from + 1, (index) => from + index).filter((day) => isShown(day, options)),
});

const titleOfDays = ({ days, from, to }: Period, options: ScheduleOptions): string =>
  daysTitle(days[0] ?? from, days.at(-1) ?? to, options);

export const byMonth: Paging = {
  periodOf(date, options) {
    const { from, to } = options.locale.calendar.monthOf(date);
    return periodFrom(from, to, options);
  },
  step: (date, direction, { locale }) => locale.calendar.addMonths(date, direction),
  titleOf: ({ own }, { locale, formatters }) =>
    dayText(formatters.formatCaption, own.from, locale, MONTH_AND_YEAR),
};

export const byMonthOfWeeks: Paging = {
  ...byMonth,
  periodOf(date, options) {
    const month = options.locale.calendar.monthOf(date);
    const from = weekStartOf(month.from, options);
    const to = options.fixedWeeks ? from + 41 : weekStartOf(month.to, options) + 6;
    return periodFrom(from, to, options, month);
  },
};

export const byWeek: Paging = {
  periodOf(date, options) {
    const from = weekStartOf(date, options);
    return periodFrom(from, from + 6, options);
  },
  step: (date, direction) => date + 7 * direction,
  titleOf: titleOfDays,
};

/** A run of days from the date on. Hidden days do not count. */
export function byRun(length: number): Paging {
  function walk(day: Day, count: number, by: number, options: ScheduleOptions): Day {
    let reached = shownDay(day, 1, options);
    for (let step = 0; step < count; step++) reached = shownDay(reached + by, by, options);
    return reached;
  }
  return {
    periodOf: (date, options) =>
      periodFrom(walk(date, 0, 1, options), walk(date, length - 1, 1, options), options),
    step: (date, direction, options) => walk(date, length, direction, options),
    titleOf: titleOfDays,
  };
}
