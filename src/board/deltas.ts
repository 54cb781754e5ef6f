import { can, type EventInstance } from '../events/event-instance.js';
import { wallsOf } from '../events/placement.js';
import { landsInGap, type Mutation } from '../events/mutation.js';
import { MS_PER_DAY } from '../time/day.js';
import { MINUTE, dayOfWall, timeOfDay, type Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';
import type { DragHandle, Hit, Delta } from './view.js';

/** Adds a stride to a shift, as far as the event allows it. */
export function stepped(
  mutation: Mutation,
  instance: EventInstance,
  dragHandle: DragHandle,
  { time, group }: Delta,
  { editable }: BoardOptions,
): Mutation {
  const by = can(instance, dragHandle, editable) ? time : 0;
  const regroups = dragHandle === 'move' && can(instance, 'group', editable);
  return {
    start: mutation.start + (dragHandle === 'end' ? 0 : by),
    end: mutation.end + (dragHandle === 'start' ? 0 : by),
    group: (regroups ? group : undefined) ?? mutation.group,
  };
}

/** The shift after a key, which steps over a skipped hour. Gives `undefined` if nothing may move. */
export function mutationAfter(
  old: Mutation,
  instance: EventInstance,
  dragHandle: DragHandle,
  delta: Delta,
  options: BoardOptions,
): Mutation | undefined {
  let mutation = stepped(old, instance, dragHandle, delta, options);
  const isMoved = mutation.start !== old.start || mutation.end !== old.end;
  if (!isMoved) return mutation.group === old.group ? undefined : mutation;
  const movesFirstEnd = mutation.start !== old.start || !old.start;
  while (movesFirstEnd && delta.time % MS_PER_DAY && landsInGap(instance, mutation, options.zone))
    mutation = stepped(mutation, instance, dragHandle, delta, options);
  return mutation;
}

/** Snaps within the day, since `snap` need not divide one. */
const snapped = (wall: Wall, snap: number, round: (count: number) => number): Wall =>
  wall - timeOfDay(wall) + round(timeOfDay(wall) / snap) * snap;

/** The very middle of a slot, where voice control clicks, still counts as the whole slot. */
const MIDDLE_SLACK = 0.08;

/** The time that a click means: the start of the step that it falls in, or for an end, its end. */
function clickedTime({ time, start, end }: Hit, dragHandle: DragHandle, snap: number): Wall {
  const slack = Math.min(snap, end - start) * 2 * MIDDLE_SLACK;
  return dragHandle === 'end'
    ? snapped(Math.min(end, time + slack), snap, Math.ceil)
    : snapped(Math.max(start, time - slack), snap, Math.floor);
}

/** How far the pointer has taken an event. `grab` is where a drag took hold. A click has none. */
export function deltaTo(
  hit: Hit,
  grab: Hit | undefined,
  instance: EventInstance,
  dragHandle: DragHandle,
  { snap: minutes, zone }: BoardOptions,
): Delta {
  const snap = minutes * MINUTE;
  const day = dayOfWall(hit.start);
  const group = hit.group === grab?.group ? undefined : hit.group;

  if (dragHandle === 'move' && grab) {
    const days = (day - dayOfWall(grab.start)) * MS_PER_DAY;
    const rest = hit.allDay ? 0 : hit.time - grab.time - days;
    return { time: days + Math.round(rest / snap) * snap, group };
  }

  if (hit.allDay) {
    const length = instance.to - instance.from;
    const days = day - (dragHandle === 'end' ? instance.to : instance.from);
    const least = dragHandle === 'end' ? -length : -Infinity;
    const most = dragHandle === 'start' ? length : Infinity;
    return { time: Math.max(least, Math.min(days, most)) * MS_PER_DAY, group };
  }

  const { start, end } = wallsOf(instance, zone);
  const time = grab ? snapped(hit.time, snap, Math.round) : clickedTime(hit, dragHandle, snap);
  if (dragHandle === 'end') return { time: Math.max(time, start + snap) - end };
  return { time: (dragHandle === 'start' ? Math.min(time, end - snap) : time) - start, group };
}
