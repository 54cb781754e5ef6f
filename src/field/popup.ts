import { windowOf } from '../element/ancestry.js';
import { isComposing } from '../element/key-guard.js';
import { isSimulated } from '../element/simulated.js';
import {
  activeElementIn,
  deepActiveElement,
  entryOf,
  isAtExit,
  isTab,
} from '../element/tab-stops.js';
import type { EmbeddedCalendar } from '../picker/embedded-calendar.js';
import { watchDismissals, type Dismissal } from './dismissals.js';
import type { FieldHost } from './field-host.js';
import { PopupPosition } from './popup-position.js';

/**
 * The host's `open` says what is wanted. The state follows it around each render:
 *
 *     closed → opening → (render) → open → closing → (render) → closed
 *
 * `opening` starts the calendar over, and `open` shows it and gives it focus. `closing` settles the
 * value while the calendar is still there. `closed` returns focus, to a button with its new name.
 */
type State = 'closed' | 'opening' | 'open' | 'closing';

/** What a popup asks of its field. */
export interface PopupOwner {
  /** The field's text inputs. */
  readonly inputs: HTMLElement[];
  /** `input` is the one that the user was in, if any. */
  onOpening(input: HTMLElement | undefined): void;
  onClosing(cause: Dismissal): void;
}

const isRendered = (element: Element): boolean =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

/** Takes the field's popover through its states. */
export class Popup {
  state: State = 'closed';
  readonly #host: FieldHost;
  readonly #calendar: EmbeddedCalendar;
  readonly #owner: PopupOwner;
  #opener: HTMLElement | undefined;
  /** What had focus when the button was pressed. */
  #origin: HTMLElement | undefined;
  #cause: Dismissal = 'app';
  /** While this event is being dispatched, `onclick="showPicker()"` must not undo what it did. */
  #closingEvent: Event | undefined;
  #isFocusDue = false;
  /** These remove the listeners and observers of the open popup. */
  #stops: (() => void)[] = [];

  constructor(host: FieldHost, calendar: EmbeddedCalendar, owner: PopupOwner) {
    this.#host = host;
    this.#calendar = calendar;
    this.#owner = owner;
  }

  open(origin: HTMLElement | undefined): void {
    this.#origin = origin;
    this.#host.open = true;
  }

  /** `event` is the click that closes it, if one does. */
  dismiss(cause: Dismissal, event?: Event): void {
    this.#cause = cause;
    this.#closingEvent = event;
    this.#host.open = false;
  }

  /** Call before a render, or a move of the view. */
  prepare(): void {
    const host = this.#host;
    const isEcho = !!this.#closingEvent?.eventPhase;
    if (host.open && host.isConnected && (isEcho || !host.willValidate)) host.open = false;
    const isWanted = host.open && host.isConnected;

    if (isWanted && this.state === 'closed') {
      this.state = 'opening';
      this.#opener = this.#owner.inputs.find((input) => input === activeElementIn(host));
      this.#owner.onOpening(this.#opener ?? this.#origin);
    } else if (!isWanted && this.state === 'opening') this.state = 'closed';
    else if (!isWanted && this.state === 'open') {
      this.state = 'closing';
      this.#owner.onClosing(this.#cause);
    }
  }

  /** Call after a render. */
  finish(): void {
    if (this.state === 'opening') this.#show();
    else if (this.state === 'closing') this.#hide();
  }

