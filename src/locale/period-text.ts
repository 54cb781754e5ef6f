import { MS_PER_DAY, type Day } from '../time/day.js';
import { endOf, namingDayOf, startOf, unitOf, type HasPeriods } from '../time/periods.js';
import { LONG_DATE, MONTH_AND_YEAR, YEAR, type Locale } from './locale.js';

export interface PeriodTextContext extends HasPeriods {
  locale: Locale;
}

/** Names the period of a day, or the periods from it to that of `end`. A week goes by its days. */
export function periodText(context: PeriodTextContext, day: Day, end = day): string {
  const unit = unitOf(context);
  const hasName = unit === 'month' || unit === 'year';
  const style = hasName ? (unit === 'month' ? MONTH_AND_YEAR : YEAR) : LONG_DATE;
  const from = hasName ? namingDayOf(startOf(day, context), context) : startOf(day, context);
  const to = hasName ? namingDayOf(startOf(end, context), context) : endOf(end, context);
  // `formatRange` is slow to start, so it waits for a real range.
  return from === to
    ? context.locale.formatDay(from, style)
    : context.locale.formatter(style).formatRange(from * MS_PER_DAY, to * MS_PER_DAY);
}
