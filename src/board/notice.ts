import { make, setText } from '../element/dom.js';
import { placeNotice } from './notice-place.js';
import { elementsOfEvent } from './tile.js';
import type { View } from './view.js';

/** A save may fail while the user is busy, and the next key must not wipe that away unread. */
const LEAST_FAILURE_TIME = 5000;
/** When a server is down, many saves fail at once. */
const MOST_FAILURES = 3;

interface Message {
  texts: string[];
  /** The key of the event that it is about. */
  key: string | undefined;
  isError: boolean;
  /** Until then, in epoch milliseconds, only Escape removes it. */
  staysUntil: number;
}

/** What a move or a selection that is under way has to show. */
export interface InteractionText {
  refusal: string;
  hint: string;
}

/** Shows a refusal or a failed save beside its event, and the keys of an event that is picked up. */
export class Notice {
  /** The live region speaks the same text. */
  readonly element = make('div', { class: 'notice', part: 'notice', 'aria-hidden': 'true' });
  #message: Message | undefined;
  #anchors: (() => Element[]) | undefined;
  #view: View | undefined;
  readonly #announce: (text: string) => void;
  readonly #redraw: () => void;

  constructor(announce: (text: string) => void, redraw: () => void) {
    this.#announce = announce;
    this.#redraw = redraw;
  }

  /** Shows a text until the user's next action. The caller speaks it. */
  showRefusal(text: string, key: string | undefined): void {
    this.#message = { texts: [text], key, isError: true, staysUntil: 0 };
    this.#redraw();
  }

  /** Shows and speaks that an edit was taken back. */
  showFailure(text: string, key: string, isError: boolean): void {
    const old = this.#message;
    const isRecent = old && old.staysUntil > Date.now() && old.key !== key;
    const texts = [...(isRecent ? old.texts : []), text].slice(-MOST_FAILURES);
    this.#message = { texts, key, isError, staysUntil: Date.now() + LEAST_FAILURE_TIME };
    this.#announce(texts.join(' '));
  }

  /** Returns whether a message went. A recent failure goes only if `isAsked`, or if it is about `key`. */
  dismiss(isAsked = false, key?: string): boolean {
    const message = this.#message;
    if (!message || (!isAsked && message.key !== key && message.staysUntil > Date.now()))
      return false;
    this.#message = undefined;
    this.#redraw();
    return true;
  }

  /** Runs after the view has been painted. */
  paint(view: View, { refusal, hint }: InteractionText): void {
    const message = refusal ? undefined : this.#message;
    const key = message?.key;
    const find = (selector: string): Element[] => [...view.element.querySelectorAll(selector)];
    this.#view = view;
    if (refusal) this.#anchors = () => find('.editing, .selection');
    else if (key === undefined) this.#anchors = message && (() => find('.slot:focus'));
    else this.#anchors = () => elementsOfEvent(view.element, key);
    setText(this.element, refusal || (message?.texts.join('\n') ?? hint));
    this.element.classList.toggle('error', !!refusal || !!message?.isError);
    this.place();
  }

  /** Follows its event, as when the view scrolls. */
  readonly place = (): void => {
    if (this.element.textContent && this.#view)
      placeNotice(this.element, this.#anchors?.() ?? [], this.#view.freeArea());
  };
}
