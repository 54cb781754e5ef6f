import { readOptions } from '../inputs/read-options.js';
import type { PlainReader, Readers } from '../inputs/readers.js';
import { warningsOf, type Warn } from '../inputs/warnings.js';
import type { Options } from './options.js';

export type OptionName = keyof Options;

/** Other options are read in the light of these. */
const CONTEXT = /^(timeZone|today|lang|calendar|numerals|locale)$/;

/** An element's properties as they were given, and the options that are read from them on demand. */
export class Settings {
  readonly inputs: Partial<Record<OptionName, unknown>> = {};
  readonly warnFor: (option: string) => Warn;
  readonly #readers: Readers<Options>;
  #known: Partial<Options> = {};
  #options: Options | undefined;

  constructor(readers: Readers<Options>, owner: string) {
    this.#readers = readers;
    this.warnFor = warningsOf(owner);
  }

  /** A new object after every change, so that views can compare it by identity. */
  get options(): Options {
    return (this.#options ??= {
      ...readOptions(this.#readers, this.inputs, this.warnFor, this.#known),
    });
  }

  /** Reads one option that depends on no other, without reading the rest. */
  readAlone(name: OptionName): unknown {
    return (this.#readers[name] as PlainReader<unknown>)(this.inputs[name], this.warnFor(name));
  }

  /** Drops the remembered answers of the functions among the Matchers read so far. */
  forgetAnswers(): void {
    const { disabled, disabledDays, hiddenDays, modifiers = [] } = this.#known;
    for (const days of [disabled, disabledDays, hiddenDays]) days?.forget();
    for (const [, days] of modifiers) days.forget();
  }

  /** Returns whether anything changed. */
  write(name: OptionName, input: unknown): boolean {
    if (Object.is(this.inputs[name], input)) return false;
    this.inputs[name] = input;
    this.reread(name);
    return true;
  }

  /** Reads an option again when it is next needed. Without a name, only the identity changes. */
  reread(name?: OptionName): void {
    if (name && CONTEXT.test(name)) this.#known = {};
    else if (name) Reflect.deleteProperty(this.#known, name);
    this.#options = undefined;
  }
}
