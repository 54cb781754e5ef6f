import { isSameList } from '../inputs/same-list.js';
import { isRightToLeft } from '../element/dom.js';
import type { Interval } from '../events/placement.js';
import type { TimeWindow } from './time-window.js';

/** How many screens can be scrolled to either side before more time is added. */
const SCREENS = 10;
/** How long it waits after a scroll, for the next turn of a wheel. */
const PAUSE = 150;

/**
 * Ties the time in view to the browser's own scroll position. More time is added once a scroll has
 * ended, since that would stop its momentum, or move the scrollbar from under the pointer.
 */
export class TimeScroll {
  /** All that can be scrolled to for now, as instants. */
  extent!: Interval;
  isScrolling = false;
  #left = 0;
  #width = 1;
  /** The length in view. It is kept here, since rounding would change it a little at each scroll. */
  #length = 1;
  #isRightToLeft = false;
  /** What the scroll position stands for. */
  #placed: unknown[] = [];
  #timer: number | undefined;
  readonly #scroller: HTMLElement;
  readonly #window: TimeWindow;
  readonly #redraw: () => void;

  constructor(scroller: HTMLElement, window: TimeWindow, redraw: () => void) {
    this.#scroller = scroller;
    this.#window = window;
    this.#redraw = redraw;
    scroller.addEventListener('scroll', this.#onScroll);
    scroller.addEventListener('scrollend', this.#onEnd);
  }

  /** The browser forgets the position of what is hidden or moved. */
  invalidate(): void {
    this.#placed = [];
  }

  /** Scrolls to the time in view, unless it is there. `resize` gets the new width of the extent. */
  place(width: number, resize: (width: number) => void): void {
    const window = this.#window;
    const scroller = this.#scroller;
    this.#width = width;
    this.#isRightToLeft = isRightToLeft(scroller);
    if (isSameList(this.#state, this.#placed)) return;
    this.#placed = this.#state;
    this.extent = window.widened(SCREENS);
    this.#length = window.length;

    const pixelsTo = (end: number): number =>
      (window.axis.lengthOf({ start: this.extent.start, end }) * width) / this.#length;
    resize(pixelsTo(this.extent.end));
    const left = Math.round(pixelsTo(window.range.start));
    scroller.scrollLeft = this.#isRightToLeft ? -left : left;
    this.#left = Math.abs(scroller.scrollLeft);
  }

  /** Takes the time in view from the scroll position. */
  follow(): void {
    const window = this.#window;
    const scroller = this.#scroller;
    const left = Math.abs(scroller.scrollLeft);
    const isKnown = isSameList(this.#state, this.#placed);
    const isTurned = isRightToLeft(scroller) !== this.#isRightToLeft;
    if (left === this.#left || !isKnown || isTurned || !scroller.clientWidth) return;
    // Printing resets the scroll position.
    if (matchMedia('print').matches) return;
    this.#left = left;
    // `scrollLeft` may stop a fraction of a pixel short of the end.
    const isAtEnd = left > scroller.scrollWidth - scroller.clientWidth - 1;
    const start = isAtEnd
      ? window.axis.advance(this.extent.end, -this.#length)
      : window.axis.advance(this.extent.start, (left * this.#length) / this.#width);
    window.showFrom(start, this.#length);
    this.#placed = this.#state;
  }

  get #state(): unknown[] {
    const { range, bounds, axis } = this.#window;
    const { start, end } = range;
    return [start, end, bounds.start, bounds.end, axis.hidden, this.#width, this.#isRightToLeft];
  }

  readonly #onScroll = (): void => {
    this.isScrolling = true;
    this.follow();
    this.#redraw();
    clearTimeout(this.#timer);
    // Older browsers do not tell the end of a scroll.
    if (!('onscrollend' in this.#scroller)) this.#onEnd();
  };

  readonly #onEnd = (): void => {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onRest, PAUSE);
  };

  readonly #onRest = (): void => {
    this.isScrolling = false;
    const { start, end } = this.#window.widened(SCREENS / 2);
    if (start < this.extent.start || end > this.extent.end) this.invalidate();
    this.#redraw();
  };
}
