// With `all-day-editable`, an event moves between the row of whole days and the hours.
import { can, type EventInstance } from '../events/event-instance.js';
import type { Mutation } from '../events/mutation.js';
import { wallsOf, type Placement } from '../events/placement.js';
import { MS_PER_DAY } from '../time/day.js';
import { HOUR, type Wall, type Zone } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';
import type { AllDaySwitch, View } from './view.js';

/** The view's switch, if this event may use it. A switch changes both its place and its length. */
export const switchFor = (
  instance: EventInstance,
  view: View,
  { editable }: BoardOptions,
): AllDaySwitch | undefined =>
  can(instance, 'move', editable) && can(instance, 'end', editable) ? view.allDaySwitch : undefined;

/**
 * The mutation that makes an event whole days, or timed, from `start` on. Whole days become one
 * hour. An event that returns to the kind that it had when it was picked up gets its length back.
 */
export function switched(origin: Placement, start: Wall, allDay: boolean, zone: Zone): Mutation {
  const walls = wallsOf(origin, zone);
  const own = walls.end - walls.start;
  const other = allDay ? Math.max(1, Math.round(own / MS_PER_DAY)) * MS_PER_DAY : HOUR;
  const length = allDay === origin.allDay ? own : other;
  return { start: start - walls.start, end: start + length - walls.end, allDay };
}
