const sizeOf = (element: HTMLElement): string => `${element.offsetWidth} ${element.offsetHeight}`;

/** Tells when an element no longer has the size that a layout was made for. */
export class SizeWatch {
  #sizes = new Map<HTMLElement, string>();
  #observer: ResizeObserver | undefined;
  #frame = 0;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Watches these alone, from the sizes that they have now. */
  watch(elements: readonly HTMLElement[]): void {
    // A test runner's DOM may have no layout.
    if (typeof ResizeObserver === 'undefined') return;
    const observer = (this.#observer ??= new ResizeObserver(this.#check));
    const old = this.#sizes;
    this.#sizes = new Map(elements.map((element) => [element, sizeOf(element)]));
    for (const element of old.keys()) if (!this.#sizes.has(element)) observer.unobserve(element);
    for (const element of elements) if (!old.has(element)) observer.observe(element);
  }

  stop(): void {
    this.watch([]);
    if (this.#frame) cancelAnimationFrame(this.#frame);
  }

  readonly #check = (): void => {
    if ([...this.#sizes].every(([element, size]) => sizeOf(element) === size)) return;
    // A layout within the observer's own turn would be reported to the page as an error.
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.#onChange);
  };
}