  /** Keeps Tab within the popup, and closes it on Escape. Returns whether the key was one of those. */
  takeKey(event: KeyboardEvent): boolean {
    if (this.state !== 'open' || isComposing(event)) return false;
    // A key that comes before focus has moved in is meant for the popup.
    this.#takeFocus();
    if (event.key === 'Escape') {
      event.preventDefault();
      if (!this.#calendar.stepBack()) this.dismiss('cancel');
      return true;
    }
    if (!isTab(event)) return false;
    const popup = this.#find('.popup');
    const active = popup.matches(':focus-within') && activeElementIn(this.#host);
    if (!event.defaultPrevented && (!active || isAtExit(popup, active, event.shiftKey))) {
      event.preventDefault();
      entryOf(popup, event.shiftKey)?.focus({ focusVisible: true });
    }
    return true;
  }

  #find(selector: string): HTMLElement {
    return this.#host.shadowRoot?.querySelector(selector) as HTMLElement;
  }

  #show(): void {
    const view = windowOf(this.#host);
    this.state = 'open';
    this.#cause = 'app';
    const popup = this.#find('.popup');
    const anchor = this.#find('.field');
    const watched = { host: this.#host, inside: [popup, this.#find('.trigger')] };
    this.#stops = [watchDismissals(watched, (cause) => this.dismiss(cause))];
    if (!isSimulated()) this.#stops.push(this.#float(popup, anchor));

    this.#isFocusDue = true;
    // Firefox on Linux reports a new dialog after the focus in it, which takes Orca out of focus
    // mode. With a frame between them, they come in the right order.
    if (this.#calendar.isByKey && /Linux.*Firefox/.test(navigator.userAgent))
      view.requestAnimationFrame(() => view.requestAnimationFrame(this.#takeFocus));
    else this.#takeFocus();
    this.#emitToggle('closed', 'open');
  }

  /** Shows the popover by its anchor, until the returned function is called. */
  #float(popup: HTMLElement, anchor: HTMLElement): () => void {
    const view = windowOf(anchor);
    const position = new PopupPosition(popup, anchor);
    let frame = 0;
    // Any ancestor can scroll or move, in any shadow root, so no event is enough.
    const follow = (): void => {
      if (!popup.matches(':popover-open') && popup.isConnected) {
        popup.showPopover();
        // Firefox hides a popover whose host is moved, and so drops its focus.
        if (frame) this.#calendar.focus();
      }
      this.#calendar.keepLayout();
      if (isRendered(anchor)) position.update();
      else this.dismiss('anchor');
      frame = view.requestAnimationFrame(follow);
    };
    let wasSeen = false;
    const observer = new view.IntersectionObserver((entries) => {
      for (const { isIntersecting } of entries) {
        if (wasSeen && !isIntersecting) this.dismiss('anchor');
        wasSeen = isIntersecting;
      }
    });
    anchor.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    follow();
    observer.observe(anchor);
    return () => {
      view.cancelAnimationFrame(frame);
      observer.disconnect();
      if (popup.isConnected) popup.togglePopover(false);
    };
  }

  readonly #takeFocus = (): void => {
    const isDue = this.state === 'open' && this.#isFocusDue;
    this.#isFocusDue = false;
    if (isDue) this.#calendar.focus();
  };

  #hide(): void {
    const host = this.#host;
    this.state = 'closed';
    if (this.#isFocusFree) {
      // Chromium's own return of focus is not spoken.
      this.#calendar.focus(this.#opener ?? this.#find('.trigger'), { preventScroll: true });
      // Returning focus must not make `onfocus="showPicker()"` open it again.
      if (this.#cause !== 'app') host.open = false;
    }
    this.#opener = this.#origin = undefined;
    for (const stop of this.#stops) stop();
    this.#emitToggle('open', 'closed');
    // If the app reopens it in a `toggle` listener, that is deliberate.
    if (host.open) this.#closingEvent = undefined;
  }

  /** A control that the user or the app has focused keeps its focus. */
  get #isFocusFree(): boolean {
    if (this.#cause === 'focus') return false;
    const own = activeElementIn(this.#host);
    if (own) return !this.#owner.inputs.includes(own);
    const active = deepActiveElement(this.#host.ownerDocument);
    return !active || active.tabIndex < 0 || active.localName === 'dialog';
  }

  #emitToggle(oldState: string, newState: string): void {
    const states = { oldState, newState };
    this.#host.dispatchEvent(
      isSimulated()
        ? Object.assign(new Event('toggle'), states)
        : new ToggleEvent('toggle', states),
    );
  }
}
