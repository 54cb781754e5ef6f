import type { Zone } from '../time/zone.js';
import { placeWalls, timed, wallsOf, type Placement } from './placement.js';

/** How far each end moves on the wall clock, so that 09:00 is 09:00 a day later on any day. */
export interface Shift {
  start: number;
  end: number;
  /** The group to move to, if it is another. */
  group?: string | undefined;
}

export const NO_SHIFT: Shift = { start: 0, end: 0 };

/** Gives `undefined` if an end would reach or pass the other. */
export function shifted(origin: Placement, shift: Shift, zone: Zone): Placement | undefined {
  const { allDay } = origin;
  const group = shift.group ?? origin.group;
  const walls = wallsOf(origin, zone);
  const moved = placeWalls(walls.start + shift.start, walls.end + shift.end, allDay, group, zone);
  if (allDay) return moved.from <= moved.to ? moved : undefined;

  // An end that stays keeps its instant, which its wall time may not tell.
  const start = shift.start ? moved.start : origin.start;
  const end = shift.end ? moved.end : origin.end;
  if (start < end) return timed(start, end, group, zone);
  // A moment, or an event that a change of the clocks would turn inside out.
  if (shift.start === shift.end)
    return timed(start, start + origin.end - origin.start, group, zone);
}

/** Whether the end that the user holds would land in an hour that the clocks skip. */
export function landsInGap(origin: Placement, shift: Shift, zone: Zone): boolean {
  if (origin.allDay) return false;
  const { start, end } = wallsOf(origin, zone);
  if (shift.start) return zone.skips(start + shift.start);
  return !!shift.end && zone.skips(end + shift.end - 1);
}
