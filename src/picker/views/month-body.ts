import { nothing, render, type RootPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { times, type Span } from '../../days/day.js';
import { cellOf, extraOf, paintCell, type Cell } from './day-cell.js';
import type { Scene } from './scene.js';
import { paintWeekNumber } from './week-number.js';

/** A table cell, and what it was last painted with. */
interface Painted {
  element: HTMLElement;
  signature?: string;
  extra?: RootPart;
}

/**
 * A month's weeks. They are most of the DOM, so they are built by hand and painted cell by cell,
 * which takes less script than a template for each day.
 */
class MonthBody extends Directive {
  #body: HTMLTableSectionElement | undefined;
  #weeks: Painted[][] = [];
  #setting: unknown[] = [];

  /** `setting` begins with the month's first day, and holds all that every cell depends on. */
  render(month: Span, grid: Span, scene: Scene, setting: unknown[]): Element {
    // Another month gets new cells. Renaming them all floods Orca, which then drops the month's name.
    if (!this.#body || setting[0] !== this.#setting[0]) {
      this.#keepWeeks(0);
      this.#body = document.createElement('tbody');
    }
    const body = this.#body;
    const isStale = setting.some((item, index) => item !== this.#setting[index]);
    const count = (grid.to - grid.from + 1) / 7;
    this.#setting = setting;
    while (body.rows.length > count) body.deleteRow(-1);
    this.#keepWeeks(count);

    for (let index = 0; index < count; index++) {
      const row = body.rows[index] ?? body.insertRow();
      const from = grid.from + 7 * index;
      if (isStale) row.setAttribute('part', 'week');
      const week = (this.#weeks[index] ??= times(7, () => ({ element: row.insertCell() })));
      const cells = times(7, (column) => cellOf(from + column, month, scene));
      const painted = week.filter((each, column) =>
        this.#paint(each, cells[column] as Cell, isStale, month, scene),
      );
      if (painted.length)
        paintWeekNumber(
          row,
          from,
          cells.some(([, , , isTabStop]) => isTabStop),
          scene,
        );
    }
    return body;
  }

  /** Returns whether the cell needed it. */
  #paint(painted: Painted, cell: Cell, isStale: boolean, month: Span, scene: Scene): boolean {
    const signature = cell.join();
    if (!isStale && signature === painted.signature) return false;
    const extra = extraOf(cell, month, scene);
    painted.signature = signature;
    if (!extra && painted.extra) render(nothing, painted.element);
    paintCell(painted.element, cell, !!extra, month, scene);
    if (extra) painted.extra = render(extra, painted.element);
    return true;
  }

  #keepWeeks(count: number): void {
    for (const { extra } of this.#weeks.splice(count).flat()) extra?.setConnected(false);
  }
}

export const monthBody = directive(MonthBody);
