import type { Warn } from '../../inputs/warnings.js';
import type { OwnInput } from './own-input.js';

/** The framework that binds an input's value and cannot follow the element, if one does. */
function binderOf(input: HTMLInputElement, isShown: boolean): string | undefined {
  const [, props] = Object.entries(input).find(([key]) => key.startsWith('__reactProps$')) ?? [];
  // React listens at its root, where only the element's events arrive.
  if ((props as { value?: unknown } | undefined)?.value != null) return 'is controlled by React';
  // Vue would store the text that the user sees. A hidden input holds ISO, so that works.
  const hasModel = Object.getOwnPropertySymbols(input).some(
    ({ description }) => description === '_assign',
  );
  if (hasModel && isShown) return 'has a v-model';
}

export function warnIfBound({ element }: OwnInput, isShown: boolean, warn: Warn): void {
  const problem = binderOf(element, isShown);
  if (problem) warn(element.name, `${problem}, so its date is lost. Bind the element instead`);
}

/**
 * Fires `input` and `change` on an input whose date the user changed without typing in it, as the
 * browser's own picker does. They do not bubble, because the form hears the element's events.
 */
export class InputEvents {
  /** Whether the event that is being dispatched is one of these. */
  isDispatching = false;
  #texts: string[] = [];
  #isByUser = false;
  #typedIn: EventTarget | null = null;

  constructor(host: HTMLElement) {
    host.addEventListener(
      'input',
      ({ target }) => {
        if (target === host) this.#isByUser = true;
        else if (!this.isDispatching) this.#typedIn = target;
      },
      true,
    );
  }

  /** Call on each render, with each input's date in ISO. */
  update(inputs: OwnInput[], texts: string[]): void {
    const changed = inputs.filter(
      ({ element }, index) =>
        this.#isByUser && element !== this.#typedIn && texts[index] !== this.#texts[index],
    );
    this.#texts = texts;
    this.#isByUser = false;
    this.#typedIn = null;
    // The field writes the inputs' text later in this render.
    if (changed.length) queueMicrotask(() => this.#dispatch(changed));
  }

  #dispatch(inputs: OwnInput[]): void {
    this.isDispatching = true;
    for (const { element } of inputs)
      for (const type of ['input', 'change']) element.dispatchEvent(new Event(type));
    this.isDispatching = false;
  }
}
