import { weekStartOf } from '../time/week-rules.js';
import type { PickerOptions } from './picker-properties.js';
import { times, type Day, type Span } from '../time/day.js';
import { startOfWeek } from '../time/weeks.js';

export const mostWeeksOf = (options: PickerOptions): number => (options.broadcastCalendar ? 5 : 6);

/** The days of a month's grid, its neighbours' included. */
export function weeksOf(month: Span, options: PickerOptions): Span {
  const weekStartsOn = weekStartOf(options);
  const from = startOfWeek(month.from, weekStartsOn);
  const to = options.fixedWeeks
    ? from + (7 * mostWeeksOf(options) - 1)
    : startOfWeek(month.to, weekStartsOn) + 6;
  return { from, to };
}

export const daysOf = ({ from, to }: Span): Day[] => times(to - from + 1, (index) => from + index);
