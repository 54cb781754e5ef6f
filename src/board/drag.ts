import type { Point, View } from './view.js';

/** How far, in pixels, a pointer may stray and still click or rest. */
const SLOP = { mouse: 4, touch: 10 };
/** How long a finger rests before it drags instead of scrolling. */
const REST_TIME = 350;
/** The band along the view's edges in which it scrolls, and its top speed a frame, in pixels. */
const EDGE = 32;
const TOP_SPEED = 18;

export interface DragListener {
  begin(): void;
  move(point: Point): void;
  /** `isCancelled` when the browser took the pointer away. */
  end(isCancelled: boolean): void;
}

/** How fast to scroll for a pointer at `at`, in a view that runs from `low` to `high`. */
function speedAt(at: number, low: number, high: number): number {
  const depth = Math.max(0, at - (high - EDGE)) - Math.max(0, low + EDGE - at);
  return Math.max(-TOP_SPEED, Math.min(depth / 3, TOP_SPEED));
}

/** One press of a pointer, which becomes a drag if it moves or, for a finger, first rests. */
export class Drag {
  hasBegun = false;
  #hasMoved = false;
  #point: Point;
  #timer: number | undefined;
  #frame = 0;
  readonly #press: PointerEvent;
  readonly #currentView: View;
  readonly #listener: DragListener;
  readonly #scrollsDown: boolean;
  readonly #listeners = new AbortController();

  constructor(
    press: PointerEvent,
    currentView: View,
    listener: DragListener,
    scrollsDown: boolean,
  ) {
    this.#press = this.#point = press;
    this.#currentView = currentView;
    this.#listener = listener;
    this.#scrollsDown = scrollsDown;

    const options = { signal: this.#listeners.signal, capture: true, passive: false };
    const page = currentView.element.ownerDocument;
    page.addEventListener('pointermove', this.#onMove, options);
    page.addEventListener('pointerup', this.#onEnd, options);
    page.addEventListener('pointercancel', this.#onEnd, options);
    page.addEventListener('dragstart', (event) => event.preventDefault(), options);
    page.addEventListener('contextmenu', this.#onContextMenu, options);
    if (press.pointerType !== 'touch') return;
    // A touch stays with its first target, even if that leaves the page.
    press.target?.addEventListener('touchmove', this.#keepFromBrowser, options);

    this.#timer = setTimeout(() => this.#begin(), REST_TIME);
  }

  stop(): void {
    this.#listeners.abort();
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
  }

  #begin(): void {
    this.hasBegun = true;
    this.#listener.begin();
  }

  readonly #keepFromBrowser = (event: Event): void => {
    if (this.hasBegun && event.cancelable) event.preventDefault();
  };

  /** Once a menu has opened, the release of the button is never heard. */
  readonly #onContextMenu = (event: Event): void => {
    if (this.hasBegun) event.preventDefault();
    else this.stop();
  };

  readonly #onMove = (event: PointerEvent): void => {
    const press = this.#press;
    if (event.pointerId !== press.pointerId) return;
    const isTouch = press.pointerType === 'touch';
    const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
    this.#hasMoved ||= distance > SLOP[isTouch ? 'touch' : 'mouse'];
    if (!this.#hasMoved) return;
    this.#point = event;
    if (!this.hasBegun && isTouch) {
      this.stop();
      return;
    }
    if (!this.hasBegun) this.#begin();
    this.#frame ||= requestAnimationFrame(this.#scroll);
    this.#listener.move(event);
  };

  readonly #onEnd = (event: PointerEvent): void => {
    if (event.pointerId !== this.#press.pointerId) return;
    this.stop();
    if (this.hasBegun) this.#listener.end(event.type === 'pointercancel');
  };

  /** Runs in every frame for as long as the pointer is near an edge. */
  readonly #scroll = (): void => {
    const { scroller } = this.#currentView;
    const { left, right, top, bottom } = this.#currentView.freeArea();
    const { innerWidth, innerHeight } = scroller.ownerDocument.defaultView ?? window;
    const { clientX, clientY } = this.#point;
    const { scrollLeft, scrollTop } = scroller;
    // The window may cut the view short.
    const across = speedAt(clientX, Math.max(left, 0), Math.min(right, innerWidth));
    const down = this.#scrollsDown
      ? speedAt(clientY, Math.max(top, 0), Math.min(bottom, innerHeight))
      : 0;
    this.#frame = (across || down) && requestAnimationFrame(this.#scroll);
    scroller.scrollLeft += across;
    scroller.scrollTop += down;
    if (scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop)
      this.#listener.move(this.#point);
  };
}
