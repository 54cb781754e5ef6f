import { afterEvent } from './after-event.js';
import type { KeyGuard, KeyTaker } from './key-guard.js';
import { activeElementIn, entryOf, isAtExit, isTab } from './tab-stops.js';

/**
 * Lets Tab reach every control of an element inside a dialog's focus trap. Traps search the light DOM for tab stops,
 * take the host for a single one, and call its `focus()` as they go round.
 */
export class TrapSupport {
  readonly #host: HTMLElement;
  /** The Tab that the page is acting on. */
  #tab: KeyboardEvent | undefined;
  #hasAddedTabindex = false;

  constructor(host: HTMLElement, keys: KeyGuard) {
    this.#host = host;
    keys.add(this.#onKey);
  }

  /** Where focus enters, if a trap is taking Tab round to the element. */
  get entry(): HTMLElement | undefined {
    return this.#tab && entryOf(this.#host, this.#tab.shiftKey);
  }

  readonly #onKey: KeyTaker = (event, target) => {
    if (!isTab(event)) return false;
    this.#markAsStop();
    // A trap must not hear of a Tab that stays within the element.
    if (target && event.isTrusted && !isAtExit(this.#host, target, event.shiftKey)) return true;
    this.#tab = event;
    afterEvent(this.#host, () => {
      // A held key has begun again by now.
      if (this.#tab !== event) return;
      this.#tab = undefined;
      // focus-trap knows the host alone, and puts focus back when it leaves from within.
      if (target && event.isTrusted && !event.defaultPrevented && activeElementIn(this.#host))
        this.#host.dispatchEvent(new KeyboardEvent('keydown', event));
    });
    return false;
  };

  /** Most traps look for the attribute. It waits for a Tab, since it would upset hydration. */
  #markAsStop(): void {
    const host = this.#host;
    if (host.matches(':disabled')) {
      if (this.#hasAddedTabindex) host.removeAttribute('tabindex');
      this.#hasAddedTabindex = false;
    } else if (!host.hasAttribute('tabindex') && host.tabIndex === 0) {
      host.setAttribute('tabindex', '0');
      this.#hasAddedTabindex = true;
    }
  }
}
