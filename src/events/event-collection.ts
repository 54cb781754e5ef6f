import type { Warn } from '../inputs/warnings.js';
import { FIRST_DAY, MS_PER_DAY } from '../time/day.js';
import { titleOf, type Report } from './event-fields.js';
import type { EventInstance } from './event-instance.js';
import { assignKey, keyOf, splitOccurrenceKey } from './event-keys.js';
import type { EventList } from './event-list.js';
import { EventReader, ignore, type Entry, type ReadInstance } from './event-reader.js';
import type { ScheduleEvent } from './event.js';
import { IntervalIndex } from './interval-index.js';
import { byTime, type Interval } from './placement.js';
import type { EventContext } from './repeats.js';
import { SeriesEntry } from './series-entry.js';
import type { SourceInfo } from './sources.js';

const MAX_EVENTS = 200_000;
/** A feed that is wrong throughout must not flood the console. */
const MAX_WARNINGS = 20;

const isObject = (item: unknown): item is ScheduleEvent => typeof item === 'object' && !!item;

/** A warning cuts its quotation short, so the fields that identify an event come first. */
const nameOf = (event: unknown): unknown =>
  isObject(event) ? { id: event.id, title: titleOf(event) || undefined, ...event } : event;

/** One source's array of events, read and indexed. A bad event is left out with a warning. */
export class EventCollection implements EventList {
  /** The app's array. A change makes a new one. */
  events: readonly ScheduleEvent[];
  readonly #reader: EventReader;
  readonly #warn: Warn;
  readonly #single = new Map<string, ReadInstance>();
  readonly #series = new Map<string, SeriesEntry>();
  readonly #index = new IntervalIndex<EventInstance>();
  /** The series that had too many occurrences in some view, of which each is warned of once. */
  readonly #tooDense = new Set<SeriesEntry>();

  /** Times that `previous` has read are not read again. It must have the same source and context. */
  constructor(
    events: readonly ScheduleEvent[],
    source: SourceInfo,
    context: EventContext,
    warn: Warn,
    previous?: EventCollection,
  ) {
    this.events = events;
    this.#reader = new EventReader(source, context);
    this.#warn = warn;
    if (events.length > MAX_EVENTS)
      warn(events.length, 'events are too many. The limit is 200,000');

    let problem: string | undefined;
    const report: Report = (text) => (problem ??= text);
    let warnings = 0;
    const untold = { leftOut: 0, shown: 0 };
    for (const event of events.slice(0, MAX_EVENTS) as unknown[]) {
      problem = undefined;
      const read = isObject(event) ? this.#readNew(event, report, previous) : 'is not an event';
      if (typeof read === 'string') problem = read;
      else if (read) this.#set(read);
      if (!problem) continue;
      if (++warnings <= MAX_WARNINGS) warn(nameOf(event), problem);
      else untold[typeof read === 'object' ? 'shown' : 'leftOut']++;
    }
    if (untold.leftOut) warn(untold.leftOut, 'more events were left out');
    if (untold.shown) warn(untold.shown, 'more events have faults, but are shown');
  }

  get hasSeries(): boolean {
    return this.#series.size > 0;
  }

  listed(range: Interval): EventInstance[] {
    return [...this.#single.values(), ...this.#occurrencesIn(range)];
  }

  instanceOf(key: string): EventInstance | undefined {
    const single = this.#single.get(key);
    if (single) return single;
    const [seriesKey, recurrenceId] = splitOccurrenceKey(key);
    return this.#series.get(seriesKey)?.occurrence(recurrenceId);
  }

  within(range: Interval): EventInstance[] {
    const single = this.#index.within(range);
    return this.hasSeries ? single.concat(this.#occurrencesIn(range)).sort(byTime) : single;
  }

  /** The app's object with this key: a single event, or a whole series. */
  eventOf(key: string): ScheduleEvent | undefined {
    return this.#entryOf(key)?.raw;
  }

  /** The instance of a single event, or the occurrence of a series that is nearest to a time. */
  nearest(key: string, instant: number): EventInstance | undefined {
    return this.#single.get(key) ?? this.#series.get(key)?.nearest(instant);
  }

  /** How an event would be shown, or the first occurrence of a series. It is not added. */
  preview(event: ScheduleEvent): EventInstance | undefined {
    const read = this.#reader.read(event, '', ignore);
    if (read instanceof SeriesEntry) return read.nearest(FIRST_DAY * MS_PER_DAY);
    return typeof read === 'object' ? read : undefined;
  }

  /**
   * Replaces, adds or removes one event, without reading the others again. `position` is where
   * an added one goes in the array.
   */
  put(key: string, event: ScheduleEvent | undefined, isPending: boolean, position?: number): void {
    const old = this.#entryOf(key);
    if (event) assignKey(event, key);
    if (old?.raw !== event) {
      // The array may also hold a version of it that is not shown.
      const index = old
        ? this.events.indexOf(old.raw)
        : this.events.findIndex((item) => isObject(item) && this.#keyOf(item) === key);
      const at = index < 0 ? (position ?? this.events.length) : index;
      this.events = this.events.toSpliced(at, index < 0 ? 0 : 1, ...(event ? [event] : []));
    }
    const read = event && this.#reader.read(event, key, ignore);
    if (typeof read === 'object') this.#set(Object.assign(read, { isPending }), old);
    else this.#remove(old);
  }

  /** Gives an event with no id the key of an earlier object that stood for it. */
  rekey(oldKey: string, key: string): void {
    const old = this.#entryOf(oldKey);
    this.#remove(old);
    this.put(key, old?.raw, false);
  }

  #keyOf(event: ScheduleEvent): string {
    return keyOf(event, this.#reader.source.id);
  }

  #entryOf(key: string): Entry | undefined {
    return this.#single.get(key) ?? this.#series.get(key);
  }

  #readNew(event: ScheduleEvent, report: Report, previous?: EventCollection) {
    const key = this.#keyOf(event);
    const read = this.#reader.read(event, key, report, previous && previous.#single.get(key));
    return typeof read === 'object' && this.#entryOf(key)
      ? 'repeats the id of another event'
      : read;
  }

  #occurrencesIn(range: Interval): EventInstance[] {
    return [...this.#series.values()].flatMap((entry) => {
      const found = entry.within(range);
      if (typeof found !== 'string') return found;
      if (!this.#tooDense.has(entry) && this.#tooDense.add(entry).size <= MAX_WARNINGS)
        this.#warn(nameOf(entry.raw), found);
      return [];
    });
  }

  #set(entry: Entry, old?: Entry): void {
    // An entry that takes the place of one of its own kind keeps that place in the order.
    const isSameKind = old instanceof SeriesEntry === entry instanceof SeriesEntry;
    if (!isSameKind) this.#remove(old);
    if (entry instanceof SeriesEntry) this.#series.set(entry.key, entry);
    else {
      this.#single.set(entry.key, entry);
      if (old && !(old instanceof SeriesEntry)) this.#index.replace(old, entry);
      else this.#index.add(entry);
    }
  }

  #remove(entry: Entry | undefined): void {
    if (entry instanceof SeriesEntry) this.#series.delete(entry.key);
    else if (entry) {
      this.#single.delete(entry.key);
      this.#index.remove(entry);
    }
  }
}
