import type { ReactiveController } from 'lit';
import { isWithin, windowOf } from './ancestry.js';
import { activeElementIn } from './tab-stops.js';

/**
 * Acts on a key, and returns whether the page must not hear of it.
 * `target` is what has focus in the element, if anything has.
 */
export type KeyTaker = (event: KeyboardEvent, target: HTMLElement | undefined) => boolean;

/** Safari ends a composition before the key that ends it, and marks that key by its code alone. */
export const isComposing = (event: KeyboardEvent): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  event.isComposing || event.keyCode === 229;

/** Bootstrap's menus have no role. */
export const MENUS = '[role=menu],[role=menubar],.dropdown-menu';

/** These act on the arrow keys. Many look neither into a shadow root nor at `defaultPrevented`. */
const KEYED_WIDGETS = `${MENUS},[role=listbox],[role=toolbar],[role=tree],[role=grid],[role=treegrid],.carousel`;

export const isInKeyedWidget = (host: Element): boolean => isWithin(host, KEYED_WIDGETS);

/**
 * Lets an element take keys before the page hears them. Dialogs and menus listen on `document` in
 * the capture phase, so only the window comes early enough.
 */
export class KeyGuard implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #takers: KeyTaker[] = [];
  #window: Window | undefined;
  /** Some dialogs close as Escape repeats, or is released. */
  #isEscapeTaken = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  add(taker: KeyTaker): void {
    this.#takers.push(taker);
  }

  hostConnected(): void {
    this.#window = windowOf(this.#host);
    this.#window.addEventListener('keydown', this, true);
    this.#window.addEventListener('keyup', this, true);
  }

  hostDisconnected(): void {
    this.#window?.removeEventListener('keydown', this, true);
    this.#window?.removeEventListener('keyup', this, true);
  }

  handleEvent(event: KeyboardEvent): void {
    const isPress = event.type === 'keydown';
    if (event.key === 'Escape' && this.#isEscapeTaken && (event.repeat || !isPress)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (isPress) {
      const target = activeElementIn(this.#host);
      const isTaken = this.#takers.map((take) => take(event, target)).includes(true);
      this.#isEscapeTaken = isTaken && event.key === 'Escape';
      if (isTaken) event.stopImmediatePropagation();
    }
  }
}
