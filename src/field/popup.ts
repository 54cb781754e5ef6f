import type { EmbeddedCalendar } from '../picker/embedded-calendar.js';
import { deepActiveElement } from './focus-trap.js';
import { place } from './placement.js';

/** Shows and hides the popover around a render, and moves focus in and back. */
export class Popup {
  isShown = false;
  /** Where focus returns, if not to the button. */
  opener: HTMLElement | undefined;
  #frame = 0;
  #isFocusDue = false;
  #isPrepared = false;
  readonly #host: HTMLElement;
  readonly #calendar: EmbeddedCalendar;

  constructor(host: HTMLElement, calendar: EmbeddedCalendar) {
    this.#host = host;
    this.#calendar = calendar;
  }

  #find(selector: string): HTMLElement {
    return this.#host.shadowRoot?.querySelector(selector) as HTMLElement;
  }

  /** Starts the view over, once for each opening. Call before a render, or a move of the view. */
  prepare(isOpen: boolean): void {
    if (isOpen && !this.#isPrepared) this.#calendar.restart();
    this.#isPrepared = isOpen;
  }

  /** Call after the first render of the calendar. */
  show(): void {
    const popup = this.#find('.popup');
    // Any ancestor can scroll or move, in any shadow root, so no event would do.
    const follow = (): void => {
      const field = this.#find('.field');
      // WebKit leaves a popover open when the dialog around it closes.
      if (field.getClientRects().length) place(popup, field);
      else this.#host.removeAttribute('open');
      this.#frame = requestAnimationFrame(follow);
    };
    this.isShown = true;
    popup.showPopover();
    follow();
    this.#isFocusDue = true;
    // Firefox on Linux reports a new dialog after the focus in it, which takes Orca out of focus
    // mode. With a frame between them, they come in the right order.
    if (this.#calendar.isByKey && /Linux.*Firefox/.test(navigator.userAgent))
      requestAnimationFrame(() => requestAnimationFrame(this.takeFocus));
    else this.takeFocus();
    this.#emitToggle('closed', 'open');
  }

  /** Moves focus into the calendar, if that is still to be done. Returns whether it was. */
  readonly takeFocus = (): boolean => {
    const isDue = this.isShown && this.#isFocusDue;
    this.#isFocusDue = false;
    if (isDue) this.#calendar.focus();
    return isDue;
  };

  /** Call once the button has its new name, which is spoken as focus returns. */
  hide(): void {
    const popup = this.#find('.popup');
    const active = deepActiveElement();
    // A click outside on another control keeps its focus.
    const isElsewhere =
      active &&
      active.tabIndex >= 0 &&
      active.localName !== 'dialog' &&
      !this.#host.contains((this.#host.getRootNode() as Document).activeElement);
    cancelAnimationFrame(this.#frame);
    this.isShown = false;
    // Chromium's own return of focus is not spoken.
    if (!isElsewhere && !this.#host.shadowRoot?.activeElement?.matches('input'))
      this.#calendar.focus(this.opener ?? this.#find('.trigger'));
    this.opener = undefined;
    if (popup.matches(':popover-open')) popup.hidePopover();
    this.#emitToggle('open', 'closed');
  }

  #emitToggle(oldState: string, newState: string): void {
    this.#host.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
  }
}
