import type { Entry } from './entry.js';
import { reachOf, type Interval } from './placement.js';

/** A time in which two events of one group overlap. */
export interface Conflict extends Interval {
  entries: [Entry, Entry];
}

/** Takes entries in time order. Each timed event that overlaps another is in at least one result. */
export function conflictsAmong(entries: readonly Entry[]): Conflict[] {
  const conflicts: Conflict[] = [];
  const furthest = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.allDay || entry.source.background) continue;
    const other = furthest.get(entry.group);
    if (other && entry.start < reachOf(other)) {
      const end = Math.min(entry.end, other.end);
      conflicts.push({ start: entry.start, end, entries: [other, entry] });
    }
    if (!other || reachOf(entry) > reachOf(other)) furthest.set(entry.group, entry);
  }
  return conflicts;
}
