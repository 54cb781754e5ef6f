import { nothing, render, type RootPart } from 'lit';
import { isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';
import { attempt } from '../inputs/attempt.js';
import { kindOf } from '../inputs/kind-of.js';
import { isSameList } from '../inputs/same-list.js';
import type { Warn } from '../inputs/warnings.js';
import { renderText } from './render-text.js';

export const flagsOf = (names: readonly string[]): Partial<Record<string, true>> =>
  Object.fromEntries(names.map((name) => [name, true]));

const isBlank = (item: unknown): boolean => (!item && item !== 0) || item === nothing;

const isText = (item: unknown): item is string | number =>
  typeof item === 'string' || typeof item === 'number';

const isContent = (item: unknown): boolean =>
  !!(item as Partial<Node>).nodeType ||
  isText(item) ||
  isTemplateResult(item) ||
  isDirectiveResult(item);

/** Shows what the app's `render…` functions return. */
export class Content {
  readonly #shown = new Map<HTMLElement, RootPart>();
  readonly #answers = new WeakMap<HTMLElement, { inputs: unknown[]; isFilled: boolean }>();
  readonly #warnFor: (property: string) => Warn;

  constructor(warnFor: (property: string) => Warn) {
    this.#warnFor = warnFor;
  }

  /**
   * Renders what `produce` returns into `holder`, and returns whether there is anything to show.
   * It is called again only when `inputs` differ, so that the app's nodes stay. `property` names
   * the app's function in a warning. A function or a template that throws gives no content.
   */
  fill(holder: HTMLElement, property: string, inputs: unknown[], produce: () => unknown): boolean {
    const last = this.#answers.get(holder);
    if (last && isSameList(last.inputs, inputs)) return last.isFilled;
    const given = [attempt(produce)].flat().filter((item) => !isBlank(item));
    const stray = given.find((item) => !isContent(item));
    if (stray) {
      const problem = Object.hasOwn(stray, '$$typeof')
        ? 'is a React element. Use the components of day-picker-element/react, which draw it'
        : 'is not content. Return a string, a Node or a Lit template';
      this.#warnFor(property)(kindOf(stray), problem);
    }
    const items = given
      .filter(isContent)
      .map((item) => (isText(item) ? renderText(String(item)) : item));
    const part = items.length ? attempt(() => render(items, holder)) : undefined;
    if (part) this.#shown.set(holder, part);
    else if (items.length || last?.isFilled) this.clear(holder);
    this.#answers.set(holder, { inputs, isFilled: !!part });
    return !!part;
  }

  /** Empties a holder that `fill` has filled, and disconnects the async directives in it. */
  clear(holder: HTMLElement): void {
    render(nothing, holder);
    this.#shown.delete(holder);
    this.#answers.delete(holder);
  }

  /** The elements that hold content, whose size may change at any time. */
  get holders(): HTMLElement[] {
    return [...this.#shown.keys()];
  }

  /** Tells async directives whether they are on the page, and forgets what has left `root`. */
  sweep(root: Pick<Node, 'contains'>): void {
    for (const [holder, part] of this.#shown) {
      part.setConnected(holder.isConnected);
      if (root.contains(holder)) continue;
      this.#shown.delete(holder);
      this.#answers.delete(holder);
    }
  }
}
