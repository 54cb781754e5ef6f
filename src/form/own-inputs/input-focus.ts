import { afterEvent } from '../../element/after-event.js';

/** Passes focus on to the element when it is meant for an input that the element has taken over. */
export class InputFocus {
  readonly #host: HTMLElement;
  /** The input that had focus, or was about to get it, when it was adopted. */
  #focused: HTMLElement | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Call before an input is adopted. */
  remember(input: HTMLElement): void {
    const { activeElement } = input.getRootNode() as Document;
    if (activeElement === input || (input.autofocus && activeElement === input.ownerDocument.body))
      this.#focused = input;
  }

  /** Call after a render. */
  restore(isShown: boolean): void {
    const input = this.#focused;
    this.#focused = undefined;
    if (!input) return;
    if (!isShown) {
      this.#host.focus();
      return;
    }
    // WebKit drops focus when a date input becomes a text input.
    queueMicrotask(() => {
      const { activeElement, body } = input.ownerDocument;
      if (activeElement === body) input.focus({ preventScroll: true });
    });
  }

  /** A label has passed its click on to an input that is hidden. */
  onHiddenClick(input: EventTarget): void {
    const passOn = (): void => this.#host.focus();
    passOn();
    // WebKit goes on to focus the input, though it is not shown.
    input.addEventListener('focus', passOn);
    afterEvent(this.#host, () => input.removeEventListener('focus', passOn));
  }
}
