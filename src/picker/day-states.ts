import type { DayDetail } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import type { FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import { modifiersFor, affectedDays } from '../selection/modifiers.js';
import type { Selection } from '../selection/selection.js';
import { toDate, toIso, within, type Day, type Span } from '../time/day.js';
import { memo } from '../time/memo.js';
import { periodsBetween, startOf, unitOf } from '../time/periods.js';
import type { PickerOptions } from './picker-properties.js';
import type { RangeGesture } from './range-gesture.js';

export const dayDetail = (day: Day, names: string[]): DayDetail => ({
  day: toIso(day),
  date: toDate(day),
  modifiers: Object.fromEntries(names.map((name) => [name, true])),
});

export const isUnavailable = (names: string[]): boolean =>
  names.includes('disabled') || names.includes('hidden');

/** Each day's modifiers. All but the preview are worked out once for each version of the settings. */
export class DayStates {
  #known: { version: number; anchor: Day | undefined; namesOf: (day: Day) => string[] } | undefined;
  readonly #settings: Settings<PickerOptions>;
  readonly #value: FormValue;
  readonly #gesture: RangeGesture;

  constructor({ settings, value }: FormServices<PickerOptions>, gesture: RangeGesture) {
    this.#settings = settings;
    this.#value = value;
    this.#gesture = gesture;
  }

  /** A drag looks like a range that a click has opened. */
  get #selection(): Selection {
    const { drag } = this.#gesture;
    return drag ? { shape: 'range', days: [drag.anchor] } : this.#value.selection;
  }

  get #settledNames(): (day: Day) => string[] {
    const { version, options } = this.#settings;
    const { anchor } = this.#gesture;
    if (this.#known?.version !== version || this.#known.anchor !== anchor) {
      const anchorFor = (day: Day): Day | undefined => this.#gesture.anchorFor(day);
      const namesOf = memo(modifiersFor(this.#selection, options, anchorFor));
      this.#known = { version, anchor, namesOf };
    }
    return this.#known.namesOf;
  }

  /** The days whose modifiers, other than `preview`, may differ from one version to the next. */
  get affected(): Span {
    return affectedDays(this.#selection, this.#settings.options, this.#gesture.anchor);
  }

  /** A function that holds until the value, an option or the gesture changes. */
  snapshot(): (day: Day) => string[] {
    const namesOf = this.#settledNames;
    const { preview } = this;
    return (day) => (preview && within(day, preview) ? [...namesOf(day), 'preview'] : namesOf(day));
  }

  /** The range, or the week, that a click on the day pointed at would choose. */
  get preview(): Span | undefined {
    const { drag } = this.#gesture;
    const { options } = this.#settings;
    const pointedAt = drag ? drag.to : this.#gesture.pointedAt;
    if (pointedAt === undefined || options.readOnly) return;
    const anchor = this.#gesture.anchorFor(pointedAt);
    if (anchor === undefined) {
      const isWeek = unitOf(options) === 'week' && !isUnavailable(this.#settledNames(pointedAt));
      return isWeek ? options.periods.of(pointedAt) : undefined;
    }
    if (startOf(pointedAt, options) === startOf(anchor, options)) return;
    const names = this.#settledNames(pointedAt);
    if (!isUnavailable(names) && !names.includes('unreachable'))
      return periodsBetween(anchor, pointedAt, options);
  }
}
