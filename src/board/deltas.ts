import { can, type EventInstance } from '../events/event-instance.js';
import { landsInGap, type Mutation } from '../events/mutation.js';
import { wallsOf, type Placement } from '../events/placement.js';
import { MS_PER_DAY, type Day } from '../time/day.js';
import { MINUTE, dayOfWall, timeOfDay, type Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';
import { isShown, shownDay } from './days.js';
import type { Delta, DragHandle, Hit } from './view.js';

/** The event that is being moved. */
export interface Held {
  instance: EventInstance;
  /** Where it was picked up. */
  origin: Placement;
  dragHandle: DragHandle;
}

/** Adds a delta to a mutation. What the event does not allow is left out. */
export function addDelta(
  mutation: Mutation,
  { instance, dragHandle }: Held,
  { time, group }: Delta,
  { editable }: BoardOptions,
): Mutation {
  const by = can(instance, dragHandle, editable) ? time : 0;
  const regroups = dragHandle === 'move' && can(instance, 'group', editable);
  return {
    start: mutation.start + (dragHandle === 'end' ? 0 : by),
    end: mutation.end + (dragHandle === 'start' ? 0 : by),
    group: (regroups ? group : undefined) ?? mutation.group,
    allDay: mutation.allDay,
  };
}

/** The mutation after a key, which steps over a skipped hour. Gives `undefined` if nothing may move. */
export function mutationAfter(
  old: Mutation,
  held: Held,
  delta: Delta,
  options: BoardOptions,
): Mutation | undefined {
  let mutation = addDelta(old, held, delta, options);
  const isMoved = mutation.start !== old.start || mutation.end !== old.end;
  if (!isMoved) return mutation.group === old.group ? undefined : mutation;
  const movesFirstEnd = mutation.start !== old.start || !old.start;
  while (
    movesFirstEnd &&
    delta.time % MS_PER_DAY &&
    landsInGap(held.origin, mutation, options.zone)
  )
    mutation = addDelta(mutation, held, delta, options);
  return mutation;
}

/** Snaps within the day, since `snap` need not divide one. */
const snapped = (wall: Wall, snap: number, round: (count: number) => number): Wall =>
  wall - timeOfDay(wall) + round(timeOfDay(wall) / snap) * snap;

/** The very middle of a slot, where voice control clicks, still counts as the whole slot. */
const MIDDLE_SLACK = 0.08;

/** The time that a click means: the start of the step that it falls in, or for an end, its end. */
export function clickedTime({ time, start, end }: Hit, dragHandle: DragHandle, snap: number): Wall {
  const slack = Math.min(snap, end - start) * 2 * MIDDLE_SLACK;
  return dragHandle === 'end'
    ? snapped(Math.min(end, time + slack), snap, Math.ceil)
    : snapped(Math.max(start, time - slack), snap, Math.floor);
}

/** The same time of day on the nearest day that is not hidden, going in one direction. */
const onShownDay = (wall: Wall, direction: number, options: BoardOptions): Wall =>
  shownDay(dayOfWall(wall), direction, options) * MS_PER_DAY + timeOfDay(wall);

/** Where a drag from one day to another takes a start. It moves by as many shown days as the pointer. */
function draggedStart(start: Wall, from: Day, to: Day, rest: number, options: BoardOptions): Wall {
  if (!isShown(dayOfWall(start), options)) return start + (to - from) * MS_PER_DAY + rest;
  const direction = Math.sign(to - from);
  let wall = start;
  for (let day = from; day !== to; day += direction) {
    if (isShown(day + direction, options))
      wall = onShownDay(wall + direction * MS_PER_DAY, direction, options);
  }
  return onShownDay(wall + rest, Math.sign(rest), options);
}

/** How far the pointer has taken an event. `grab` is where a drag began. A click has none. */
export function deltaTo(
  hit: Hit,
  grab: Hit | undefined,
  { origin, dragHandle }: Held,
  options: BoardOptions,
): Delta {
  const snap = options.snap * MINUTE;
  const day = dayOfWall(hit.start);
  const { group } = hit;
  const { start, end } = wallsOf(origin, options.zone);

  if (dragHandle === 'move' && grab) {
    const grabDay = dayOfWall(grab.start);
    const rest = hit.allDay ? 0 : hit.time - grab.time - (day - grabDay) * MS_PER_DAY;
    const moved = draggedStart(start, grabDay, day, Math.round(rest / snap) * snap, options);
    return { time: moved - start, group };
  }

  if (hit.allDay) {
    const length = origin.to - origin.from;
    const days = day - (dragHandle === 'end' ? origin.to : origin.from);
    const least = dragHandle === 'end' ? -length : -Infinity;
    const most = dragHandle === 'start' ? length : Infinity;
    return { time: Math.max(least, Math.min(days, most)) * MS_PER_DAY, group };
  }

  const time = grab ? snapped(hit.time, snap, Math.round) : clickedTime(hit, dragHandle, snap);
  if (dragHandle === 'end') return { time: Math.max(time, start + snap) - end };
  const shown = onShownDay(time, 1, options);
  return { time: (dragHandle === 'start' ? Math.min(shown, end - snap) : shown) - start, group };
}
