import { make } from '../element/dom.js';
import type { Group } from '../events/groups.js';
import type { Warn } from '../inputs/warnings.js';

/** Turns the `height` of groups into pixels, by having the browser lay each length out once. */
export class GroupHeights {
  readonly #probe: HTMLElement;
  readonly #known = new Map<unknown, number>();
  readonly #warnFor: (property: string) => Warn;

  constructor(parent: Element, warnFor: (property: string) => Warn) {
    this.#probe = make('div', { class: 'ruler' }, parent);
    this.#warnFor = warnFor;
  }

  /** A length in ems or `vh` changes with the page. */
  forget(): void {
    this.#known.clear();
  }

  of(group: Group | undefined): number {
    const height = group?.raw.height;
    if (height == null || height === '') return 0;
    const pixels = this.#known.get(height) ?? this.#measure(height);
    this.#known.set(height, pixels);
    return pixels;
  }

  #measure(height: string | number): number {
    const { style } = this.#probe;
    const isText = typeof height === 'string';
    const length = typeof height === 'number' || (isText && +height) ? `${height}px` : height;
    style.cssText = '';
    // Unlike `height`, this property takes neither `auto` nor a percentage.
    if (typeof length === 'string') style.outlineOffset = style.height = length;
    const isLength = style.outlineOffset && style.height;
    if (!isLength)
      this.#warnFor('groups')(height, 'is not a height. Use a CSS length, such as 4em');
    const pixels = isLength ? this.#probe.offsetHeight : 0;
    style.cssText = '';
    return pixels;
  }
}
