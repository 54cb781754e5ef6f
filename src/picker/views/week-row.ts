import type { Day } from '../../time/day.js';
import { customText } from '../../locale/formatters.js';
import { phrase } from '../../locale/sentences.js';
import { weekNumberOf } from '../../time/week-rules.js';
import type { DayCell } from './day-cell.js';
import type { Scene } from './scene.js';
import { Tag } from './tag.js';

/** Seven cells, and their week number. */
export class WeekRow {
  readonly element = new Tag('tr', undefined, { part: 'week' }).element;
  /** The signature of its last paint. */
  signature = '';
  #cells: DayCell[] = [];
  #lead: Tag | undefined;
  #number: Tag | undefined;

  paint(cells: DayCell[], from: Day, scene: Scene): void {
    if (cells.some((cell, index) => cell !== this.#cells[index])) this.#hold(cells);
    const { showWeekNumber } = scene.options;
    const isNumbered = showWeekNumber && !cells.every(({ isEmpty }) => isEmpty);
    // An empty row has no number, but its cells keep their columns.
    const lead = isNumbered ? 'th' : showWeekNumber ? 'td' : undefined;
    if (lead !== this.#lead?.element.localName) {
      this.#lead?.element.remove();
      this.#lead = lead && new Tag(lead, undefined, { scope: isNumbered && 'row' });
      this.#number = undefined;
      if (this.#lead) this.element.prepend(this.#lead.element);
    }
    if (isNumbered) this.#paintNumber(from, scene);
  }

  /** Moves only the cells that come or go. */
  #hold(cells: DayCell[]): void {
    const row = this.element;
    for (const cell of this.#cells) {
      if (!cells.includes(cell) && cell.element.parentNode === row) cell.element.remove();
    }
    cells.reduceRight<Element | null>(
      (next, { element }) =>
        element.parentNode === row ? element : row.insertBefore(element, next),
      null,
    );
    this.#cells = cells;
  }

  /** The week of the days' tab stop is a tab stop too, and the arrows lead to the other weeks. */
  #paintNumber(from: Day, { options, isDisabled }: Scene): void {
    this.#number ??= new Tag('button', this.#lead);
    const week = weekNumberOf(from, options);
    this.#number.set(
      {
        class: 'week-button',
        part: 'week-number',
        'data-from': String(from),
        tabindex: this.#cells.some(({ isTabStop }) => isTabStop) ? '0' : '-1',
        disabled: isDisabled && '',
        'aria-label': phrase(options, 'weekNumber', { week }),
      },
      customText(options.formatters.formatWeekNumber, week) ?? options.locale.formatNumber(week),
    );
  }
}
