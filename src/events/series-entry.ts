import type { EventInstance, PlaceInSeries } from './event-instance.js';
import { keyOfOccurrence } from './event-keys.js';
import type { ScheduleEvent } from './event.js';
import type { Interval } from './placement.js';
import type { Series, SeriesItem } from './recurrence/series.js';

/** Makes an occurrence's instance. One that is hidden has none. */
export type ReadOccurrence = (
  item: SeriesItem,
  key: string,
  occurrence: PlaceInSeries,
) => EventInstance | undefined;

type Known = Map<string, EventInstance | undefined>;

/** About how many instances are remembered from the pages that were shown before. */
const REMEMBERED = 200;

/** A series in a collection. Views compare instances by identity, so it keeps those that it has made. */
export class SeriesEntry {
  readonly key: string;
  /** The app's own object. */
  readonly raw: ScheduleEvent;
  isPending = false;
  #recent: Known = new Map();
  #older: Known = new Map();
  readonly #series: Series;
  readonly #read: ReadOccurrence;

  constructor(key: string, raw: ScheduleEvent, series: Series, read: ReadOccurrence) {
    this.key = key;
    this.raw = raw;
    this.#series = series;
    this.#read = read;
  }

  /** The occurrences that touch a stretch of time, or why they cannot be listed. */
  within(range: Interval): EventInstance[] | string {
    const items = this.#series.within(range);
    if (typeof items === 'string') return items;
    if (this.#recent.size > REMEMBERED + items.length) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    return items.map((item) => this.#instanceOf(item)).filter((instance) => !!instance);
  }

  occurrence(recurrenceId: string): EventInstance | undefined {
    return this.#recent.get(recurrenceId) ?? this.#instanceOf(this.#series.itemOf(recurrenceId));
  }

  nearest(instant: number): EventInstance | undefined {
    return this.#instanceOf(this.#series.nearest(instant));
  }

  #instanceOf(item: SeriesItem | undefined): EventInstance | undefined {
    if (!item) return;
    const { recurrenceId } = item;
    const { key: seriesKey, raw: series } = this;
    const instance =
      this.#recent.get(recurrenceId) ??
      this.#older.get(recurrenceId) ??
      this.#read(item, keyOfOccurrence(seriesKey, recurrenceId), {
        seriesKey,
        series,
        recurrenceId,
      });
    if (instance) instance.isPending = this.isPending;
    this.#recent.set(recurrenceId, instance);
    return instance;
  }
}
