import { emit, emitPlain, type DayDetail, type SelectDetail } from '../form/events.js';
import type { FormServices } from '../form/form-services.js';
import { selectDetail, type FormValue } from '../form/form-value.js';
import type { ValidationError } from '../form/validation-error.js';
import { selectionOf, type DateValue, type Ends } from '../form/value-format.js';
import type { Settings } from '../inputs/settings.js';
import { isComplete } from '../selection/selection.js';
import { retimed } from '../time/date-time.js';
import type { Day } from '../time/day.js';
import { startOf } from '../time/periods.js';
import {
  explainText,
  fieldPhrase,
  readRangeText,
  readText,
  writeText,
  type TextResult,
} from './day-text.js';
import type { FieldOptions } from './field-properties.js';

/** What one input holds. Without `text` it shows its date in the field's format. */
export interface InputState extends TextResult {
  text?: string;
}

/** The text in the field's inputs, and the value that it stands for. */
export class TypedText {
  /** Absent while the inputs only show the value. */
  #typed: InputState[] | undefined;
  /** The inputs and the value as they were before the typing that is not committed yet. */
  #before: { states: InputState[]; value: string } | undefined;
  /** What the second input held before a whole range in the first one filled it. */
  #displaced: InputState | undefined;
  readonly #host: EventTarget;
  readonly #settings: Settings<FieldOptions>;
  readonly #value: FormValue;
  readonly #describeDay: (day: Day) => DayDetail;

  constructor(
    { host, settings, value }: FormServices<FieldOptions>,
    describeDay: (day: Day) => DayDetail,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#describeDay = describeDay;
  }

  get #options(): FieldOptions {
    return this.#settings.options;
  }

  get states(): InputState[] {
    const { ends } = this.#value;
    // Text that was typed in another mode is not about these inputs.
    return this.#typed?.length === ends.length
      ? this.#typed.map((state) =>
          state.value?.time
            ? { ...state, value: retimed(state.value, this.#options.timing) }
            : state,
        )
      : ends.map((value) => ({ value }));
  }

  get isTyping(): boolean {
    return !!this.#before;
  }

  get texts(): string[] {
    return this.states.map((state, index) => this.#textOf(state, index));
  }

  /** Text that cannot be read, or an end that has no start. */
  get error(): ValidationError | undefined {
    const options = this.#options;
    const { states } = this;
    const index = states.findIndex(({ error }) => error);
    const error = states[index]?.error;
    if (error)
      return { code: error.error, flag: 'badInput', message: explainText(error, options), index };
    if (!states[0]?.value && states[1]?.value && !this.#value.inputRules.isOptional(0)) {
      const message = fieldPhrase(options, 'startMissing');
      return { code: 'startMissing', flag: 'valueMissing', message, index: 0 };
    }
  }

  /** Drops the text, because the value was set from elsewhere. */
  clear(): void {
    this.#typed = this.#before = this.#displaced = undefined;
  }

  /** Fills the inputs and sets the value that they stand for, with no event. */
  load(states: InputState[]): void {
    const ends: Ends = states.map(({ value }) => value);
    const isReadable = !states.some(({ error }) => error);
    this.#typed = states;
    this.#value.draft(selectionOf(isReadable ? ends : ends.map(() => undefined)), ends);
  }

  /** Reads a text for one of the inputs. An end takes what it lacks from the start. */
  read(text: string, index: number): TextResult {
    return readText(text, this.#options, index ? this.states[0]?.value : undefined);
  }

  /** Takes an input's text after a keystroke. */
  edit(index: number, text: string, isComposing: boolean): void {
    const { states } = this;
    if (!this.#before) this.#checkFormat(states[index]?.value);
    this.#before ??= { states: [...states], value: this.#value.text };
    const earlier = this.#before.states[index] ?? {};
    if (this.#displaced && states[1]) states[1] = this.#displaced;

    // The field's own text is known, and a custom format may not be readable.
    const isUnchanged = !earlier.error && text === this.#textOf(earlier, index);
    states[index] = { ...(isUnchanged ? earlier : this.read(text, index)), text };

    const maySplit =
      states[1] && !index && states[0]?.error && this.#value.inputRules.lockedIndex === undefined;
    const [start, end] = (maySplit && !isComposing && readRangeText(text, this.#options)) || [];
    this.#displaced = end && states[1];
    // The text stays whole until it is committed, since more may be coming.
    this.#apply(end ? [{ text, value: start }, { value: end }] : states);
  }

  /** Reads unreadable text again if its result has changed, as after a change of locale. */
  reconsider(index: number): void {
    const { text = '', error } = this.states[index] ?? {};
    if (error && error.error !== this.read(text, index).error?.error) this.edit(index, text, false);
  }

  /** Ends the typing. Readable text is rewritten in the format, and listeners may cancel the change. */
  finish(index: number): void {
    const before = this.#before;
    if (!before) return;
    const host = this.#host;
    const { selection, text: valueText } = this.#value;
    this.#before = this.#displaced = undefined;
    this.#typed = this.states.map((state) => (state.error ? state : { value: state.value }));
    const value = this.#typed[index]?.value;
    const detail = (): SelectDetail =>
      selectDetail(selection, value && this.#describeDay(value.day));

    if (valueText === before.value) return;
    if (emit(host, 'beforeselect', detail())) {
      emit(host, 'select', detail());
      if (isComplete(selection)) emitPlain(host, 'change');
    } else if (this.#value.text === valueText) {
      // If the app set another value while it cancelled, that one stays.
      this.#apply(before.states);
    }
    this.#settings.askAgain();
  }

  /** Text that reads back as another day would change the date at the slightest edit. */
  #checkFormat(value: DateValue | undefined): void {
    const options = this.#options;
    if (!options.format || options.parse || !value) return;
    const text = writeText(value, options);
    const read = readText(text, options).value;
    if (read && read.day !== startOf(value.day, options))
      this.#settings.warnFor('format')(text, 'reads back as another day. Set parse to match');
  }

  #textOf({ text, value }: InputState, index: number): string {
    return text ?? (value ? writeText(value, this.#options, index > 0) : '');
  }

  #apply(states: InputState[]): void {
    const before = this.#value.text;
    this.load(states);
    if (this.#value.text !== before) emitPlain(this.#host, 'input');
  }
}
