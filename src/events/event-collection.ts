import type { Warn } from '../inputs/warnings.js';
import type { TimeContext } from './all-day.js';
import {
  allDayOf,
  colorOf,
  displayOf,
  groupOf,
  permissionsOf,
  titleOf,
  type Report,
} from './event-fields.js';
import type { EventInstance } from './event-instance.js';
import { assignKey, keyOf } from './event-keys.js';
import type { EventList } from './event-list.js';
import { readPlacement } from './event-times.js';
import type { ScheduleEvent } from './event.js';
import { IntervalIndex } from './interval-index.js';
import type { Interval } from './placement.js';

const MAX_EVENTS = 200_000;
/** A feed that is wrong throughout must not flood the console. */
const MAX_WARNINGS = 20;

interface ReadInstance extends EventInstance {
  givenStart: unknown;
  givenEnd: unknown;
}

/** An app may change its events in place, so only times that are text can be known to be the same. */
const hasSameTimes = (known: ReadInstance, event: ScheduleEvent): boolean =>
  typeof event.start === 'string' &&
  typeof event.end === 'string' &&
  event.end !== '' &&
  event.start === known.givenStart &&
  event.end === known.givenEnd &&
  !known.allDay &&
  !allDayOf(event) &&
  groupOf(event) === known.group;

const isObject = (item: unknown): item is ScheduleEvent => typeof item === 'object' && !!item;

/** A warning cuts its quotation short, so the fields that identify an event come first. */
const nameOf = (event: unknown): unknown =>
  isObject(event) ? { id: event.id, title: titleOf(event) || undefined, ...event } : event;

/** One source's array of events, read and indexed. A bad event is left out with a warning. */
export class EventCollection implements EventList {
  /** The app's array. A change makes a new one. */
  events: readonly ScheduleEvent[];
  readonly context: TimeContext;
  readonly #source: string;
  readonly #byKey = new Map<string, ReadInstance>();
  readonly #index = new IntervalIndex<EventInstance>();

  /** Times that `previous` has read are not read again. It must have the same context. */
  constructor(
    events: readonly ScheduleEvent[],
    source: string,
    context: TimeContext,
    warn: Warn,
    previous?: EventCollection,
  ) {
    this.events = events;
    this.context = context;
    this.#source = source;
    if (events.length > MAX_EVENTS)
      warn(events.length, 'events are too many. The limit is 200,000');

    let problem: string | undefined;
    const report: Report = (text) => (problem ??= text);
    let warnings = 0;
    const untold = { leftOut: 0, shown: 0 };
    for (const event of events.slice(0, MAX_EVENTS) as unknown[]) {
      problem = undefined;
      const read = isObject(event) ? this.#read(event, report, previous) : 'is not an event';
      if (typeof read === 'object' && !this.#byKey.has(read.key)) this.#set(read);
      else if (read) problem = typeof read === 'string' ? read : 'repeats the id of another event';
      if (!problem) continue;
      if (++warnings <= MAX_WARNINGS) warn(nameOf(event), problem);
      else
        untold[
          typeof read === 'object' && this.#byKey.get(read.key) === read ? 'shown' : 'leftOut'
        ]++;
    }
    if (untold.leftOut) warn(untold.leftOut, 'more events were left out');
    if (untold.shown) warn(untold.shown, 'more events have faults, but are shown');
  }

  get instances(): Iterable<EventInstance> {
    return this.#byKey.values();
  }

  instanceOf(key: string): EventInstance | undefined {
    return this.#byKey.get(key);
  }

  within(range: Interval): EventInstance[] {
    return this.#index.within(range);
  }

  /**
   * Replaces, adds or removes one event, without reading the others again. `position` is where
   * an added one goes in the array.
   */
  put(key: string, event: ScheduleEvent | undefined, isPending: boolean, position?: number): void {
    const old = this.#byKey.get(key);
    if (event) assignKey(event, key);
    if (old?.raw !== event) {
      // The array may also hold a version of it that is not shown.
      const index = old
        ? this.events.indexOf(old.raw)
        : this.events.findIndex((item) => isObject(item) && keyOf(item, this.#source) === key);
      const at = index < 0 ? (position ?? this.events.length) : index;
      this.events = this.events.toSpliced(at, index < 0 ? 0 : 1, ...(event ? [event] : []));
    }
    const read = event && this.#read(event, () => undefined);
    if (typeof read === 'object') this.#set(Object.assign(read, { key, isPending }), old);
    else this.#remove(old);
  }

  /** Gives an event with no id the key of an earlier object that stood for it. */
  rekey(instance: EventInstance, key: string): void {
    this.#remove(instance);
    assignKey(instance.raw, key);
    this.#set({ ...(instance as ReadInstance), key });
  }

  #set(instance: ReadInstance, old?: EventInstance): void {
    this.#byKey.set(instance.key, instance);
    if (old) this.#index.replace(old, instance);
    else this.#index.add(instance);
  }

  #remove(instance: EventInstance | undefined): void {
    if (!instance) return;
    this.#byKey.delete(instance.key);
    this.#index.remove(instance);
  }

  /** Gives what is wrong with an event that cannot be shown, and nothing for one that is hidden. */
  #read(
    raw: ScheduleEvent,
    report: Report,
    previous?: EventCollection,
  ): ReadInstance | string | undefined {
    const display = displayOf(raw, report);
    if (display === 'none') return;
    const key = keyOf(raw, this.#source);
    const known = previous && previous.#byKey.get(key);
    const placement =
      known && hasSameTimes(known, raw) ? known : readPlacement(raw, this.context, report);
    if (typeof placement === 'string') return placement;
    // Spelled out, since a spread takes several times as long.
    const { start, end, from, to, allDay, group } = placement;
    return {
      start,
      end,
      from,
      to,
      allDay,
      group,
      key,
      source: this.#source,
      raw,
      title: titleOf(raw),
      color: colorOf(raw, report),
      background: display === 'background',
      permissions: permissionsOf(raw, report),
      isPending: false,
      givenStart: raw.start,
      givenEnd: raw.end,
    };
  }
}
