import type { Day, Span } from '../../time/day.js';
import type { DayContent } from '../day-content.js';
import { isUnavailable } from '../day-states.js';
import { daysOf } from '../weeks.js';
import { DayCell } from './day-cell.js';
import { signatureOf } from './signature.js';
import type { Scene } from './scene.js';
import { Tag } from './tag.js';
import { WeekRow } from './week-row.js';

/**
 * Whether a month can take over cells, or hand them on, in fewer than 50 changes to what screen
 * readers are told. Past that Orca sees a flood, and drops the month's name. The days' new names
 * take 31 of them, which leaves room for little else.
 */
export function isQuiet(month: Span, { options, span, hasExtras, namesOf }: Scene): boolean {
  const isBare = !(
    hasExtras ||
    options.showOutsideDays ||
    options.showWeekNumber ||
    options.broadcastCalendar ||
    options.formatters.formatDay
  );
  const hasState = (day: Day): boolean => {
    const names = namesOf(day);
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
  readonly element = new Tag('tbody').element;
  readonly #rows: WeekRow[] = [];
  readonly #cells: DayCell[] = [];
  /** How many cells come before the month's first day. */
  #lead: number | undefined;
  readonly #content: DayContent;

  constructor(content: DayContent) {
    this.#content = content;
  }

  paint(month: Span, grid: Span, scene: Scene, isStale: boolean): void {
    if (isStale) this.#slide(month.from - grid.from, grid.to - grid.from + 1);
    for (let first = 0; first < this.#cells.length; first += 7) {
      const row = (this.#rows[first / 7] ??= new WeekRow());
      const from = grid.from + first;
      const signature = signatureOf({ from, to: from + 6 }, scene);
      if (!isStale && signature === row.signature) continue;
      row.signature = signature;
      const cells = this.#cells.slice(first, first + 7);
      cells.forEach((cell, index) => cell.paint(from + index, month, scene, isStale));
      row.paint(cells, from, scene);
      if (!row.element.parentNode) this.element.append(row.element);
    }
  }

  remove(): void {
    this.element.remove();
    this.#keepCells(0);
  }

  #slide(lead: number, count: number): void {
    const cells = this.#cells;
    const rows = this.#rows;
    const shift = lead - (this.#lead ?? lead);
    this.#lead = lead;
    while (cells.length < count) cells.push(new DayCell());
    cells.unshift(...cells.splice(-shift));
    this.#keepCells(count);

    // Past half a week, more cells stay in their rows if the rows slide too.
    if (shift < -3) rows.shift()?.element.remove();
    if (shift > 3) {
      const row = new WeekRow();
      rows.unshift(row);
      this.element.prepend(row.element);
    }
    for (const row of rows.splice(count / 7)) row.element.remove();
  }

  #keepCells(count: number): void {
    for (const cell of this.#cells.splice(count)) this.#content.show(cell.element);
  }
}
