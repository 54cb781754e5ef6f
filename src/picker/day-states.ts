import type { DayDetail } from '../control/events.js';
import type { Model } from '../control/model.js';
import { spanBetween, toDate, toIso, within, type Day, type Span } from '../time/day.js';
import { memo } from '../time/memo.js';
import { modifiersFor } from '../selection/modifiers.js';
import { isOpen } from '../selection/selection.js';

export const dayDetail = (day: Day, names: string[]): DayDetail => ({
  day: toIso(day),
  date: toDate(day),
  modifiers: Object.fromEntries(names.map((name) => [name, true])),
});

export const isUnavailable = (names: string[]): boolean =>
  names.includes('disabled') || names.includes('hidden');

/** Each day's modifiers. All but the preview are worked out once for each state of the model. */
export class DayStates {
  /** The day that the pointer or focus came to last. */
  pointedAt: Day | undefined;
  #version = -1;
  #namesOf!: (day: Day) => string[];
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  get #settledNames(): (day: Day) => string[] {
    const { version, selection, options } = this.#model;
    if (version !== this.#version) {
      this.#version = version;
      this.#namesOf = memo(modifiersFor(selection, options));
    }
    return this.#namesOf;
  }

  /** A function that holds until the model or `pointedAt` changes. */
  snapshot(): (day: Day) => string[] {
    const namesOf = this.#settledNames;
    const { preview } = this;
    return (day) => (preview && within(day, preview) ? [...namesOf(day), 'preview'] : namesOf(day));
  }

  /** The range that a click on the day pointed at would make. */
  get preview(): Span | undefined {
    const { selection, options } = this.#model;
    const [start = NaN] = selection.days;
    const end = this.pointedAt ?? start;
    if (!isOpen(selection) || end === start || options.readOnly) return;
    const names = this.#settledNames(end);
    if (!isUnavailable(names) && !names.includes('unreachable')) return spanBetween(start, end);
  }
}
