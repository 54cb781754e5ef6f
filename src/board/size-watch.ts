import { windowOf } from '../element/ancestry.js';

const sizeOf = (element: HTMLElement): string => `${element.offsetWidth} ${element.offsetHeight}`;

/** Tells, before the browser paints, that an element no longer has the size that a layout was made for. */
export class SizeWatch {
  #stop: (() => void) | undefined;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Watches these alone, from the sizes that they have now, until one changes. */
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
    // To begin within an observer's own turn would be reported to the page as an error.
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
