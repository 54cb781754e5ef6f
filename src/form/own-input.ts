import { isSimulated } from '../element/simulated.js';
import { fromJson } from '../inputs/readers.js';

/** Holds our notes in the markup, so that they survive in a clone or in a page's saved HTML. */
const NOTES = 'data-day-picker';

interface Notes {
  /** What the page gave the attributes that we have covered. */
  covered: Partial<Record<string, string | null>>;
  /** The user's entry, where it differs from the default. */
  entry?: string | undefined;
}

type Accessors = Required<Pick<PropertyDescriptor, 'get' | 'set'>>;

const TYPES = ['date', 'month', 'week', 'text'];

const notesOf = (input: Element): Notes => ({
  covered: {},
  ...(fromJson(input.getAttribute(NOTES)) as Partial<Notes> | null),
});

export const isAdoptable = (child: Element): child is HTMLInputElement =>
  child.localName === 'input' && !child.slot && TYPES.includes((child as HTMLInputElement).type);

export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (text !== element.getAttribute(name)) element.setAttribute(name, text);
}

/** An input of the page's, some of whose attributes we cover with our own. */
export class OwnInput {
  readonly element: HTMLInputElement;
  /** What it held when it was adopted. */
  readonly entry: string;
  #notes: Notes;
  readonly #restores: (() => void)[] = [];
  readonly #nativeValue: Accessors;

  /** `onAssign` follows a script's setting of `value`, of which no event or observer tells. */
  constructor(element: HTMLInputElement, onAssign: () => void) {
    this.element = element;
    this.#notes = notesOf(element);
    const wasAdopted = element.hasAttribute(NOTES);
    this.entry = wasAdopted ? (this.#notes.entry ?? element.defaultValue) : element.value;
    this.#nativeValue = this.#intercept('value', (value, assign) => {
      assign(value);
      onAssign();
    });
    // React sets it on every render, which would wipe the text.
    this.#intercept('type', (type, assign) => {
      if (type !== this.#notes.covered.type) assign(type);
    });
  }

  set text(text: string) {
    if (text !== this.element.value) this.#nativeValue.set.call(this.element, text);
  }

  /** An attribute as the page has it. */
  given(name: string): string | null {
    const covered = this.#notes.covered[name];
    return covered === undefined ? this.element.getAttribute(name) : covered;
  }

  /** Covers attributes. `null` removes one, and `undefined` gives it back to the page. */
  cover(attributes: Record<string, string | null | undefined>): void {
    const { covered } = this.#notes;
    for (const [name, text] of Object.entries(attributes)) {
      const given = this.given(name);
      const shown = text === undefined ? given : text;
      covered[name] = shown === given ? undefined : given;
      setAttribute(this.element, name, shown);
    }
    this.#save();
  }

  /** Has the browser build the input's inside again, by way of the page's type. */
  rebuild(): void {
    const { element } = this;
    const { type, value, selectionStart, selectionEnd } = element;
    const given = this.#notes.covered.type;
    if (!given) return;
    element.setAttribute('type', given);
    element.setAttribute('type', type);
    this.text = value;
    element.setSelectionRange(selectionStart, selectionEnd);
  }

  leaveForm(): void {
    const { element } = this;
    this.cover({ form: '' });
    // happy-dom pays no heed to that.
    if (isSimulated() && element.form) {
      Object.defineProperty(element, 'form', { configurable: true, value: null });
      this.#restores.push(() => Reflect.deleteProperty(element, 'form'));
    }
    if (Object.hasOwn(element, 'form')) this.cover({ name: null });
  }

  /** Takes note that the page has set an attribute. */
  noteChange(name: string): void {
    this.#notes.covered[name] = undefined;
  }

  noteEntry(entry: string | undefined): void {
    this.#notes.entry = entry;
    this.#save();
  }

  /** Leaves an ordinary input again. */
  release(): void {
    const { element } = this;
    const { covered, entry = element.defaultValue } = this.#notes;
    for (const restore of this.#restores) restore();
    this.cover(Object.fromEntries(Object.keys(covered).map((name) => [name, undefined])));
    element.removeAttribute(NOTES);
    element.setCustomValidity('');
    element.value = entry;
  }

  #save(): void {
    setAttribute(this.element, NOTES, JSON.stringify(this.#notes));
  }

  /** React and Testing Library put their own accessors on an input, which must go on working. */
  #intercept(
    name: string,
    set: (value: string, assign: (value: string) => void) => void,
  ): Accessors {
    const { element } = this;
    const own = Object.getOwnPropertyDescriptor(element, name);
    const prototype = Object.getPrototypeOf(element) as object;
    const inner = (own ?? {
      get: () => Reflect.get(prototype, name, element) as unknown,
      set: (value: unknown) => Reflect.set(prototype, name, value, element),
    }) as Accessors;
    Object.defineProperty(element, name, {
      configurable: true,
      get: inner.get,
      set: (value: string) => set(value, inner.set.bind(element)),
    });
    this.#restores.push(() =>
      own ? Object.defineProperty(element, name, own) : Reflect.deleteProperty(element, name),
    );
    return inner;
  }
}
