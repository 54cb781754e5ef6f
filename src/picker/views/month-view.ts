import { render } from 'lit';
import { make, update, words } from '../../element/dom.js';
import { modes } from '../../selection/modes/modes.js';
import type { Span } from '../../time/day.js';
import { unitOf } from '../../time/periods.js';
import type { PickerOptions } from '../picker-properties.js';
import { weeksOf } from '../weeks.js';
import { monthText, renderCaption } from './captions.js';
import { signatureOf } from './signature.js';
import { MonthBody, canReuseCells } from './month-body.js';
import type { CalendarState } from './calendar-state.js';
import { createHead, headersOf } from './weekdays.js';

const contentClassOf = ({ hasAppContent, options: { dayRules, timing } }: CalendarState): string =>
  words(
    'with-content',
    hasAppContent && 'with-app-content',
    (dayRules.hasSource || dayRules.hasContent) && 'with-room',
    // A source is expected to bring prices or, if the calendar has times, only slots.
    (dayRules.hasContent || (dayRules.awaitsFirstAnswer && !timing)) && 'with-text',
  );

/** A month's caption and its grid. */
export class MonthView {
  readonly element = make('div', { part: 'month', class: 'month' });
  readonly #caption = make('div', { part: 'caption', class: 'caption' }, this.element);
  readonly #table = make('table', {}, this.element);
  #head: HTMLElement | undefined;
  #body: MonthBody | undefined;
  // What was painted last.
  #from = NaN;
  #options: PickerOptions | undefined;
  #headers = '';
  #position = '';
  #signature = '';
  #canReuseCells = false;

  paint(month: Span, state: CalendarState): void {
    const { options } = state;
    const grid = weeksOf(month, options);
    const position = [month.from, state.span.from, !!options.renderDay && state.version].join();
    const signature = signatureOf(grid, state);
    const isStale = options !== this.#options || position !== this.#position;
    if (isStale) this.#paintCaption(month, state);

    if (options !== this.#options) this.#paintHead(grid, options);
    if (isStale || signature !== this.#signature) this.#paintWeeks(month, grid, state, isStale);
    this.#from = month.from;
    this.#options = options;
    this.#position = position;
    this.#signature = signature;
  }

  #paintCaption(month: Span, state: CalendarState): void {
    const { options } = state;
    const text = monthText(month.from, options);
    render(renderCaption(text, month, state), this.#caption);
    update(this.#table, {
      part: 'grid',
      class: state.hasContent && contentClassOf(state),
      role: 'grid',
      'aria-label': text,
      'aria-multiselectable':
        (modes[options.mode].isMultiselectable || unitOf(options) === 'week') && 'true',
      'aria-readonly': options.readOnly && 'true',
    });
  }

  #paintHead(grid: Span, options: PickerOptions): void {
    const headers = options.hideWeekdays ? [] : headersOf(grid.from, options);
    if (headers.join() === this.#headers) return;
    this.#headers = headers.join();
    this.#head?.remove();
    this.#head = headers.length ? createHead(headers) : undefined;
    if (this.#head) this.#table.prepend(this.#head);
  }

  #paintWeeks(month: Span, grid: Span, state: CalendarState, isStale: boolean): void {
    const couldReuseCells = this.#canReuseCells;
    this.#canReuseCells = canReuseCells(month, state);
    // A button that has focus must not turn into another day, which would go unspoken.
    const maySlide = couldReuseCells && this.#canReuseCells && !state.isFocusInGrid;
    if (month.from !== this.#from && !maySlide) {
      this.#body?.element.remove();
      this.#body = undefined;
    }
    const body = this.#body ?? new MonthBody();
    body.paint(month, grid, state, isStale);
    // Filling it in the document would be slower.
    if (!this.#body) this.#table.append(body.element);
    this.#body = body;
  }
}
