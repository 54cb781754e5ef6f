import { daysTitle, isShown, shownDay, firstDayOfWeek } from '../board/days.js';
import { dayText } from '../locale/formatters.js';
import { MONTH_AND_YEAR, YEAR } from '../locale/locale.js';
import { startOfNextYear } from '../time/calendar.js';
import { MS_PER_DAY, times, type Day, type Span } from '../time/day.js';
import type { ScheduleOptions } from './schedule-properties.js';

/** The days of one page. */
export interface DateProfile extends Span {
  /** The page without the days that fill a month's first and last week. */
  current: Span;
  /** The days that are not hidden. */
  days: Day[];
}

/** How a view cuts time into pages. */
export interface Paging {
  profileOf(date: Day, options: ScheduleOptions): DateProfile;
  /** The date of the next or the previous page. */
  step(date: Day, direction: number, options: ScheduleOptions): Day;
  titleOf(profile: DateProfile, options: ScheduleOptions): string;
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

export const byMonths = (count: number): Paging => ({
  profileOf(date, options) {
    const { calendar } = options.locale;
    const { from } = calendar.monthOf(date);
    return profileFrom(from, calendar.monthOf(calendar.addMonths(from, count - 1)).to, options);
  },
  step: (date, direction, { locale }) => locale.calendar.addMonths(date, count * direction),
  titleOf: ({ current }, options) =>
    count === 1
      ? dayText(options.formatters.formatCaption, current.from, options.locale, MONTH_AND_YEAR)
      : options.locale
          .formatter(MONTH_AND_YEAR)
          .formatRange(current.from * MS_PER_DAY, current.to * MS_PER_DAY),
});

/** A year of the locale's calendar, however many months that has. */
export const byYear: Paging = {
  profileOf(date, options) {
    const { calendar } = options.locale;
    const from = calendar.startOfYear(date);
    return profileFrom(from, startOfNextYear(calendar, from) - 1, options);
  },
  step: (date, direction, { locale }) => locale.calendar.addYears(date, direction),
  titleOf: ({ current }, { locale }) => locale.formatDay(current.from, YEAR),
};

export const byWeeks = (count: number): Paging => ({
  profileOf(date, options) {
    const from = firstDayOfWeek(date, options);
    return profileFrom(from, from + 7 * count - 1, options);
  },
  step: (date, direction) => date + 7 * count * direction,
  titleOf: titleOfDays,
});

/** A run of days from the date on. Hidden days do not count. */
export function byDays(count: number): Paging {
  function walk(day: Day, steps: number, by: number, options: ScheduleOptions): Day {
    let reached = shownDay(day, 1, options);
    for (let step = 0; step < steps; step++) reached = shownDay(reached + by, by, options);
    return reached;
  }
  return {
    profileOf: (date, options) =>
      profileFrom(walk(date, 0, 1, options), walk(date, count - 1, 1, options), options),
    step: (date, direction, options) => walk(date, count, direction, options),
    titleOf: titleOfDays,
  };
}

/** Fills the first and the last week of each page. A week whose own days are all hidden is left out. */
export const inWholeWeeks = (paging: Paging): Paging => ({
  ...paging,
  profileOf(date, options) {
    const { current, days } = paging.profileOf(date, options);
    const from = firstDayOfWeek(days[0] ?? current.from, options);
    const to = firstDayOfWeek(days.at(-1) ?? current.to, options) + 6;
    const hasSixWeeks = options.fixedWeeks && current.to - current.from >= 27;
    return profileFrom(from, hasSixWeeks ? Math.max(to, from + 41) : to, options, current);
  },
});
