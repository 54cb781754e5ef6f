import type { Point, View } from './view.js';

/** How far, in pixels, a pointer may move during a click or a long press. */
export const SLOP = { mouse: 4, touch: 10 };
/** How long a finger must press before it drags instead of scrolling. */
const LONG_PRESS_TIME = 350;
/** The band along the view's edges in which it scrolls, and its top speed a frame, in pixels. */
const EDGE = 32;
const TOP_SPEED = 18;

export interface DragListener {
  begin(): void;
  move(point: Point): void;
  /** `isCancelled` when the browser took the pointer away. */
  end(isCancelled: boolean): void;
}

export const distance = (a: Point, b: Point): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** How fast to scroll for a pointer at `at`, in a view that runs from `low` to `high`. */
function speedAt(at: number, low: number, high: number): number {
  const depth = Math.max(0, at - (high - EDGE)) - Math.max(0, low + EDGE - at);
  return Math.max(-TOP_SPEED, Math.min(depth / 3, TOP_SPEED));
}

/** One press of a pointer, which becomes a drag when it moves or, for a finger, after a long press. */
export class Drag {
  hasBegun = false;
  #hasMoved = false;
  #point: Point;
  #timer: number | undefined;
  #frame = 0;
  readonly #press: PointerEvent;
  readonly #view: View;
  readonly #listener: DragListener;
  readonly #scrollsDown: () => boolean;
  readonly #listeners = new AbortController();

  constructor(press: PointerEvent, view: View, listener: DragListener, scrollsDown: () => boolean) {
    this.#press = this.#point = press;
    this.#view = view;
    this.#listener = listener;
    this.#scrollsDown = scrollsDown;

    const options = { signal: this.#listeners.signal, capture: true, passive: false };
    const page = view.element.ownerDocument;
    page.addEventListener('pointermove', this.#onMove, options);
    page.addEventListener('pointerup', this.#onEnd, options);
    page.addEventListener('pointercancel', this.#onEnd, options);
    page.addEventListener('dragstart', (event) => event.preventDefault(), options);
    page.addEventListener('contextmenu', this.#onContextMenu, options);
    // The wheel moves the view or the page under a pointer that is at rest.
    for (const target of [page, view.scroller])
      target.addEventListener('scroll', this.#onScroll, options);
    // A touch stays with its first target, even if that leaves the page. A pen may send touches too.
    press.target?.addEventListener('touchmove', this.#keepFromBrowser, options);
    if (press.pointerType === 'touch')
      this.#timer = setTimeout(() => this.#begin(), LONG_PRESS_TIME);
  }

  stop(): void {
    this.#listeners.abort();
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
  }

  #begin(): void {
    this.hasBegun = true;
    try {
      // Without this, a release over an iframe is never heard.
      if (this.#press.pointerType !== 'touch')
        this.#view.scroller.setPointerCapture(this.#press.pointerId);
    } catch {
      // A script's own events have no real pointer.
    }
    this.#listener.begin();
  }

  readonly #onScroll = (): void => {
    if (this.hasBegun && this.#hasMoved) this.#listener.move(this.#point);
  };

  readonly #keepFromBrowser = (event: Event): void => {
    const isOurs = this.hasBegun || this.#press.pointerType === 'pen';
    if (isOurs && event.cancelable) event.preventDefault();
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
    // The button was released where the page could not hear it, as over an iframe.
    if (event.isTrusted && !isTouch && !event.buttons) {
      this.#onEnd(event);
      return;
    }
    this.#hasMoved ||=
      distance(event, press) > SLOP[press.pointerType === 'mouse' ? 'mouse' : 'touch'];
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
    const isCancelled = event.type === 'pointercancel';
    // A scroll may not have been reported yet.
    if (!isCancelled) this.#onScroll();
    this.stop();
    if (this.hasBegun) this.#listener.end(isCancelled);
  };

  /** Runs in every frame for as long as the pointer is near an edge. */
  readonly #scroll = (): void => {
    const { scroller } = this.#view;
    const { left, right, top, bottom } = this.#view.freeArea();
    const { innerWidth, innerHeight } = scroller.ownerDocument.defaultView ?? window;
    const { clientX, clientY } = this.#point;
    const { scrollLeft, scrollTop } = scroller;
    // The window may cut the view short.
    const across = speedAt(clientX, Math.max(left, 0), Math.min(right, innerWidth));
    const down = this.#scrollsDown()
      ? speedAt(clientY, Math.max(top, 0), Math.min(bottom, innerHeight))
      : 0;
    this.#frame = (across || down) && requestAnimationFrame(this.#scroll);
    scroller.scrollLeft += across;
    scroller.scrollTop += down;
    if (scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop)
      this.#listener.move(this.#point);
  };
}
