import { toDate, toIso, type Day } from '../time/day.js';
import { attempt } from '../inputs/attempt.js';
import type { Locale, Style } from './locale.js';

export type DayFormatter = (date: Date, day: string) => string;

/** Functions that write the calendar's dates and numbers in place of `Intl`. */
export interface Formatters {
  /** Writes a month's caption. */
  formatCaption?: DayFormatter;
  /** Writes the number in a day's button. */
  formatDay?: DayFormatter;
  /** Writes the date that screen readers say first for a day. */
  formatFullDate?: DayFormatter;
  /** Writes the name of a weekday above its column. */
  formatWeekdayName?: DayFormatter;
  formatMonthDropdown?: DayFormatter;
  formatYearDropdown?: DayFormatter;
  formatWeekNumber?: (week: number) => string;
  formatWeekNumberHeader?: () => string;
}

/** The app's text, if it has a formatter and that returns one. */
export const customText = <Args extends unknown[]>(
  formatter: ((...args: Args) => unknown) | undefined,
  ...args: Args
): string | undefined =>
  formatter && attempt(() => (formatter(...args) as string | undefined)?.toString());

export const customDayText = (formatter: DayFormatter | undefined, day: Day): string | undefined =>
  formatter && customText(formatter, toDate(day), toIso(day));

export const dayText = (
  formatter: DayFormatter | undefined,
  day: Day,
  locale: Locale,
  style: Style,
): string => customDayText(formatter, day) ?? locale.formatDay(day, style);
