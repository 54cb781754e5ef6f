import { asDefaultAction } from '../element/after-event.js';
import {
  isComposing,
  isInKeyedWidget,
  type KeyGuard,
  type KeyTaker,
} from '../element/key-guard.js';
import type { FieldHost } from './field-host.js';
import { submitImplicitly } from './implicit-submit.js';
import type { Popup } from './popup.js';

const EVENTS = ['input', 'compositionend', 'keydown', 'keypress', 'pointerdown', 'click'];
/** These move the caret, or go through the browser's suggestions. */
const CARET_KEYS = /^(Arrow|Home$|End$)/;

/** What the user can do to a field. Inputs go by their index. */
export interface FieldActions {
  readonly inputs: HTMLInputElement[];
  edit(index: number, text: string, isComposing: boolean): void;
  /** `isDone` says that the user has finished with the whole field. */
  commit(index: number, isDone: boolean): void;
  clear(): void;
}

/** Hears the keys, the pointer and focus on a field's inputs and buttons. */
export class FieldInput {
  readonly #host: FieldHost;
  readonly #popup: Popup;
  readonly #actions: FieldActions;
  /** The press on the button may open the popup before its click, by `onfocus="showPicker()"`. */
  #wasOpenAtPress: boolean | undefined;

  constructor(host: FieldHost, keys: KeyGuard, popup: Popup, actions: FieldActions) {
    this.#host = host;
    this.#popup = popup;
    this.#actions = actions;
    keys.add(this.#takeKey);
  }

  listen(): void {
    const root = this.#host.renderRoot;
    for (const type of EVENTS) root.addEventListener(type, this);
    // Unlike `focusout`, `blur` comes in time for `change` to precede the host's.
    root.addEventListener('blur', this, true);
  }

  handleEvent(event: Event): void {
    const index = this.#actions.inputs.indexOf(event.target as HTMLInputElement);
    if (event.type === 'blur') this.#onBlur(event as FocusEvent, index);
    else if (index >= 0) this.#onTextEvent(event as KeyboardEvent, index);
    else if (this.#passes(event, '.trigger')) this.#onTriggerEvent(event as MouseEvent);
    else if (event.type === 'click' && this.#passes(event, '.clear')) this.#actions.clear();
  }

  #passes(event: Event, selector: string): boolean {
    return event.composedPath().includes(this.#host.renderRoot.querySelector(selector) as Element);
  }

  readonly #takeKey: KeyTaker = (event, target) => {
    const host = this.#host;
    if (this.#popup.takeKey(event)) return true;
    if (!this.#actions.inputs.includes(target as HTMLInputElement)) return false;
    if (event.key === 'ArrowDown' && event.altKey && host.willValidate) {
      event.preventDefault();
      host.open = true;
      return true;
    }
    return CARET_KEYS.test(event.key) && isInKeyedWidget(host);
  };

  #onTextEvent(event: KeyboardEvent, index: number): void {
    const { type, key, target } = event;
    const host = this.#host;
    if (type === 'input' || type === 'compositionend') {
      this.#actions.edit(index, (target as HTMLInputElement).value, isComposing(event));
    } else if (type === 'keydown' && key === 'Enter' && !isComposing(event)) {
      this.#actions.commit(index, false);
    } else if (type === 'keypress' && key === 'Enter') {
      // Like a native submit, this waits for `keypress`, which a cancelled `keydown` or an IME prevents.
      asDefaultAction(event, () => {
        this.#actions.commit(index, true);
        if (host.form) submitImplicitly(host.form, host);
      });
    }
  }

  #onTriggerEvent(event: MouseEvent): void {
    const host = this.#host;
    if (event.type === 'pointerdown') this.#wasOpenAtPress = host.open;
    if (event.type !== 'click') return;
    // A label around the field would pass the click on.
    event.preventDefault();
    const wasOpen = (event.detail ? this.#wasOpenAtPress : undefined) ?? host.open;
    this.#wasOpenAtPress = undefined;
    if (wasOpen) this.#popup.dismiss('button', event);
    else host.open = true;
  }

  #onBlur({ relatedTarget }: FocusEvent, index: number): void {
    const host = this.#host;
    const next = relatedTarget as Node | null;
    const isDone = !host.renderRoot.contains(next) && !host.contains(next) && !host.open;
    if (index >= 0 || isDone) this.#actions.commit(Math.max(index, 0), isDone);
  }
}
