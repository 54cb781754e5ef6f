import { ancestryOf } from '../element/ancestry.js';
import type { Controller } from '../element/services.js';

/** Focuses an `autofocus` host in the cases where the browser does not. */
export class Autofocus implements Controller {
  readonly #host: HTMLElement;
  #observer: MutationObserver | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  hostConnected(): void {
    // A dialog that opens does not look into a host that delegates its focus.
    for (const dialog of ancestryOf(this.#host).filter(({ localName }) => localName === 'dialog')) {
      this.#observer ??= new MutationObserver(this.#onDialogToggle);
      this.#observer.observe(dialog, { attributeFilter: ['open'] });
    }
  }

  hostMoved(): void {
    this.hostDisconnected();
    this.hostConnected();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** The browser may have looked for something to focus before the element had rendered. */
  catchUp(): void {
    const { activeElement, body } = this.#host.ownerDocument;
    if (this.#host.autofocus && activeElement === body) this.#host.focus();
  }

  readonly #onDialogToggle = (records: MutationRecord[]): void => {
    const isShown = records.some(({ target }) => (target as HTMLDialogElement).open);
    if (isShown && this.#host.autofocus) this.#host.focus();
  };
}
