import type { Zone } from '../time/zone.js';
import { placeWalls, timed, wallsOf, type Placement } from './placement.js';

/** How far each end moves on the wall clock, so that 09:00 is 09:00 a day later on any day. */
export interface Mutation {
  start: number;
  end: number;
  /** The group to move to, if it is another. */
  group?: string | undefined;
  /** Whether it becomes whole days or a time of day, if that changes. */
  allDay?: boolean | undefined;
}

export const NO_MUTATION: Mutation = { start: 0, end: 0 };

/** Gives `undefined` if an end would reach or pass the other. */
export function applyMutation(
  origin: Placement,
  mutation: Mutation,
  zone: Zone,
): Placement | undefined {
  const allDay = mutation.allDay ?? origin.allDay;
  const group = mutation.group ?? origin.group;
  const walls = wallsOf(origin, zone);
  const moved = placeWalls(
    walls.start + mutation.start,
    walls.end + mutation.end,
    allDay,
    group,
    zone,
  );
  if (allDay) return moved.from <= moved.to ? moved : undefined;

  // An end that stays keeps its instant, since a wall time is ambiguous where the clocks repeat.
  const start = mutation.start ? moved.start : origin.start;
  const end = mutation.end ? moved.end : origin.end;
  if (start < end) return timed(start, end, group, zone);
  // It has no length, or a change of the clocks would put its end before its start.
  if (mutation.start === mutation.end)
    return timed(start, start + origin.end - origin.start, group, zone);
}

/** Whether the end that the user holds would land in an hour that the clocks skip. */
export function landsInGap(origin: Placement, mutation: Mutation, zone: Zone): boolean {
  if (mutation.allDay ?? origin.allDay) return false;
  const { start, end } = wallsOf(origin, zone);
  if (mutation.start) return zone.skips(start + mutation.start);
  return !!mutation.end && zone.skips(end + mutation.end - 1);
}
