import { daysTitle, isShown, shownDay, weekStartOf } from '../board/days.js';
import { dayText } from '../locale/formatters.js';
import { MONTH_AND_YEAR } from '../locale/locale.js';
import { times, type Day, type Span } from '../time/day.js';
import type { ScheduleOptions } from './schedule-properties.js';

/** The days of one page. */
export interface DateProfile extends Span {
  /** Without the days that fill a month's first and last week. */
  current: Span;
  /** Those that are not hidden. */
  days: Day[];
}

/** How a view cuts time into pages. */
export interface Paging {
  profileOf(date: Day, options: ScheduleOptions): DateProfile;
  /** The date of the next or the previous page. */
  step(date: Day, direction: number, options: ScheduleOptions): Day;
  titleOf(dateProfile: DateProfile, options: ScheduleOptions): string;
}

const profileFrom = (
  from: Day,
  to: Day,
  options: ScheduleOptions,
  current = { from, to },
): DateProfile => ({
  from,
  to,
  current,
  days: times(to - from + 1, (index) => from + index).filter((day) => isShown(day, options)),
});

const titleOfDays = ({ days, from, to }: DateProfile, options: ScheduleOptions): string =>
  daysTitle(days[0] ?? from, days.at(-1) ?? to, options);

export const byMonth: Paging = {
  profileOf(date, options) {
    const { from, to } = options.locale.calendar.monthOf(date);
    return profileFrom(from, to, options);
  },
  step: (date, direction, { locale }) => locale.calendar.addMonths(date, direction),
  titleOf: ({ current }, { locale, formatters }) =>
    dayText(formatters.formatCaption, current.from, locale, MONTH_AND_YEAR),
};

export const byMonthOfWeeks: Paging = {
  ...byMonth,
  profileOf(date, options) {
    const month = options.locale.calendar.monthOf(date);
    const from = weekStartOf(month.from, options);
    const to = options.fixedWeeks ? from + 41 : weekStartOf(month.to, options) + 6;
    return profileFrom(from, to, options, month);
  },
};

export const byWeek: Paging = {
  profileOf(date, options) {
    const from = weekStartOf(date, options);
    return profileFrom(from, from + 6, options);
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
    profileOf: (date, options) =>
      profileFrom(walk(date, 0, 1, options), walk(date, length - 1, 1, options), options),
    step: (date, direction, options) => walk(date, length, direction, options),
    titleOf: titleOfDays,
  };
}
