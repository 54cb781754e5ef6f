import { windowOf } from '../element/ancestry.js';
import { activeElementIn } from '../element/tab-stops.js';

/** A tap's mouse events follow its `pointerup`, by this long at most. */
const TAP_DELAY = 400;

const EVENTS = ['pointerdown', 'pointerup', 'pointercancel', 'mouseup', 'pointermove', 'keydown'];

/** Tracks whether a pointer is pressed anywhere, while the host has focus and during the click that ends that. */
export class PressWatcher {
  isPressed = false;
  readonly #host: HTMLElement;
  readonly #onRelease: () => void;
  #window: Window | undefined;
  #timer: number | undefined;

  constructor(host: HTMLElement, onRelease: () => void) {
    this.#host = host;
    this.#onRelease = onRelease;
  }

  start(): void {
    this.#window = windowOf(this.#host);
    for (const type of EVENTS) this.#window.addEventListener(type, this, true);
  }

  stop(): void {
    for (const type of EVENTS) this.#window?.removeEventListener(type, this, true);
    this.isPressed = false;
  }

  handleEvent({ type, buttons }: PointerEvent): void {
    if (type === 'pointerdown') {
      clearTimeout(this.#timer);
      this.isPressed = true;
    } else if (type === 'pointerup') this.#timer = setTimeout(this.#release, TAP_DELAY);
    // After a context menu or a `<select>` there is no `pointerup`, so any other event counts as the release.
    else if (type !== 'pointermove' || !buttons) this.#release();
  }

  readonly #release = (): void => {
    const { isPressed } = this;
    this.isPressed = false;
    if (!this.#host.hasAttribute('open') && !activeElementIn(this.#host)) this.stop();
    if (isPressed) this.#onRelease();
  };
}
