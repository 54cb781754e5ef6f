import { YEAR, type Style } from '../locale/locale.js';
import { usesIsoNumbers } from '../locale/parsing/week-numbers.js';
import { NUMERIC_DATE, NUMERIC_MONTH } from '../locale/parsing/written-form.js';
import type { Day } from '../time/day.js';
import type { Unit } from '../time/periods.js';
import type { FieldOptions } from './field-properties.js';

/** A week that has no ISO number to go by is written as a date. */
export const STYLES: Record<Unit, Style> = {
  day: NUMERIC_DATE,
  week: NUMERIC_DATE,
  month: NUMERIC_MONTH,
  year: YEAR,
};

/** The messages that name the popup. */
export const PURPOSES = { week: 'chooseWeek', month: 'chooseMonth', year: 'chooseYear' } as const;

export const writesIsoWeeks = (options: FieldOptions): boolean =>
  options.unit === 'week' && usesIsoNumbers(options);

/** The day whose date is written for a day's period. */
export function writtenDayOf(day: Day, options: FieldOptions, isEnd = false): Day {
  const { format, periods, unit } = options;
  if (unit === 'day') return day;
  const { from, to } = periods.of(day);
  // A year in which an era begins goes by one name at either end.
  if (isEnd && (format || unit === 'week')) return to;
  return unit === 'week' ? from : periods.namingDay(from);
}
