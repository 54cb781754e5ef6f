import { isSimulated } from '../../element/simulated.js';
import { fromJson } from '../../inputs/readers.js';
import { VALUE_FORMATS, type ValueFormat } from '../value-format.js';

/** Holds the saved state in the markup, so that it survives in a clone or in a page's saved HTML. */
export const STATE_ATTRIBUTE = 'data-day-picker';

/** The names of these keys are in the HTML that pages have saved. */
interface SavedState {
  /** The page's own values of the attributes that we have overridden. */
  covered: Partial<Record<string, string | null>>;
  /** What the user entered, if that is not the default. */
  entry?: string | undefined;
}

type Accessors = Required<Pick<PropertyDescriptor, 'get' | 'set'>>;

const savedStateOf = (input: Element): SavedState => ({
  covered: {},
  ...(fromJson(input.getAttribute(STATE_ATTRIBUTE)) as Partial<SavedState> | null),
});

export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (text !== element.getAttribute(name)) element.setAttribute(name, text);
}

/** An `<input>` that the page put in the element. Whatever we change on it is undone by `release`. */
export class OwnInput {
  readonly element: HTMLInputElement;
  /** What it held when it was adopted. */
  readonly initialText: string;
  /** The message that the page gave to `setCustomValidity()`. */
  customMessage: string;
  /** Called after a script sets `value`, which fires no event and no mutation. */
  onAssign: (() => void) | undefined;
  readonly #state: SavedState;
  readonly #restores: (() => void)[] = [];
  readonly #nativeValue: Accessors;
  readonly #setNativeValidity: (message: string) => void;

  constructor(element: HTMLInputElement) {
    this.element = element;
    this.#state = savedStateOf(element);
    const wasAdopted = element.hasAttribute(STATE_ATTRIBUTE);
    this.initialText = wasAdopted ? (this.#state.entry ?? element.defaultValue) : element.value;
    this.customMessage = element.validity.customError ? element.validationMessage : '';
    this.#setNativeValidity = element.setCustomValidity.bind(element);
    this.#nativeValue = this.intercept('value', (value, assign) => {
      assign(value);
      this.onAssign?.();
    });
    // React sets it on every render, which would wipe the text.
    this.intercept('type', (type, assign) => {
      if (type !== this.#state.covered.type) assign(type);
    });
  }

  /** Read from the attribute, since Firefox and Safari report `month` and `week` as `text`. */
  get type(): string {
    return this.original('type')?.toLowerCase() ?? 'text';
  }

  /** A text input has none. */
  get format(): ValueFormat | undefined {
    return VALUE_FORMATS.get(this.type);
  }

  /** Whether the user cannot change it. The browser does not validate such an input. */
  get isLocked(): boolean {
    return this.has('disabled') || this.has('readonly');
  }

  set text(text: string) {
    if (text !== this.element.value) this.#nativeValue.set.call(this.element, text);
  }

  /** Makes the input match `:invalid`, or with `""` `:valid`. */
  showError(message: string): void {
    this.#setNativeValidity(message);
  }

  /** An attribute as the page set it. */
  original(name: string): string | null {
    const original = this.#state.covered[name];
    return original === undefined ? this.element.getAttribute(name) : original;
  }

  has(name: string): boolean {
    return this.original(name) !== null;
  }

  /** Overrides attributes. `null` removes one, and `undefined` puts the page's value back. */
  override(attributes: Record<string, string | null | undefined>): void {
    const { covered } = this.#state;
    for (const [name, text] of Object.entries(attributes)) {
      const original = this.original(name);
      const shown = text === undefined ? original : text;
      covered[name] = shown === original ? undefined : original;
      setAttribute(this.element, name, shown);
    }
    this.#save();
  }

  /** Makes the browser rebuild the input's inner elements, by changing its type and back. */
  rebuild(): void {
    const { element } = this;
    const { type, value, selectionStart, selectionEnd } = element;
    const original = this.#state.covered.type;
    if (!original) return;
    element.setAttribute('type', original);
    element.setAttribute('type', type);
    this.text = value;
    element.setSelectionRange(selectionStart, selectionEnd);
  }

  leaveForm(): void {
    const { element } = this;
    this.override({ form: '' });
    if (!isSimulated()) return;
    // happy-dom ignores an empty `form` attribute.
    if (element.form) this.define('form', { value: null });
    if (Object.hasOwn(element, 'form')) this.override({ name: null });
  }

  /** Records that the page has set an attribute, so that its new value counts as the original. */
  noteChange(name: string): void {
    this.#state.covered[name] = undefined;
  }

  saveText(text: string | undefined): void {
    this.#state.entry = text;
    this.#save();
  }

  /** Makes it an ordinary input again. */
  release(): void {
    const { element } = this;
    const { covered, entry = element.defaultValue } = this.#state;
    for (const restore of this.#restores) restore();
    this.override(Object.fromEntries(Object.keys(covered).map((name) => [name, undefined])));
    element.removeAttribute(STATE_ATTRIBUTE);
    element.setCustomValidity(this.customMessage);
    element.value = entry;
  }

  /** Replaces a property or a method of the input until it is released. */
  define(name: string, descriptor: PropertyDescriptor): void {
    const { element } = this;
    const own = Object.getOwnPropertyDescriptor(element, name);
    const writable = 'value' in descriptor && { writable: true };
    Object.defineProperty(element, name, { configurable: true, ...writable, ...descriptor });
    this.#restores.push(() =>
      own ? Object.defineProperty(element, name, own) : Reflect.deleteProperty(element, name),
    );
  }

  /** Wraps a setter. React and Testing Library put their own on an input, and those keep working. */
  intercept(
    name: string,
    set: (value: string, assign: (value: string) => void) => void,
  ): Accessors {
    const { element } = this;
    const prototype = Object.getPrototypeOf(element) as object;
    const inner = (Object.getOwnPropertyDescriptor(element, name) ?? {
      get: () => Reflect.get(prototype, name, element) as unknown,
      set: (value: unknown) => Reflect.set(prototype, name, value, element),
    }) as Accessors;
    this.define(name, {
      get: inner.get,
      set: (value: string) => set(value, inner.set.bind(element)),
    });
    return inner;
  }

  #save(): void {
    setAttribute(this.element, STATE_ATTRIBUTE, JSON.stringify(this.#state));
  }
}
