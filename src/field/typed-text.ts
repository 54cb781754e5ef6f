import { emit, emitPlain, type DayDetail, type SelectDetail } from '../form/events.js';
import type { Fault } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import { selectDetail, type FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import type { Parsed } from '../locale/parsing/parse-types.js';
import { splitRange } from '../locale/parsing/split-range.js';
import { isOpenRange, toValue, type Selection } from '../selection/selection.js';
import type { Day } from '../time/day.js';
import { startOf } from '../time/periods.js';
import { exampleOf, fieldPhrase, readTyped, writeDay } from './day-text.js';
import type { FieldOptions } from './field-properties.js';

/** What one input holds. Without `text` it shows its day, in the field's own form. */
export type Entry = { text?: string } & Partial<{ day: Day } & Extract<Parsed, { error: unknown }>>;

/** The text in the field's inputs, and the value that it stands for. */
export class TypedText {
  /** Absent while the inputs only show the value. */
  #entries: Entry[] | undefined;
  /** The inputs and the value as they were before the typing that is not committed yet. */
  #before: { entries: Entry[]; selection: Selection } | undefined;
  /** The second input's own entry, while a whole range in the first one fills it. */
  #displaced: Entry | undefined;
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

  get #current(): Entry[] {
    const { days } = this.#value.selection;
    const inputs = this.#options.mode === 'range' ? [0, 1] : [0];
    // Text that was typed in another mode is not about these inputs.
    return this.#entries?.length === inputs.length
      ? [...this.#entries]
      : inputs.map((index) => ({ day: days[index] }));
  }

  get isTyping(): boolean {
    return !!this.#before;
  }

  get texts(): string[] {
    return this.#current.map((entry, index) => this.#textOf(entry, index));
  }

  /** The day in the first input, even while the second cannot be read. */
  get start(): Day | undefined {
    return this.#current[0]?.day;
  }

  /** The input that is at fault for its text, or -1. */
  get faultyIndex(): number {
    const entries = this.#current;
    const unreadable = entries.findIndex(({ error }) => error);
    return unreadable < 0 && entries[0]?.day === undefined && entries[1]?.day !== undefined
      ? 0
      : unreadable;
  }

  get fault(): Fault | undefined {
    const options = this.#options;
    const entry = this.#current[this.faultyIndex];
    if (!entry) return;
    return entry.error
      ? ['badInput', `${fieldPhrase(options, entry.error, entry.values)} ${exampleOf(options)}`]
      : ['valueMissing', fieldPhrase(options, 'startMissing')];
  }

  /** Drops the text, for a value that came from elsewhere. */
  clear(): void {
    this.#entries = this.#before = this.#displaced = undefined;
  }

  /** Takes entries from elsewhere than the keys, with no event. */
  load(entries: Entry[]): void {
    const isReadable = entries[0]?.day !== undefined && !entries.some(({ error }) => error);
    this.#entries = entries;
    this.#value.draft({
      shape: entries[1] ? 'range' : 'single',
      days: isReadable ? entries.flatMap(({ day }) => day ?? []) : [],
    });
  }

  /** Takes an input's text after a keystroke. */
  edit(index: number, text: string, isComposing: boolean): void {
    const options = this.#options;
    const entries = this.#current;
    if (!this.#before) this.#checkFormat(entries[index]?.day);
    this.#before ??= { entries: [...entries], selection: this.#value.selection };
    const earlier = this.#before.entries[index] ?? {};
    if (this.#displaced && entries[1]) entries[1] = this.#displaced;

    // The field's own text is known, and a custom format may not be readable.
    if (!earlier.error && text === this.#textOf(earlier, index))
      entries[index] = { ...earlier, text };
    else
      entries[index] = {
        text,
        ...(text.trim() && readTyped(text, options, index ? entries[0]?.day : undefined)),
      };

    const maySplit = entries[1] && !index && entries[0]?.error && !isComposing && !options.parse;
    const ends = maySplit ? splitRange(text, options) : undefined;
    this.#displaced = ends && entries[1];
    // The text stays whole until it is committed, since more may be coming.
    this.#apply(ends ? [{ text, day: ends[0] }, { day: ends[1] }] : entries);
  }

  /** Takes unreadable text anew if it reads otherwise by now, as after a change of locale. */
  reconsider(index: number): void {
    const { text = '', error } = this.#current[index] ?? {};
    if (error && error !== (readTyped(text, this.#options) as Entry).error)
      this.edit(index, text, false);
  }

  /** Ends the typing. Readable text is written anew, and listeners may cancel the change. */
  finish(index: number): void {
    const before = this.#before;
    if (!before) return;
    const host = this.#host;
    const { selection, text: valueText } = this.#value;
    this.#before = this.#displaced = undefined;
    this.#entries = this.#current.map((entry) => (entry.error ? entry : { day: entry.day }));
    const day = this.#entries[index]?.day;
    const detail = (): SelectDetail =>
      selectDetail(selection, day === undefined ? day : this.#describeDay(day));

    if (valueText === toValue(before.selection)) return;
    if (emit(host, 'beforeselect', detail())) {
      emit(host, 'select', detail());
      if (!isOpenRange(selection)) emitPlain(host, 'change');
    } else if (this.#value.text === valueText) {
      // A value that the app set while it cancelled stays.
      this.#apply(before.entries);
    }
    this.#settings.askAgain();
  }

  /** Text that reads back as another day would change the date at the slightest edit. */
  #checkFormat(day: Day | undefined): void {
    const options = this.#options;
    if (!options.format || options.parse || day === undefined) return;
    const text = writeDay(day, options);
    const from = startOf(day, options);
    if (((readTyped(text, options) as Entry).day ?? from) !== from)
      this.#settings.warnFor('format')(text, 'reads back as another day. Set parse to match');
  }

  #textOf({ text, day }: Entry, index: number): string {
    return text ?? (day === undefined ? '' : writeDay(day, this.#options, index > 0));
  }

  #apply(entries: Entry[]): void {
    const before = this.#value.text;
    this.load(entries);
    if (this.#value.text !== before) emitPlain(this.#host, 'input');
  }
}
