import type { LitElement } from 'lit';

/**
 * Honours `defer-hydration`. Until a framework removes that attribute, the element draws nothing and
 * shows its children as the server wrote them, since any change to them would be a hydration error.
 */
export class HydrationHold {
  readonly #host: LitElement;
  #slot: HTMLElement | undefined;

  constructor(host: LitElement) {
    this.#host = host;
  }

  get isHeld(): boolean {
    return !this.#host.hasUpdated && this.#host.hasAttribute('defer-hydration');
  }

  /** Call before a render. Returns whether the render may go ahead. */
  update(): boolean {
    const { isHeld } = this;
    const { renderRoot, ownerDocument } = this.#host;
    if (isHeld) this.#slot ??= renderRoot.appendChild(ownerDocument.createElement('slot'));
    else this.#slot?.remove();
    return !isHeld;
  }
}
