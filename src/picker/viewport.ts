import { emit } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import type { FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import { modes } from '../selection/modes/modes.js';
import { FIRST_DAY, LAST_DAY, clamp, toIso, within, type Day, type Span } from '../time/day.js';
import { namingDayOf, startOf } from '../time/periods.js';
import type { Grid } from './grid.js';
import type { PickerOptions } from './picker-properties.js';

const firstOf = (pages: Span[]): Span => pages[0] as Span;
const lastOf = (pages: Span[]): Span => pages.at(-1) as Span;

/** Which pages are shown. */
export class Viewport {
  /** A day, not a page, so that the view stays with it when the calendar changes. */
  #anchor: Day | undefined;
  // Both wait for the next render, so that `month` wins over `value` in whichever order they are set.
  #followsMonth = false;
  #followsValue = false;
  #isNew = true;
  #shown: { wanted: Day; options: PickerOptions; pages: Span[] } | undefined;
  readonly #host: EventTarget;
  readonly #settings: Settings<PickerOptions>;
  readonly #value: FormValue;
  readonly #redraw: () => void;
  readonly #currentGrid: () => Grid;

  constructor(
    { host, settings, value, redraw }: FormServices<PickerOptions>,
    currentGrid: () => Grid,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#redraw = redraw;
    this.#currentGrid = currentGrid;
  }

  get grid(): Grid {
    return this.#currentGrid();
  }

  get pages(): Span[] {
    const wanted = this.#wanted();
    const { options } = this.#settings;
    if (this.#shown?.wanted !== wanted || this.#shown.options !== options) {
      this.#shown = { wanted, options, pages: this.#pagesFrom(wanted) };
    }
    return this.#shown.pages;
  }

  /** From the first day of the first page to the last day of the last. */
  get span(): Span {
    const { pages } = this;
    return { from: firstOf(pages).from, to: lastOf(pages).to };
  }

  /** The same, with any outside days that are shown. */
  get drawn(): Span {
    return this.#drawnOn(this.pages);
  }

  /** The days that would be drawn after one step of paging in either direction, and those between. */
  get nearby(): Span {
    const { span, grid } = this;
    const step = this.#settings.options.pagedNavigation ? grid.pageCount : 1;
    const pageAt = (day: Day, count: number): Span =>
      grid.pageOf(clamp(grid.startOfPage(day, count), FIRST_DAY, LAST_DAY));
    return this.#drawnOn([pageAt(span.from, -step), pageAt(lastOf(this.pages).from, step)]);
  }

  followMonth(): void {
    this.#followsMonth = true;
  }

  followValue(): void {
    this.#followsValue = true;
  }

  /** Starts over, as if nothing had been shown yet. With an `end`, it shows that day and as much of the range as fits. */
  restart(end?: Day): void {
    const { selection } = this.#value;
    const { options } = this.#settings;
    const [start] = selection.days;
    this.#anchor =
      end === undefined
        ? (start ?? options.month)
        : clamp(start ?? end, this.grid.startOfPage(end, 1 - this.grid.pageCount), end);
    this.#followsMonth = this.#followsValue = false;
    this.#isNew = true;
  }

  /** Fixes the view for a render. Returns whether `monthchange` is due. */
  settle(): boolean {
    const wanted = this.#wanted();
    const isUnreported =
      this.#isNew || (!this.#followsMonth && this.#wouldMove(this.#anchor ?? wanted));
    const first = firstOf(this.pages);
    // A change of calendar then keeps the selection in view.
    this.#anchor =
      this.#value.selection.days.find((day) => within(day, first)) ??
      clamp(wanted, first.from, first.to);
    this.#isNew = this.#followsMonth = this.#followsValue = false;
    return isUnreported;
  }

  canPage(direction: number): boolean {
    const { disableNavigation, min, max } = this.#settings.options;
    const { from, to } = this.span;
    return !disableNavigation && (direction < 0 ? from > min : to < max);
  }

  /** Whether the bounds let the page of `day` be shown in a given place. */
  canShow(day: Day, index: number): boolean {
    const page = this.#pagesFrom(this.grid.startOfPage(day, -index))[index];
    return !!page && within(day, page);
  }

  /** The day that names the page that a button leads to, or nothing at a limit. */
  neighbour(direction: number): Day | undefined {
    if (!this.canPage(direction)) return;
    const { options } = this.#settings;
    const { grid } = this;
    const step = options.pagedNavigation ? grid.pageCount : 1;
    const { from, to } = firstOf(this.pages);
    const day = grid.startOfPage(direction < 0 ? from - 1 : to + 1, direction * (step - 1));
    return namingDayOf(grid.startOfPage(this.#firstDayFor(day)), options);
  }

  /** Makes the page of `day` the first. Returns whether the view moved. */
  goTo(day: Day): boolean {
    const moves = !this.#settings.options.disableNavigation && this.#wouldMove(day);
    if (moves) {
      this.#anchor = day;
      this.#followsMonth = this.#followsValue = false;
      this.#redraw();
      if (!this.grid.isPanel) this.emitChange();
    }
    return moves;
  }

  /** Moves no further than it takes to show the page of `day`. */
  bringIn(day: Day): void {
    const { pagedNavigation } = this.#settings.options;
    const { from, to } = this.span;
    if (day >= from && day <= to) return;
    // One page comes in at the near side. A whole set of pages comes in with `day` at its near side.
    const comesLast = pagedNavigation ? day < from : day > to;
    this.goTo(this.grid.startOfPage(day, comesLast ? 1 - this.grid.pageCount : 0));
  }

  emitChange(): void {
    const { from, to } = this.drawn;
    emit(this.#host, 'monthchange', {
      month: toIso(namingDayOf(this.span.from, this.#settings.options)),
      from: toIso(from),
      to: toIso(to),
    });
  }

  /** A day on the first page to show: `day`, or as near to it as `min` and `max` allow. */
  #firstDayFor(day: Day): Day {
    const { min, max } = this.#settings.options;
    const { grid } = this;
    let first = Math.min(day, max);
    if (first > max - grid.longestPage * grid.pageCount) {
      first = Math.min(first, grid.startOfPage(max, 1 - grid.pageCount));
    }
    return Math.max(first, min);
  }

  #pagesFrom(day: Day): Span[] {
    const { max } = this.#settings.options;
    const { grid } = this;
    const pages = [grid.pageOf(this.#firstDayFor(day))];
    while (pages.length < grid.pageCount && lastOf(pages).to < max) {
      pages.push(grid.pageOf(lastOf(pages).to + 1));
    }
    return pages;
  }

  #drawnOn(pages: Span[]): Span {
    const { grid } = this;
    return {
      from: Math.max(grid.drawnOn(firstOf(pages)).from, FIRST_DAY),
      to: Math.min(grid.drawnOn(lastOf(pages)).to, LAST_DAY),
    };
  }

  #wouldMove(day: Day): boolean {
    return !within(this.#firstDayFor(day), firstOf(this.pages));
  }

  #wanted(): Day {
    const { shape, days } = this.#value.selection;
    const { month, today } = this.#settings.options;
    const [start] = days;
    const anchor = this.#followsMonth ? month : this.#anchor;
    if (anchor === undefined) return start ?? today;
    if (!this.#followsValue || this.#followsMonth) return anchor;
    const drawn = this.#drawnOn(this.#pagesFrom(anchor));
    // A week may begin on the page before.
    const isInView = modes[shape].touches(days, {
      ...drawn,
      from: startOf(drawn.from, this.#settings.options),
    });
    return isInView ? anchor : (start ?? anchor);
  }
}
