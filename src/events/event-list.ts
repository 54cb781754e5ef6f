import type { Warn } from '../inputs/warnings.js';
import { readColor } from './color.js';
import { groupOf, readPlacement, type EventInstance, type TimeContext } from './event-instance.js';
import type { ScheduleEvent } from './event.js';
import { textOf } from './groups.js';
import { IntervalIndex } from './interval-index.js';
import type { Interval } from './placement.js';

const MAX_EVENTS = 200_000;
/** A feed that is wrong throughout must not flood the console. */
const MAX_WARNINGS = 20;

const standIns = new WeakMap<object, string>();
let standInCount = 0;

/** An event with no id is known by its object. */
export function keyOf(event: ScheduleEvent): string {
  const id = textOf(event.id);
  if (id) return id;
  if (!standIns.has(event)) standIns.set(event, `\0${++standInCount}`);
  return standIns.get(event) as string;
}

const isObject = (item: unknown): item is ScheduleEvent => typeof item === 'object' && !!item;

/** A new array in which `event` takes the place of the one with this key, or else comes last. */
export function withEvent(
  events: readonly ScheduleEvent[],
  key: string,
  event: ScheduleEvent,
): ScheduleEvent[] {
  if (!textOf(event.id)) standIns.set(event, key);
  const index = events.findIndex((item) => isObject(item) && keyOf(item) === key);
  return index < 0 ? [...events, event] : events.with(index, event);
}

interface Remembered extends EventInstance {
  givenStart: unknown;
  givenEnd: unknown;
}

/** An app may change its events in place. Only a time that is text cannot change unseen. */
const stillHolds = (known: Remembered, event: ScheduleEvent): boolean =>
  typeof event.start === 'string' &&
  typeof event.end === 'string' &&
  event.start === known.givenStart &&
  event.end === known.givenEnd &&
  !event.allDay &&
  !known.allDay &&
  groupOf(event) === known.group;

/** An array of events, read and indexed. A bad one is left out with a warning. */
export class EventList {
  readonly #byKey = new Map<string, Remembered>();
  readonly #index = new IntervalIndex<EventInstance>();

  /** Times that `previous` has read, in the same context, are not read again. */
  constructor(events: readonly unknown[], context: TimeContext, warn: Warn, previous?: EventList) {
    if (events.length > MAX_EVENTS)
      warn(events.length, 'events are too many. The limit is 200,000');
    let problems = 0;
    for (const event of events.slice(0, MAX_EVENTS)) {
      const problem = isObject(event) ? this.#add(event, context, previous) : 'is not an event';
      if (problem && ++problems <= MAX_WARNINGS) warn(nameOf(event), problem);
    }
    if (problems > MAX_WARNINGS) warn(problems - MAX_WARNINGS, 'more events were left out');
  }

  /** In the app's order. */
  get instances(): Iterable<EventInstance> {
    return this.#byKey.values();
  }

  instanceOf(key: string): EventInstance | undefined {
    return this.#byKey.get(key);
  }

  /** The entries that touch a stretch of time, in time order. */
  within(range: Interval): EventInstance[] {
    return this.#index.within(range);
  }

  #add(raw: ScheduleEvent, context: TimeContext, previous?: EventList): string | undefined {
    const key = keyOf(raw);
    const known = previous && previous.#byKey.get(key);
    const placement = known && stillHolds(known, raw) ? known : readPlacement(raw, context);
    if (typeof placement === 'string') return placement;
    if (this.#byKey.has(key)) return 'repeats the id of another event';
    const { start, end, from, to, allDay, group } = placement;
    const { start: givenStart, end: givenEnd } = raw;
    // Spelled out, since a spread takes several times as long.
    const instance = {
      start,
      end,
      from,
      to,
      allDay,
      group,
      key,
      raw,
      givenStart,
      givenEnd,
      title: textOf(raw.title),
      color: readColor(raw.color) ?? '',
      background: !!raw.background,
      isPending: false,
    };
    this.#byKey.set(key, instance);
    this.#index.add(instance);
  }
}

/** A quotation is cut short, so what tells an event from the others comes first. */
const nameOf = (event: unknown): unknown =>
  isObject(event) ? { id: event.id, title: event.title, ...event } : event;
