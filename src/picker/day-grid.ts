import { moveFocus } from '../selection/focus-movement.js';
import { startOfMonth } from '../time/calendar.js';
import { weekStartOf } from '../time/week-rules.js';
import type { Grid } from './grid.js';
import type { PickerOptions } from './picker-properties.js';
import { monthText } from './views/captions.js';
import { daysOf, weeksOf } from './weeks.js';

/** Months of days. */
export function dayGrid(options: PickerOptions): Grid {
  const { calendar } = options.periods;
  return {
    pageCount: options.numberOfMonths,
    longestPage: options.broadcastCalendar ? 35 : 31,
    pageOf: (day) => calendar.monthOf(day),
    startOfPage: (day, count) => startOfMonth(calendar, day, count),
    drawnOn: (month) => (options.showOutsideDays ? weeksOf(month, options) : month),
    cellsIn: daysOf,
    move: (from, move, limits) =>
      moveFocus(from, move, { ...limits, calendar, weekStartsOn: weekStartOf(options) }),
    captionOf: (month) => monthText(month.from, options),
  };
}
