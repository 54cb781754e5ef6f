import type { Settings } from '../inputs/settings.js';
import {
  NOTHING,
  dependsOnClock,
  fitToMode,
  fitToTiming,
  fitToUnit,
  readSelection,
  toValue,
  type Selection,
} from '../selection/selection.js';
import { CLOCK } from '../time/clock-properties.js';
import type { Timing } from '../time/date-time.js';
import { unitOfText } from '../time/iso-periods.js';
import type { Periods } from '../time/periods.js';
import type { FormOptions } from './form-properties.js';

/** Holds the selection, so that it may be set before or after the properties that give it meaning. */
export class SelectionStore {
  /** In the shape in which it came, so that `value` may be set before `mode`. */
  #given: Selection | undefined = NOTHING;
  /** Kept until the next render, so that `value` may also be set before `today` or `unit`. */
  #source: { property: string; input: unknown } | undefined;
  /** The periods by which the source was read. */
  #readBy: Periods | undefined;
  #readWith: Timing | undefined;
  /** A warning about text such as `2027-03`, held back in case its `unit` is still to come. */
  #heldWarning: (() => void) | undefined;
  #fitted:
    | { given: Selection; periods: Periods; timing: Timing | undefined; selection: Selection }
    | undefined;
  readonly #settings: Settings<FormOptions>;

  constructor(settings: Settings<FormOptions>) {
    this.#settings = settings;
    settings.watch([...CLOCK, 'now'], () => {
      if (dependsOnClock(this.#source?.input)) this.#given = undefined;
    });
  }

  get selection(): Selection {
    const { periods, mode, timing } = this.#settings.options;
    // Text that depends on the clock may depend on the unit too.
    if (periods !== this.#readBy && dependsOnClock(this.#source?.input)) this.#given = undefined;
    if (timing !== this.#readWith && this.#source) this.#given = undefined;
    const given = (this.#given ??= this.#read());
    let fitted = this.#fitted;
    if (fitted?.given !== given || fitted.periods !== periods || fitted.timing !== timing) {
      const selection = fitToTiming(fitToUnit(given, { periods }), timing);
      fitted = this.#fitted = { given, periods, timing, selection };
    }
    return fitToMode(fitted.selection, mode);
  }

  /** Whether the value is text such as `2027-03` that cannot be read until `unit` is set. */
  get awaitsUnit(): boolean {
    return !this.selection.days.length && !!this.#heldWarning;
  }

  /** Whether the selection no longer depends on properties that are still to be set. */
  get isSettled(): boolean {
    return !this.#source;
  }

  /** Takes a value from the app, to be read when it is first needed. */
  assign(property: string, input: unknown): void {
    this.#source = { property, input };
    this.#given = undefined;
  }

  /** Takes a selection from the user. */
  choose(selection: Selection): void {
    this.settle();
    this.#given = selection;
  }

  /** Reads what the app has set for the last time, now that all its properties are set. */
  settle(): void {
    if (!this.#source) return;
    const { selection } = this;
    const given = this.#fitted?.selection ?? selection;
    this.#heldWarning?.();
    if (selection.days.length < given.days.length) {
      this.#settings.warnFor(this.#source.property)(toValue(given), `needs mode="${given.shape}"`);
    }
    this.#source = undefined;
  }

  #read(): Selection {
    const { options, warnFor } = this.#settings;
    const { property = '', input } = this.#source ?? {};
    const warn = warnFor(property);
    this.#readBy = options.periods;
    this.#readWith = options.timing;
    this.#heldWarning = undefined;
    return readSelection(input, options, (item, problem) => {
      if (unitOfText(item)) this.#heldWarning ??= () => warn(item, problem);
      else warn(item, problem);
    });
  }
}
