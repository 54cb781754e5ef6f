// Where the business hours leave time open or closed. All intervals are wall times.
import { hoursOn, type BusinessHours } from '../time/business-hours.js';
import { MS_PER_DAY, times, type Day } from '../time/day.js';
import { dayOfWall, type Zone } from '../time/zone.js';
import type { Groups } from './groups.js';
import { occupiedEnd, overlaps, wallsOf, type Interval, type Placement } from './placement.js';

export interface HourRules {
  businessHours: BusinessHours | undefined;
  groups: Groups;
}

/** A group's own hours win over the element's. */
export const hoursOf = (group: string | undefined, rules: HourRules): BusinessHours | undefined =>
  rules.groups.get(group ?? '')?.businessHours ?? rules.businessHours;

/** The hours repeat each week, so the first week of a longer time tells all. */
const firstWeekOf = (walls: Interval): Interval => ({
  start: walls.start,
  end: Math.min(occupiedEnd(walls), walls.start + 7 * MS_PER_DAY),
});

function openTimes(hours: BusinessHours, walls: Interval): Interval[] {
  const open: Interval[] = [];
  for (let day = dayOfWall(walls.start); day * MS_PER_DAY < walls.end; day++) {
    for (const { start, end } of hoursOn(hours, day)) {
      const span = { start: day * MS_PER_DAY + start, end: day * MS_PER_DAY + end };
      if (overlaps(span, walls)) open.push(span);
    }
  }
  return open;
}

/** The parts of a time that lie outside the hours, in order. */
export function closedTimes(hours: BusinessHours, walls: Interval): Interval[] {
  const closed: Interval[] = [];
  let { start } = walls;
  for (const open of [...openTimes(hours, walls), { start: walls.end, end: walls.end }]) {
    if (start < open.start) closed.push({ start, end: open.start });
    start = Math.max(start, open.end);
  }
  return closed;
}

/** Whether all of a time lies outside the hours. With no hours, nothing does. */
export const isClosed = (hours: BusinessHours | undefined, walls: Interval): boolean =>
  !!hours && !openTimes(hours, firstWeekOf(walls)).length;

export const differByWeekday = (hours: BusinessHours | undefined): boolean =>
  new Set(hours?.map((spans) => JSON.stringify(spans))).size > 1;

export const isClosedDay = (hours: BusinessHours | undefined, day: Day): boolean =>
  !!hours && !hoursOn(hours, day).length;

/**
 * Whether a placement takes closed time. A whole day is closed if it has no open hours. If one end
 * stays where it was in `old`, only the time that the other end adds counts.
 */
export function takesClosedTime(
  placement: Placement,
  old: Placement | undefined,
  rules: HourRules & { zone: Zone },
): boolean {
  const hours = hoursOf(placement.group, rules);
  if (!hours) return false;
  const walls = wallsOf(placement, rules.zone);
  if (old?.group === placement.group && old.allDay === placement.allDay) {
    const before = wallsOf(old, rules.zone);
    const [keepsStart, keepsEnd] = [before.start === walls.start, before.end === walls.end];
    if (keepsStart) walls.start = before.end;
    else if (keepsEnd) walls.end = before.start;
    if ((keepsStart || keepsEnd) && walls.start >= walls.end) return false;
  }
  const week = firstWeekOf(walls);
  if (!placement.allDay) return closedTimes(hours, week).length > 0;
  const days = times(
    (week.end - week.start) / MS_PER_DAY,
    (index) => dayOfWall(week.start) + index,
  );
  return days.some((day) => isClosedDay(hours, day));
}
