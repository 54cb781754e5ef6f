import type { Declaration, Declarations } from './declarations.js';
import { IS_FULL } from './edition.js';
import { warningsOf, type Warn } from './warnings.js';

/** Hears the name of the property that changed, if one did. */
type Listener = (name?: string) => void;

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
  readonly #listeners: Listener[] = [];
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
  input(name: string): unknown {
    return this.#inputs[name] ?? undefined;
  }

  /** One option. Only it is read, and those that it depends on. */
  option(name: string): unknown {
    if (!this.#known.has(name)) {
      const { read, dependsOn = [] } = this.#declarations[name] as Declaration;
      const context = this.#pick(dependsOn) as never;
      this.#known.set(name, read(this.#inputs[name], this.warnFor(name), context));
    }
    return this.#known.get(name);
  }

  subscribe(listener: Listener): void {
    this.#listeners.push(listener);
  }

  write(name: string, input: unknown): void {
    if (Object.is(this.#inputs[name], input)) return;
    this.#inputs[name] = input;
    this.reread(name);
  }

  /** Has an option read anew, as when `today` has come to mean another day. */
  reread(name: string): void {
    this.#drop(name);
    this.#options = undefined;
    this.version++;
    this.#notify(name);
  }

  /** Has the app's functions asked anew. */
  askAgain(): void {
    this.#known.forEach((option, name) => this.#declarations[name]?.forget?.(option as never));
    this.version++;
    this.#notify();
  }

  /** Has the views paint everything anew, from the options and the answers that they have. */
  repaint(): void {
    this.#options = undefined;
    this.#notify();
  }

  #pick(names: readonly string[]): object {
    const options: Record<string, unknown> = {};
    for (const name of names) {
      // An element need not have all the options that a shared reader can use.
      if (!IS_FULL || this.#declarations[name]) options[name] = this.option(name);
    }
    return options;
  }

  #drop(name: string): void {
    // Nothing that depends on an option is known without it.
    if (!this.#known.delete(name)) return;
    for (const other of this.#known.keys()) {
      if (this.#declarations[other]?.dependsOn?.includes(name)) this.#drop(other);
    }
  }

  #notify(name?: string): void {
    for (const listener of this.#listeners) listener(name);
  }
}
