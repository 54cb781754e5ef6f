import {
  NOTHING,
  fitToMode,
  isOpen,
  readSelection,
  toValue,
  type Selection,
} from '../selection/selection.js';
import type { Options } from './options.js';
import type { OptionName, Settings } from './settings.js';

/** Only text can depend on the clock. A `Date` is read once, since the app may change it. */
const hasText = (input: unknown): boolean =>
  typeof input === 'string' || Object.values(input ?? {}).some((item) => typeof item === 'string');

/** An element's selection, beside its options. `onChange` follows every change to either. */
export class Model {
  /** Rises whenever a day's modifiers may have changed. */
  version = 0;
  /** What Escape goes back to: the last selection that was not an open range, or a typed start. */
  settled = NOTHING;
  /** In the shape in which it came, so that `value` may be set before `mode`. */
  #given: Selection | undefined = NOTHING;
  /** Kept until the next render, so that `value` may also be set before `today` or `timeZone`. */
  #source: [name: string, input: unknown] | undefined;
  readonly settings: Settings;
  readonly #onChange: () => void;

  constructor(settings: Settings, onChange: () => void) {
    this.settings = settings;
    this.#onChange = onChange;
  }

  get options(): Options {
    return this.settings.options;
  }

  get selection(): Selection {
    const [name, input] = this.#source ?? [''];
    this.#given ??= readSelection(input, this.options, this.settings.warnFor(name));
    return fitToMode(this.#given, this.options.mode);
  }

  setOption(name: OptionName, input: unknown): void {
    if (!this.settings.write(name, input)) return;
    if ((name === 'today' || name === 'timeZone') && hasText(this.#source?.[1])) {
      this.#given = undefined;
    }
    this.changed();
  }

  /** Takes a value from the app, to be read when it is first needed. Call `askAgain` after. */
  setSource(name: string, input: unknown): void {
    this.#source = [name, input];
    this.#given = undefined;
  }

  /** Takes a selection from the user. */
  choose(selection: Selection): void {
    this.settle();
    this.#source = undefined;
    this.#given = selection;
    this.askAgain();
  }

  /** Fixes the meaning of what the app has set, now that all its properties are in. */
  settle(): void {
    const { selection } = this;
    const given = this.#given as Selection;
    if (this.#source && selection.days.length < given.days.length) {
      this.settings.warnFor(this.#source[0])(toValue(given), `needs mode="${given.shape}"`);
    }
    if (!isOpen(selection)) this.settled = selection;
    this.#source = undefined;
  }

  /** Has the functions among the Matchers asked anew. */
  askAgain(): void {
    this.settings.forgetAnswers();
    this.changed();
  }

  changed(): void {
    this.version++;
    this.#onChange();
  }
}
