import { nothing, render, type RootPart } from 'lit';
import { isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';
import { attempt } from '../inputs/attempt.js';
import { kindOf } from '../inputs/kind-of.js';
import type { Warn } from '../inputs/warnings.js';

export const flagsOf = (names: readonly string[]): Partial<Record<string, true>> =>
  Object.fromEntries(names.map((name) => [name, true]));

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Shows what the app's `render…` functions return. */
export class Content {
  readonly #shown = new Map<HTMLElement, RootPart>();
  readonly #answers = new WeakMap<HTMLElement, { inputs: unknown[]; isFilled: boolean }>();
  readonly #warnFor: (property: string) => Warn;

  constructor(warnFor: (property: string) => Warn) {
    this.#warnFor = warnFor;
  }

  /**
   * Returns whether there is anything to show. The app is asked again only when `inputs` differ, so
   * that its nodes stay. `property` names its function in a warning.
   */
  fill(holder: HTMLElement, property: string, inputs: unknown[], produce: () => unknown): boolean {
    const last = this.#answers.get(holder);
    if (last && isSameList(last.inputs, inputs)) return last.isFilled;
    const items = [attempt(produce)].flat().filter((item) => {
      if (item === 0) return true;
      if (!item || item === nothing) return false;
      const isContent =
        typeof item === 'string' ||
        typeof item === 'number' ||
        isTemplateResult(item) ||
        isDirectiveResult(item) ||
        !!(item as Partial<Node>).nodeType;
      if (!isContent) {
        const problem = 'is not content. Return a string, a Node or a Lit template';
        this.#warnFor(property)(kindOf(item), problem);
      }
      return isContent;
    });
    if (items.length || holder.firstChild) this.#shown.set(holder, render(items, holder));
    this.#answers.set(holder, { inputs, isFilled: items.length > 0 });
    return items.length > 0;
  }

  /** The elements that hold content, whose size may change at any time. */
  get holders(): HTMLElement[] {
    return [...this.#shown.keys()];
  }

  /** Tells async directives whether they are on the page, and forgets what has left `root`. */
  sweep(root: Node): void {
    for (const [holder, part] of this.#shown) {
      part.setConnected(holder.isConnected);
      if (root.contains(holder)) continue;
      this.#shown.delete(holder);
      this.#answers.delete(holder);
    }
  }
}
