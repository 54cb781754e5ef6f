import { customDayText, dayText } from '../locale/formatters.js';
import { FULL_DATE, type Style } from '../locale/locale.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, type Day } from '../time/day.js';
import { startOfWeek } from '../time/weeks.js';
import type { BoardOptions } from './board-properties.js';

const WEEKDAY: Style = { weekday: 'short' };
const DAY: Style = { day: 'numeric' };
const DAYS: Style = { year: 'numeric', month: 'short', day: 'numeric' };
/** A Matcher may hide every day. */
const LONGEST_GAP = 400;

export const isShown = (day: Day, { hiddenDays }: BoardOptions): boolean =>
  day >= FIRST_DAY && day <= LAST_DAY && !hiddenDays.has(day);

/** The first day that is not hidden, going in steps of `by` from `day`, which counts. */
export function shownDay(day: Day, by: number, options: BoardOptions): Day {
  for (let count = 0; count < LONGEST_GAP; count++) {
    if (isShown(day + count * by, options)) return day + count * by;
  }
  return day;
}

export const firstDayOfWeek = (day: Day, { weekStartsOn, locale }: BoardOptions): Day =>
  startOfWeek(day, weekStartsOn ?? locale.weekStartsOn);

export const weekdayName = (day: Day, { formatters, locale }: BoardOptions): string =>
  dayText(formatters.formatWeekdayName, day, locale, WEEKDAY);

/** Without the sign that some languages add to it, as in "5日" or "5.". */
export function dayNumber(day: Day, { formatters, locale }: BoardOptions): string {
  const parts = locale.formatter(DAY).formatToParts(day * MS_PER_DAY);
  return (
    customDayText(formatters.formatDay, day) ??
    parts.find(({ type }) => type === 'day')?.value ??
    locale.formatDay(day, DAY)
  );
}

export const daysTitle = (first: Day, last: Day, { locale, formatters }: BoardOptions): string =>
  first === last
    ? dayText(formatters.formatFullDate, first, locale, FULL_DATE)
    : locale.formatter(DAYS).formatRange(first * MS_PER_DAY, last * MS_PER_DAY);
