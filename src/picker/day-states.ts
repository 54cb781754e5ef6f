import type { DayDetail } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import type { Settings } from '../inputs/settings.js';
import { modifiersFor } from '../selection/modifiers.js';
import { toDate, toIso, within, type Day, type Span } from '../time/day.js';
import { periodsBetween } from '../time/periods.js';
import type { PickerOptions } from './picker-properties.js';
import type { RangeGesture } from './range-gesture.js';

export const dayDetail = (day: Day, names: string[]): DayDetail => ({
  day: toIso(day),
  date: toDate(day),
  modifiers: Object.fromEntries(names.map((name) => [name, true])),
});

export const isUnavailable = (names: string[]): boolean =>
  names.includes('disabled') || names.includes('hidden');

interface Known {
  version: number;
  anchor: Day | undefined;
  isDragged: boolean;
  namesOf: (day: Day) => string[];
}

/** Each day's modifiers. All but the preview are worked out once for each version of the settings. */
export class DayStates {
  /** Rises whenever a snapshot has other modifiers than the last, apart from `preview`. */
  version = 0;
  #known: Known | undefined;
  readonly #settings: Settings<PickerOptions>;
  readonly #gesture: RangeGesture;

  constructor({ settings }: FormServices<PickerOptions>, gesture: RangeGesture) {
    this.#settings = settings;
    this.#gesture = gesture;
  }

  get #settledNames(): (day: Day) => string[] {
    const { version, options } = this.#settings;
    const gesture = this.#gesture;
    const { anchor } = gesture;
    const isDragged = !!gesture.drag;
    const known = this.#known;
    if (known?.version === version && known.anchor === anchor && known.isDragged === isDragged)
      return known.namesOf;
    const namesOf = modifiersFor(gesture.selection, options, (day) => gesture.anchorFor(day));
    this.#known = { version, anchor, isDragged, namesOf };
    this.version++;
    return namesOf;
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
    const pointedAt = drag ? drag.to : this.#gesture.pointedAt;
    const { readOnly, periods } = this.#settings.options;
    if (pointedAt === undefined || readOnly) return;
    const anchor = this.#gesture.anchorFor(pointedAt);
    const hasNone =
      anchor === undefined ? periods.unit !== 'week' : within(pointedAt, periods.of(anchor));
    if (hasNone) return;
    const names = this.#settledNames(pointedAt);
    if (!isUnavailable(names) && !names.includes('unreachable'))
      return periodsBetween(periods, anchor ?? pointedAt, pointedAt);
  }
}
