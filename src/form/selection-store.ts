import { IS_FULL } from '../inputs/edition.js';
import type { Settings } from '../inputs/settings.js';
import {
  NOTHING,
  dependsOnClock,
  fitToMode,
  fitToUnit,
  readSelection,
  toValue,
  type Selection,
} from '../selection/selection.js';
import { CLOCK } from '../time/clock-properties.js';
import type { FormOptions } from './form-properties.js';
import { exceptOfPeriods, fitted, warnOfPeriods } from './period-values.js';

/** Holds the selection, so that it may be set before or after the properties that give it meaning. */
export class SelectionStore {
  /** In the shape in which it came, so that `value` may be set before `mode`. */
  #given: Selection | undefined = NOTHING;
  /** Kept until the next render, so that `value` may also be set before `today` or `unit`. */
  #source: { property: string; input: unknown } | undefined;
  readonly #settings: Settings<FormOptions>;

  constructor(settings: Settings<FormOptions>) {
    this.#settings = settings;
    settings.subscribe((name = '') => {
      // With a unit, the calendar and the rules for weeks have a say too.
      const hasSay = CLOCK.includes(name) || (IS_FULL && !!name && !!settings.input('unit'));
      if (hasSay && dependsOnClock(this.#source?.input)) this.#given = undefined;
    });
  }

  get selection(): Selection {
    const { options, warnFor } = this.#settings;
    const { property = '', input } = this.#source ?? {};
    this.#given ??= readSelection(
      input,
      options,
      IS_FULL ? exceptOfPeriods(warnFor(property)) : warnFor(property),
    );
    return fitToMode(IS_FULL ? fitted(this.#given, options.periods) : this.#given, options.mode);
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

  /** Fixes the meaning of what the app has set, now that all its properties are in. */
  settle(): void {
    if (!this.#source) return;
    const { selection } = this;
    const given = fitToUnit(this.#given as Selection, this.#settings.options);
    if (IS_FULL) warnOfPeriods(this.#source, this.#settings);
    if (selection.days.length < given.days.length) {
      this.#settings.warnFor(this.#source.property)(toValue(given), `needs mode="${given.shape}"`);
    }
    this.#source = undefined;
  }
}
