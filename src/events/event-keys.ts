import type { ScheduleEvent } from './event.js';
import { textOf } from './groups.js';

/** The keys of events that have no id. Such an event is known by its object. */
const generatedKeys = new WeakMap<object, string>();
let generatedCount = 0;

export const hasId = (event: ScheduleEvent): boolean => textOf(event.id) !== '';

/** Ids need only be unique within a source, so a key is both. The element's own source has no id. */
export const keyOfId = (id: string, source: string): string => (source ? `${source}\0${id}` : id);

export function keyOf(event: ScheduleEvent, source: string): string {
  const id = textOf(event.id);
  if (id) return keyOfId(id, source);
  if (!generatedKeys.has(event)) generatedKeys.set(event, `\0${++generatedCount}`);
  return generatedKeys.get(event) as string;
}

/** Makes an object stand for the event with this key, if it has no id to say so. */
export function assignKey(event: ScheduleEvent, key: string): void {
  if (!hasId(event)) generatedKeys.set(event, key);
}

export const keyOfOccurrence = (seriesKey: string, recurrenceId: string): string =>
  `${seriesKey}\n${recurrenceId}`;

/** Gives the key of the series, and the recurrence id. Any other key gives `''` for the series. */
export function splitOccurrenceKey(key: string): [string, string] {
  const at = key.lastIndexOf('\n');
  return [key.slice(0, Math.max(0, at)), key.slice(at + 1)];
}
