import type { PickerOptions } from './picker-properties.js';
import { times, type Day, type Span } from '../time/day.js';
import { gregorian } from '../time/gregorian.js';
import { startOfWeek, weekNumber } from '../time/weeks.js';

export const weekStartOf = ({ isoWeek, weekStartsOn, locale }: PickerOptions): number =>
  isoWeek ? 1 : (weekStartsOn ?? locale.weekStartsOn);

export const weekNumberOf = (
  start: Day,
  { isoWeek, firstWeekContainsDate, locale }: PickerOptions,
): number =>
  isoWeek
    ? weekNumber(gregorian, start, 4)
    : weekNumber(locale.calendar, start, firstWeekContainsDate ?? locale.firstWeekContainsDate);

/** The days of a month's grid, its neighbours' included. */
export function weeksOf(month: Span, options: PickerOptions): Span {
  const weekStart = weekStartOf(options);
  const from = startOfWeek(month.from, weekStart);
  return { from, to: options.fixedWeeks ? from + 41 : startOfWeek(month.to, weekStart) + 6 };
}

export const daysOf = ({ from, to }: Span): Day[] => times(to - from + 1, (index) => from + index);
