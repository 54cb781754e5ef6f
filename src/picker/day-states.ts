import { flagsOf } from '../element/content.js';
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
import type { PendingRange } from './pending-range.js';

/** How many days keep their modifiers: more than 36 months hold. */
const DAYS_KEPT = 2000;

export const dayDetail = (day: Day, names: string[]): DayDetail => ({
  day: toIso(day),
  date: toDate(day),
  modifiers: flagsOf(names),
});

export const isUnavailable = (names: string[]): boolean =>
  names.includes('disabled') || names.includes('hidden');

/** Each day's modifiers. All but the preview are worked out once for each version of the settings. */
export class DayStates {
  #known:
    { version: number; anchor: Day | undefined; modifiersOf: (day: Day) => string[] } | undefined;
  readonly #settings: Settings<PickerOptions>;
  readonly #value: FormValue;
  readonly #pendingRange: PendingRange;

  constructor({ settings, value }: FormServices<PickerOptions>, pendingRange: PendingRange) {
    this.#settings = settings;
    this.#value = value;
    this.#pendingRange = pendingRange;
  }

  /** A drag looks like a range that a click has opened. */
  get #selection(): Selection {
    const { drag } = this.#pendingRange;
    return drag ? { shape: 'range', days: [drag.anchor] } : this.#value.selection;
  }

  get #modifiersWithoutPreview(): (day: Day) => string[] {
    const { version, options } = this.#settings;
    const { anchor } = this.#pendingRange;
    if (this.#known?.version !== version || this.#known.anchor !== anchor) {
      const anchorFor = (day: Day): Day | undefined => this.#pendingRange.anchorFor(day);
      const modifiersOf = memo(modifiersFor(this.#selection, options, anchorFor), DAYS_KEPT);
      this.#known = { version, anchor, modifiersOf };
    }
    return this.#known.modifiersOf;
  }

  /** The days whose modifiers, other than `preview`, may differ from one version to the next. */
  get affected(): Span {
    return affectedDays(this.#selection, this.#settings.options, this.#pendingRange.anchor);
  }

  /** A function that holds until the value, an option or the pending range changes. */
  snapshot(): (day: Day) => string[] {
    const modifiersOf = this.#modifiersWithoutPreview;
    const { preview } = this;
    return (day) =>
      preview && within(day, preview) ? [...modifiersOf(day), 'preview'] : modifiersOf(day);
  }

  /** The range, or the week, that a click on the day pointed at would choose. */
  get preview(): Span | undefined {
    const { drag } = this.#pendingRange;
    const { options } = this.#settings;
    const pointedAt = drag ? drag.to : this.#pendingRange.pointedAt;
    if (pointedAt === undefined || options.readOnly) return;
    const anchor = this.#pendingRange.anchorFor(pointedAt);
    if (anchor === undefined) {
      const isWeek =
        unitOf(options) === 'week' && !isUnavailable(this.#modifiersWithoutPreview(pointedAt));
      return isWeek ? options.periods.of(pointedAt) : undefined;
    }
    if (startOf(pointedAt, options) === startOf(anchor, options)) return;
    const names = this.#modifiersWithoutPreview(pointedAt);
    if (!isUnavailable(names) && !names.includes('unreachable'))
      return periodsBetween(anchor, pointedAt, options);
  }
}
