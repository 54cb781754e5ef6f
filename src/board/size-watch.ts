import { windowOf } from '../element/ancestry.js';

const sizeOf = (element: HTMLElement): string => `${element.offsetWidth} ${element.offsetHeight}`;

/** Calls back, before the browser paints, when an element's size is no longer the one that was measured. */
export class SizeWatch {
  #stop: (() => void) | undefined;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Replaces what is watched. Watching ends at the first change. */
  watch(elements: [HTMLElement, ...HTMLElement[]]): void {
    this.stop();
    const page = windowOf(elements[0]);
    // A test runner's DOM may have no layout.
    if (!(page as Partial<typeof page>).ResizeObserver) return;
    const sizes = elements.map(sizeOf);
    const observer = new page.ResizeObserver(() => {
      if (elements.every((element, index) => sizeOf(element) === sizes[index])) return;
      this.stop();
      this.#onChange();
    });
    // Observing from within an observer's callback would give the page a ResizeObserver loop error.
    const frame = page.requestAnimationFrame(() => {
      for (const element of elements) observer.observe(element);
    });
    this.#stop = () => {
      page.cancelAnimationFrame(frame);
      observer.disconnect();
    };
  }

  stop(): void {
    this.#stop?.();
  }
}
