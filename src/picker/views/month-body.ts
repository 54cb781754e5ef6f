import { make } from '../../element/dom.js';
import type { Day, Span } from '../../time/day.js';
import { isUnavailable } from '../day-states.js';
import { daysOf } from '../weeks.js';
import { DayCell } from './day-cell.js';
import { signatureOf } from './signature.js';
import type { CalendarState } from './calendar-state.js';
import { WeekRow } from './week-row.js';

/**
 * Whether paging can reuse a month's cells. Orca drops the month's announcement after 50 changes to
 * the accessibility tree. The days' new names are 31 of them, which leaves room for little else.
 */
export function canReuseCells(
  month: Span,
  { options, span, hasContent, modifiersOf }: CalendarState,
): boolean {
  const isBare = !(
    hasContent ||
    options.showOutsideDays ||
    options.showWeekNumber ||
    options.broadcastCalendar ||
    options.formatters.formatDay
  );
  const hasState = (day: Day): boolean => {
    const names = modifiersOf(day);
    return isUnavailable(names) || names.includes('selected');
  };
  const isAlone = month.from === span.from && month.to === span.to;
  return isBare && isAlone && daysOf(month).filter(hasState).length <= 2;
}

/**
 * A month's weeks. For another month the cells slide, so that each keeps its number. Most then stay
 * in their rows and need no new layout, and screen readers are told of far fewer changes.
 */
export class MonthBody {
  readonly element = make('tbody');
  readonly #rows: WeekRow[] = [];
  readonly #cells: DayCell[] = [];
  /** How many cells come before the month's first day. */
  #lead: number | undefined;

  paint(month: Span, grid: Span, state: CalendarState, isStale: boolean): void {
    if (isStale) this.#slide(month.from - grid.from, grid.to - grid.from + 1);
    for (let first = 0; first < this.#cells.length; first += 7) {
      const row = (this.#rows[first / 7] ??= new WeekRow());
      const from = grid.from + first;
      const signature = signatureOf({ from, to: from + 6 }, state);
      if (!isStale && signature === row.signature) continue;
      row.signature = signature;
      const cells = this.#cells.slice(first, first + 7);
      const shown = state.options.showOutsideDays ? grid : month;
      const drawn = { from: Math.max(from, shown.from), to: Math.min(from + 6, shown.to) };
      cells.forEach((cell, index) => cell.paint(from + index, drawn, month, state, isStale));
      row.paint(cells, from, state);
      if (!row.element.parentNode) this.element.append(row.element);
    }
  }

  #slide(lead: number, count: number): void {
    const cells = this.#cells;
    const rows = this.#rows;
    const shift = lead - (this.#lead ?? lead);
    this.#lead = lead;
    while (cells.length < count) cells.push(new DayCell());
    cells.unshift(...cells.splice(-shift));
    cells.splice(count);

    // Past half a week, more cells stay in their rows if the rows slide too.
    if (shift < -3) rows.shift()?.element.remove();
    if (shift > 3) {
      const row = new WeekRow();
      rows.unshift(row);
      this.element.prepend(row.element);
    }
    for (const row of rows.splice(count / 7)) row.element.remove();
  }
}
