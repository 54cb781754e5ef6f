import type { ReactiveController } from 'lit';

/** Follows which slots the host's children ask for. */
export class Slots implements ReactiveController {
  names = new Set<string>();
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  #observer: MutationObserver | undefined;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#readNames);
    this.#observer.observe(this.#host, {
      attributeFilter: ['slot'],
      childList: true,
      subtree: true,
    });
    this.#readNames();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  readonly #readNames = (): void => {
    const names = new Set([...this.#host.children].map((child) => child.slot));
    if ([...names].join() === [...this.names].join()) return;
    this.names = names;
    this.#onChange();
  };
}
