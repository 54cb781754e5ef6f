import type { EventInstance } from './event-instance.js';
import { occupiedEnd, type Interval } from './placement.js';

/** A time in which two events of one group overlap. */
export interface Conflict extends Interval {
  instances: [EventInstance, EventInstance];
}

/** Takes instances in time order. Each timed event that overlaps another is in at least one result. */
export function conflictsAmong(instances: readonly EventInstance[]): Conflict[] {
  const conflicts: Conflict[] = [];
  const furthest = new Map<string, EventInstance>();
  for (const instance of instances) {
    if (instance.allDay || instance.background) continue;
    const other = furthest.get(instance.group);
    if (other && instance.start < occupiedEnd(other)) {
      const end = Math.min(instance.end, other.end);
      conflicts.push({ start: instance.start, end, instances: [other, instance] });
    }
    if (!other || occupiedEnd(instance) > occupiedEnd(other))
      furthest.set(instance.group, instance);
  }
  return conflicts;
}
