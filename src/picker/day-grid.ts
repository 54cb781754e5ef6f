import { moveFocus } from '../selection/focus-movement.js';
import { startOfMonth } from '../time/calendar.js';
import type { Grid } from './grid.js';
import type { PickerOptions } from './picker-properties.js';
import { MonthView, captionText } from './views/month-view.js';
import { daysOf, weekStartOf, weeksOf } from './weeks.js';

/** Months of days. */
export function dayGrid(options: PickerOptions): Grid {
  const { calendar } = options.locale;
  return {
    longestPage: 31,
    pageOf: (day) => calendar.monthOf(day),
    startOfPage: (day, count) => startOfMonth(calendar, day, count),
    drawnOn: (month) => (options.showOutsideDays ? weeksOf(month, options) : month),
    cellsIn: daysOf,
    move: (from, move, limits) =>
      moveFocus(from, move, { ...limits, calendar, weekStartsOn: weekStartOf(options) }),
    captionOf: (month) => captionText(month.from, options),
    createView: () => new MonthView(),
  };
}
