import type { Core } from '../control/core.js';
import { emit } from '../control/events.js';
import type { Options } from '../control/options.js';
import { startOfMonth } from '../time/calendar.js';
import {
  FIRST_DAY,
  LAST_DAY,
  clamp,
  times,
  toIso,
  within,
  type Day,
  type Span,
} from '../time/day.js';
import { extentOf, type Selection } from '../selection/selection.js';
import { gridOf } from './weeks.js';

/** A day in the first month to show: `day`, or as near to it as `min` and `max` allow. */
function firstDayFor(day: Day, { locale: { calendar }, min, max, numberOfMonths }: Options): Day {
  let first = Math.min(day, max);
  if (first > max - 31 * numberOfMonths) {
    first = Math.min(first, startOfMonth(calendar, max, 1 - numberOfMonths));
  }
  return Math.max(first, min);
}

function monthsFrom(day: Day, options: Options): Span[] {
  const {
    locale: { calendar },
    max,
    numberOfMonths,
  } = options;
  let next = firstDayFor(day, options);
  return times(numberOfMonths, () => {
    const month = calendar.monthOf(next);
    next = month.to + 1;
    return month;
  }).filter(({ from }, index) => !index || from <= max);
}

const firstOf = (months: Span[]): Span => months[0] as Span;
const lastOf = (months: Span[]): Span => months.at(-1) as Span;

function drawnDays(months: Span[], options: Options): Span {
  const drawn = (month: Span): Span => (options.showOutsideDays ? gridOf(month, options) : month);
  return {
    from: Math.max(drawn(firstOf(months)).from, FIRST_DAY),
    to: Math.min(drawn(lastOf(months)).to, LAST_DAY),
  };
}

function showsAnyOf(selection: Selection, drawn: Span): boolean {
  const { from, to } = extentOf(selection);
  return selection.shape === 'range'
    ? from <= drawn.to && to >= drawn.from
    : selection.days.some((day) => within(day, drawn));
}

/** Which months are shown. */
export class Viewport {
  /** A day, not a month, so that the view stays with it when the calendar changes. */
  #anchor: Day | undefined;
  // Both wait for the next render, so that `month` wins over `value` in whichever order they are set.
  #followsMonth = false;
  #followsValue = false;
  #isNew = true;
  #shown: [wanted: Day, options: Options, months: Span[]] | undefined;
  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  get months(): Span[] {
    const wanted = this.#wanted();
    const { options } = this.#core.model;
    if (this.#shown?.[0] !== wanted || this.#shown[1] !== options) {
      this.#shown = [wanted, options, monthsFrom(wanted, options)];
    }
    return this.#shown[2];
  }

  /** From the first day of the first month to the last day of the last. */
  get span(): Span {
    const { months } = this;
    return { from: firstOf(months).from, to: lastOf(months).to };
  }

  /** The same, with any outside days that are shown. */
  get drawn(): Span {
    return drawnDays(this.months, this.#core.model.options);
  }

  followMonth(): void {
    this.#followsMonth = true;
  }

  followValue(): void {
    this.#followsValue = true;
  }

  /** Starts over, as if nothing had been shown yet. */
  restart(): void {
    const { selection, options } = this.#core.model;
    this.#anchor = selection.days[0] ?? options.month;
    this.#followsMonth = false;
    this.#isNew = true;
  }

  /** Fixes the view for a render. Returns whether the app has yet to hear of it. */
  settle(): boolean {
    const wanted = this.#wanted();
    const isNews = this.#isNew || (!this.#followsMonth && this.#wouldMove(this.#anchor ?? wanted));
    const first = firstOf(this.months);
    // A change of calendar then keeps the selection in view.
    this.#anchor =
      this.#core.model.selection.days.find((day) => within(day, first)) ??
      clamp(wanted, first.from, first.to);
    this.#isNew = this.#followsMonth = this.#followsValue = false;
    return isNews;
  }

  canPage(direction: number): boolean {
    const { disableNavigation, min, max } = this.#core.model.options;
    const { from, to } = this.span;
    return !disableNavigation && (direction < 0 ? from > min : to < max);
  }

  /** The first day of the month that a button leads to, or nothing at a limit. */
  neighbour(direction: number): Day | undefined {
    if (!this.canPage(direction)) return;
    const { options } = this.#core.model;
    const step = options.pagedNavigation ? options.numberOfMonths : 1;
    const { calendar } = options.locale;
    const { from, to } = firstOf(this.months);
    const day = startOfMonth(calendar, direction < 0 ? from - 1 : to + 1, direction * (step - 1));
    return startOfMonth(calendar, firstDayFor(day, options));
  }

  /** Makes the month of `day` the first. Returns whether the view moved. */
  goTo(day: Day): boolean {
    const moves = !this.#core.model.options.disableNavigation && this.#wouldMove(day);
    if (moves) {
      this.#anchor = day;
      this.#followsMonth = this.#followsValue = false;
      this.#core.hooks.redraw();
      this.emitChange();
    }
    return moves;
  }

  /** Moves no further than it takes to show the month of `day`. */
  bringIn(day: Day): void {
    const { locale, numberOfMonths, pagedNavigation } = this.#core.model.options;
    const { from, to } = this.span;
    const showsLast = day > to !== pagedNavigation;
    if (day < from || day > to) {
      this.goTo(startOfMonth(locale.calendar, day, showsLast ? 1 - numberOfMonths : 0));
    }
  }

  emitChange(): void {
    const { from, to } = this.drawn;
    emit(this.#core.host, 'monthchange', {
      month: toIso(this.span.from),
      from: toIso(from),
      to: toIso(to),
    });
  }

  #wouldMove(day: Day): boolean {
    return !within(firstDayFor(day, this.#core.model.options), firstOf(this.months));
  }

  #wanted(): Day {
    const { selection, options } = this.#core.model;
    const [start] = selection.days;
    const anchor = this.#followsMonth ? options.month : this.#anchor;
    if (anchor === undefined) return start ?? options.today;
    const mustReveal =
      this.#followsValue &&
      !this.#followsMonth &&
      !showsAnyOf(selection, drawnDays(monthsFrom(anchor, options), options));
    return mustReveal ? (start ?? anchor) : anchor;
  }
}
