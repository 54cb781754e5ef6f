import { moveFocus } from '../selection/focus-movement.js';
import { startOfMonth } from '../time/calendar.js';
import type { Grid } from './grid.js';
import type { PickerOptions } from './picker-properties.js';
import { monthText } from './views/captions.js';
import { MonthView } from './views/month-view.js';
import { daysOf, weeksOf } from './weeks.js';

/** Months of days. */
export function dayGrid(options: PickerOptions): Grid {
  const { calendar, weekStartsOn } = options.periods;
  return {
    unit: 'day',
    pageCount: options.numberOfMonths,
    longestPage: options.broadcastCalendar ? 35 : 31,
    pageOf: (day) => calendar.monthOf(day),
    startOfPage: (day, count) => startOfMonth(calendar, day, count),
    drawnOn: (month) => (options.showOutsideDays ? weeksOf(month, options) : month),
    cellOf: (day) => ({ from: day, to: day }),
    cellsIn: daysOf,
    move: (from, move, limits) => moveFocus(from, move, { ...limits, calendar, weekStartsOn }),
    captionOf: (month) => monthText(month.from, options),
    createView: () => new MonthView(),
  };
}
