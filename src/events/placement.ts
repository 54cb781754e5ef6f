import { MS_PER_DAY, toIso, type Day, type Span } from '../time/day.js';
import { instantText } from '../time/timestamp.js';
import { dayOfWall, type Instant, type Wall, type Zone } from '../time/zone.js';
import type { TimeDetail, TimeRange } from './event.js';
import type { Groups } from './groups.js';

/** From `start` up to, and not including, `end`. */
export interface Interval {
  start: number;
  end: number;
}

/** Where an event or a selection lies: its instants, the days that it touches, and its group. */
export interface Placement extends Interval, Span {
  allDay: boolean;
  /** An id as text, or `''` for none. */
  group: string;
}

/** The end of the time that it takes up. An event with no length takes one millisecond. */
export const occupiedEnd = ({ start, end }: Interval): number => Math.max(end, start + 1);

export const overlaps = (a: Interval, b: Interval): boolean =>
  a.start < occupiedEnd(b) && b.start < occupiedEnd(a);

/** Earlier first, and of two that start together, the longer. */
export const byTime = (a: Interval, b: Interval): number => a.start - b.start || b.end - a.end;

export const timed = (start: Instant, end: Instant, group: string, zone: Zone): Placement => ({
  start,
  end,
  from: zone.dayOf(start),
  // An event that ends at midnight is not on the next day.
  to: zone.dayOf(Math.max(start, end - 1)),
  allDay: false,
  group,
});

export const wholeDays = (from: Day, to: Day, group: string, zone: Zone): Placement => ({
  start: zone.startOf(from),
  end: zone.startOf(to + 1),
  from,
  to,
  allDay: true,
  group,
});

export const isSamePlace = (a: Placement, b: Placement): boolean =>
  a.start === b.start && a.end === b.end && a.group === b.group && a.allDay === b.allDay;

/** Its ends as the wall clock shows them. */
export const wallsOf = ({ start, end, from, to, allDay }: Placement, zone: Zone): Interval =>
  allDay
    ? { start: from * MS_PER_DAY, end: (to + 1) * MS_PER_DAY }
    : { start: zone.wallOf(start), end: zone.wallOf(end) };

export const placeWalls = (
  start: Wall,
  end: Wall,
  allDay: boolean,
  group: string,
  zone: Zone,
): Placement =>
  allDay
    ? wholeDays(dayOfWall(start), dayOfWall(end - 1), group, zone)
    : timed(zone.instantOf(start), zone.instantOf(end), group, zone);

export const rangeOf = ({ start, end }: Interval, zone: Zone): TimeRange => ({
  start: instantText(start, zone),
  end: instantText(end, zone),
});

/** The id of its group, as the app gave it. */
export const givenGroupOf = ({ group }: Placement, groups: Groups): TimeDetail['group'] =>
  groups.get(group)?.raw.id ?? (group || undefined);

export function detailOf(placement: Placement, groups: Groups, zone: Zone): TimeDetail {
  const { allDay, from, to } = placement;
  const group = givenGroupOf(placement, groups);
  return allDay
    ? { start: toIso(from), end: toIso(to + 1), from: toIso(from), to: toIso(to), allDay, group }
    : { ...rangeOf(placement, zone), allDay, group };
}
