import { MS_PER_DAY, type Day } from '../time/day.js';
import type { Periods } from '../time/periods.js';
import { LONG_DATE, MONTH_AND_YEAR, YEAR, type Locale } from './locale.js';

/** Without `periods`, the unit is the day. */
export interface Writer {
  locale: Locale;
  periods?: Periods | undefined;
}

/** Names the period of a day, or the periods from it to that of `end`. */
export function periodText({ locale, periods }: Writer, day: Day, end = day): string {
  let style = LONG_DATE;
  let [from, to] = [day, end];
  if (periods?.unit === 'week') [from, to] = [periods.of(day).from, periods.of(end).to];
  else if (periods && periods.unit !== 'day') {
    style = periods.unit === 'month' ? MONTH_AND_YEAR : YEAR;
    from = periods.namingDay(periods.of(day).from);
    to = periods.namingDay(periods.of(end).from);
  }
  // `formatRange` is slow to start, so it waits for a real range.
  return from === to
    ? locale.formatDay(from, style)
    : locale.formatter(style).formatRange(from * MS_PER_DAY, to * MS_PER_DAY);
}
