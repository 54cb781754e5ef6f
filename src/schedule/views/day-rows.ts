import { isShown } from '../../board/days.js';
import { times, type Day } from '../../time/day.js';
import type { DateProfile } from '../date-profile.js';
import type { ScheduleOptions } from '../schedule-properties.js';
import type { DayColumn } from './day-columns.js';

/** A row's cells. A hidden day leaves a gap. */
export type DayRow = (DayColumn | undefined)[];

/** The weeks that begin from `start` to `last`. A weekday or a week with no shown day is left out. */
export function weeksOf(start: Day, last: Day, shows: (day: Day) => boolean): DayRow[] {
  const starts = times(Math.ceil((last - start + 1) / 7), (week) => start + 7 * week);
  const weekdays = times(7, (index) => index).filter((index) =>
    starts.some((first) => shows(first + index)),
  );
  return starts
    .map((first) =>
      weekdays.map((index) => (shows(first + index) ? { day: first + index } : undefined)),
    )
    .filter((row) => row.some(Boolean));
}

/** The rows of a day grid. A page of up to seven days is one row, on whatever weekday it begins. */
export function rowsOf({ from, to, days }: DateProfile, options: ScheduleOptions): DayRow[] {
  const isOneRow = days.length > 0 && (to - from + 1) % 7 !== 0;
  return isOneRow
    ? [days.map((day) => ({ day }))]
    : weeksOf(from, to, (day) => isShown(day, options));
}
