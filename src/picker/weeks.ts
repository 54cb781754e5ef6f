import type { PickerOptions } from './picker-properties.js';
import { times, type Day, type Span } from '../time/day.js';
import { startOfWeek } from '../time/weeks.js';

export const mostWeeksOf = ({ broadcastCalendar }: PickerOptions): number =>
  broadcastCalendar ? 5 : 6;

/** The days of a month's grid, its neighbours' included. */
export function weeksOf(month: Span, options: PickerOptions): Span {
  const { weekStartsOn } = options.periods;
  const from = startOfWeek(month.from, weekStartsOn);
  const end = options.fixedWeeks
    ? from + 7 * mostWeeksOf(options)
    : startOfWeek(month.to, weekStartsOn) + 7;
  return { from, to: end - 1 };
}

export const daysOf = ({ from, to }: Span): Day[] => times(to - from + 1, (index) => from + index);
