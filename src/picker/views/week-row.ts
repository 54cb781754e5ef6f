import { make, setText, update } from '../../element/dom.js';
import type { Day } from '../../time/day.js';
import { customText } from '../../locale/formatters.js';
import { phrase } from '../../locale/sentences.js';
import { weekNumberOf } from '../../time/week-rules.js';
import type { DayCell } from './day-cell.js';
import type { CalendarState } from './calendar-state.js';

/** Seven cells, and their week number. */
export class WeekRow {
  readonly element = make('tr', { part: 'week' });
  /** The signature of its last paint. */
  signature = '';
  #cells: DayCell[] = [];
  #lead: HTMLElement | undefined;
  #number: HTMLElement | undefined;

  paint(cells: DayCell[], from: Day, state: CalendarState): void {
    if (cells.some((cell, index) => cell !== this.#cells[index])) this.#arrange(cells);
    const { showWeekNumber } = state.options;
    const isNumbered = showWeekNumber && !cells.every(({ isEmpty }) => isEmpty);
    // An empty row has no number, but its cells keep their columns.
    const lead = isNumbered ? 'th' : showWeekNumber ? 'td' : undefined;
    if (lead !== this.#lead?.localName) {
      this.#lead?.remove();
      this.#lead = lead && make(lead, { scope: isNumbered && 'row' });
      this.#number = undefined;
      if (this.#lead) this.element.prepend(this.#lead);
    }
    if (isNumbered) this.#paintNumber(from, state);
  }

  /** Moves only the cells that come or go. */
  #arrange(cells: DayCell[]): void {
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
  #paintNumber(from: Day, { options, isDisabled }: CalendarState): void {
    this.#number ??= make('button', {}, this.#lead);
    const week = weekNumberOf(from, options);
    update(this.#number, {
      class: 'week-button',
      part: 'week-number',
      'data-from': String(from),
      tabindex: this.#cells.some(({ isTabStop }) => isTabStop) ? '0' : '-1',
      disabled: isDisabled && '',
      'aria-label': phrase(options, 'weekNumber', { week }),
    });
    setText(
      this.#number,
      customText(options.formatters.formatWeekNumber, week) ?? options.locale.formatNumber(week),
    );
  }
}
