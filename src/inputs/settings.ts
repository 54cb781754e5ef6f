import type { Declaration, Declarations } from './declarations.js';
import { warningsOf, type Warn } from './warnings.js';

type NameIn<Options> = keyof Options & string;

/**
 * Properties as they were given, and the options that are read from them. Reading waits until an
 * option is needed, so properties can be set in any order.
 */
export class Settings<Options> {
  /** Rises whenever an option, or an answer of one of the app's functions, may have changed. */
  version = 0;
  readonly warnFor: (property: string) => Warn;
  readonly #declarations: Declarations;
  readonly #inputs: Record<string, unknown>;
  readonly #known = new Map<string, unknown>();
  readonly #listeners: (() => void)[] = [];
  readonly #watchers: { names: readonly string[]; listener: () => void }[] = [];
  #options: Options | undefined;

  /** `owner` begins each warning. */
  constructor(declarations: Declarations, owner: string, inputs: object = {}) {
    this.#declarations = declarations;
    this.#inputs = inputs as Record<string, unknown>;
    this.warnFor = warningsOf(owner);
  }

  /** A new object after every change, so that views can compare it by identity. */
  get options(): Options {
    return (this.#options ??= this.#pick(Object.keys(this.#declarations)) as Options);
  }

  /** What the app gave for a property. */
  input(name: NameIn<Options>): unknown {
    return this.#inputs[name] ?? undefined;
  }

  /** One option. Only that option is read, and those that it depends on. */
  option<Name extends NameIn<Options>>(name: Name): Options[Name] {
    return this.#read(name) as Options[Name];
  }

  #read(name: string): unknown {
    if (!this.#known.has(name)) {
      const { read, dependsOn = [], inputOf = name } = this.#declarations[name] as Declaration;
      const context = this.#pick(dependsOn) as never;
      this.#known.set(name, read(this.#inputs[inputOf], this.#warnOfInput(inputOf), context));
    }
    return this.#known.get(name);
  }

  /** Calls `listener` after any change. */
  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Calls `listener` when one of these properties changes, before any subscriber hears of it. */
  watch(names: readonly NameIn<Options>[], listener: () => void): void {
    this.#watchers.push({ names, listener });
  }

  write(name: NameIn<Options>, input: unknown): void {
    if (Object.is(this.#inputs[name], input)) return;
    this.#inputs[name] = input;
    this.reread(name);
  }

  /** Reads an option again, as when midnight has passed and `today` means another day. */
  reread(name: NameIn<Options>): void {
    this.#drop(name);
    this.#options = undefined;
    this.version++;
    for (const { names, listener } of this.#watchers) if (names.includes(name)) listener();
    this.#notify();
  }

  /** Forgets what the app's functions answered, so that they are called again. */
  askAgain(): void {
    this.#known.forEach((option, name) => this.#declarations[name]?.forget?.(option as never));
    this.version++;
    this.#notify();
  }

  /** Makes the views draw everything again, without calling the app's functions. */
  repaint(): void {
    this.#options = undefined;
    this.#notify();
  }

  /** Vue sets a number to 0 just before it unsets it, so a warning about a written 0 waits to see if it stays. */
  #warnOfInput(name: string): Warn {
    const warn = this.warnFor(name);
    if (this.#inputs[name] !== 0 || !this.version) return warn;
    return (...problem) =>
      queueMicrotask(() => {
        if (this.#inputs[name] === 0) warn(...problem);
      });
  }

  #pick(names: readonly string[]): object {
    const options: Record<string, unknown> = {};
    for (const name of names) {
      // The schedule and the timeline read Matchers too, but have no `periods` or `timing`.
      if (this.#declarations[name]) options[name] = this.#read(name);
    }
    return options;
  }

  #drop(name: string): void {
    // Nothing that depends on an option is known without it.
    if (!this.#known.delete(name)) return;
    for (const other of this.#known.keys()) {
      if (this.#declarations[other]?.dependsOn?.some((each) => each === name)) this.#drop(other);
    }
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }
}
