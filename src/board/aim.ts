import { can, type Entry } from '../events/entry.js';
import { wallsOf } from '../events/placement.js';
import { landsInGap, type Shift } from '../events/shift.js';
import { MS_PER_DAY } from '../time/day.js';
import { MINUTE, dayOfWall, timeOfDay, type Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';
import type { Grip, Spot, Stride } from './surface.js';

/** Adds a stride to a shift, as far as the event allows it. */
export function stepped(
  shift: Shift,
  entry: Entry,
  grip: Grip,
  { time, group }: Stride,
  { editable }: BoardOptions,
): Shift {
  const by = can(entry, grip, editable) ? time : 0;
  const regroups = grip === 'move' && can(entry, 'group', editable);
  return {
    start: shift.start + (grip === 'end' ? 0 : by),
    end: shift.end + (grip === 'start' ? 0 : by),
    group: (regroups ? group : undefined) ?? shift.group,
  };
}

/** The shift after a key, which steps over a skipped hour. Gives `undefined` if nothing may move. */
export function shiftAfter(
  old: Shift,
  entry: Entry,
  grip: Grip,
  stride: Stride,
  options: BoardOptions,
): Shift | undefined {
  let shift = stepped(old, entry, grip, stride, options);
  const isMoved = shift.start !== old.start || shift.end !== old.end;
  if (!isMoved) return shift.group === old.group ? undefined : shift;
  const movesFirstEnd = shift.start !== old.start || !old.start;
  while (movesFirstEnd && stride.time % MS_PER_DAY && landsInGap(entry, shift, options.zone))
    shift = stepped(shift, entry, grip, stride, options);
  return shift;
}

/** Snaps within the day, since `snap` need not divide one. */
const snapped = (wall: Wall, snap: number, round: (count: number) => number): Wall =>
  wall - timeOfDay(wall) + round(timeOfDay(wall) / snap) * snap;

/** The very middle of a slot, where voice control clicks, still counts as the whole slot. */
const MIDDLE_SLACK = 0.08;

/** The time that a click means: the start of the step that it falls in, or for an end, its end. */
function clickedTime({ time, start, end }: Spot, grip: Grip, snap: number): Wall {
  const slack = Math.min(snap, end - start) * 2 * MIDDLE_SLACK;
  return grip === 'end'
    ? snapped(Math.min(end, time + slack), snap, Math.ceil)
    : snapped(Math.max(start, time - slack), snap, Math.floor);
}

/** How far the pointer has taken an event. `grab` is where a drag took hold. A click has none. */
export function strideTo(
  spot: Spot,
  grab: Spot | undefined,
  entry: Entry,
  grip: Grip,
  { snap: minutes, zone }: BoardOptions,
): Stride {
  const snap = minutes * MINUTE;
  const day = dayOfWall(spot.start);
  const group = spot.group === grab?.group ? undefined : spot.group;

  if (grip === 'move' && grab) {
    const days = (day - dayOfWall(grab.start)) * MS_PER_DAY;
    const rest = spot.allDay ? 0 : spot.time - grab.time - days;
    return { time: days + Math.round(rest / snap) * snap, group };
  }

  if (spot.allDay) {
    const length = entry.to - entry.from;
    const days = day - (grip === 'end' ? entry.to : entry.from);
    const least = grip === 'end' ? -length : -Infinity;
    const most = grip === 'start' ? length : Infinity;
    return { time: Math.max(least, Math.min(days, most)) * MS_PER_DAY, group };
  }

  const { start, end } = wallsOf(entry, zone);
  const time = grab ? snapped(spot.time, snap, Math.round) : clickedTime(spot, grip, snap);
  if (grip === 'end') return { time: Math.max(time, start + snap) - end };
  return { time: (grip === 'start' ? Math.min(time, end - snap) : time) - start, group };
}
