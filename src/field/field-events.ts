import { afterEvent, asDefaultAction } from '../element/after-event.js';
import {
  isComposing,
  isInKeyedWidget,
  type KeyGuard,
  type KeyTaker,
} from '../element/key-guard.js';
import { activeElementIn } from '../element/tab-stops.js';
import { submitImplicitly } from '../form/implicit-submit.js';
import type { FieldHost } from './field-host.js';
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
  redraw(): void;
  /** The clear button was pressed. */
  onClearClick(): void;
}

/** Handles the keys, the pointer and focus on a field's inputs and buttons. */
export class FieldEvents {
  /**
   * The input whose text has changed, while the page's listeners hear of that before we do. A render
   * that they cause must not write the old text back.
   */
  editedInput: EventTarget | null = null;
  readonly #host: FieldHost;
  readonly #popup: Popup;
  readonly #actions: FieldActions;
  /** The press on the button may open the popup before its click, by `onfocus="showPicker()"`. */
  #wasOpenAtPress: boolean | undefined;
  /** What had focus before the press on the button took it. */
  #isAfterInnerClick = false;
  #focusedAtPress: HTMLElement | undefined;

  constructor(host: FieldHost, keys: KeyGuard, popup: Popup, actions: FieldActions) {
    this.#host = host;
    this.#popup = popup;
    this.#actions = actions;
    keys.add(this.#takeKey);
    host.addEventListener('click', this.#onHostClick);
    for (const type of ['beforeinput', 'input'])
      host.addEventListener(type, this.#onEditStart, true);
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
    else if (event.type === 'click' && this.#passes(event, '.clear')) this.#actions.onClearClick();
  }

  #passes(event: Event, selector: string): boolean {
    return event.composedPath().includes(this.#host.renderRoot.querySelector(selector) as Element);
  }

  readonly #onEditStart = (event: Event): void => {
    const [input] = event.composedPath();
    if (!event.isTrusted || this.editedInput) return;
    if (!this.#actions.inputs.includes(input as HTMLInputElement)) return;
    this.editedInput = input as HTMLInputElement;
    afterEvent(this.#host, () => {
      // The edit was cancelled, or a listener stopped its event.
      if (this.editedInput) this.#actions.redraw();
      this.editedInput = null;
    });
  };

  /** Labels and Testing Library click the element itself, and expect its input to take focus. */
  readonly #onHostClick = (event: Event): void => {
    const host = this.#host;
    if (event.composedPath()[0] !== host) {
      // WebKit lets a label around the field repeat the click on a day that has left with the popup.
      this.#isAfterInnerClick = true;
      afterEvent(host, () => (this.#isAfterInnerClick = false));
      return;
    }
    if (host.open || (event.isTrusted && this.#isAfterInnerClick)) return;
    if (!this.#actions.inputs.includes(activeElementIn(host) as HTMLInputElement)) host.focus();
  };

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
      this.editedInput = null;
      this.#actions.edit(index, (target as HTMLInputElement).value, isComposing(event));
    } else if (type === 'keydown' && key === 'Enter' && !isComposing(event)) {
      this.#actions.commit(index, false);
    } else if (type === 'keypress' && key === 'Enter') {
      // Like a native submit, this waits for `keypress`, which a cancelled `keydown` or an IME prevents.
      asDefaultAction(event, () => {
        this.#actions.commit(index, true);
        if (!host.form) return;
        // Testing Library would submit an own input's form a second time.
        if (!event.isTrusted) event.preventDefault();
        submitImplicitly(host.form, host);
      });
    }
  }

  #onTriggerEvent(event: MouseEvent): void {
    const host = this.#host;
    if (event.type === 'pointerdown') {
      this.#wasOpenAtPress = host.open;
      this.#focusedAtPress = activeElementIn(host);
    }
    if (event.type !== 'click') return;
    // A label around the field would pass the click on.
    event.preventDefault();
    const wasOpen = (event.detail ? this.#wasOpenAtPress : undefined) ?? host.open;
    this.#wasOpenAtPress = undefined;
    if (wasOpen) this.#popup.dismiss('button', event);
    else this.#popup.open(event.detail ? this.#focusedAtPress : undefined);
  }

  #onBlur({ relatedTarget }: FocusEvent, index: number): void {
    const host = this.#host;
    const next = relatedTarget as Node | null;
    const isDone = !host.renderRoot.contains(next) && !host.contains(next) && !host.open;
    if (index >= 0 || isDone) this.#actions.commit(Math.max(index, 0), isDone);
  }
}
