// Where the keys lead in a time grid.
import { shownDay } from '../../board/days.js';
import { dayOfSlot } from '../../board/slot-button.js';
import type { Delta, KeyMove, Slot } from '../../board/view.js';
import { wallsOf, type Placement } from '../../events/placement.js';
import { MS_PER_DAY, type Day } from '../../time/day.js';
import { MINUTE, type Wall } from '../../time/zone.js';
import type { ViewHost, ViewProps } from './base-view.js';
import { columnGroupOf, hasDaysOfGroups, type DayColumn } from './day-columns.js';
import type { Hours } from './hours.js';
import { slotAt } from './slot-names.js';

/** A time grid as it was last laid out. */
export interface TimeGrid {
  props: ViewProps;
  host: ViewHost;
  columns: DayColumn[];
  hours: Hours;
}

/** A slot's time after the midnight that begins its column. */
export const timeOfSlot = (slot: Slot): number => slot.start - dayOfSlot(slot) * MS_PER_DAY;

function columnAfter(
  { props: { options }, host, columns }: TimeGrid,
  { day, group }: DayColumn,
  { axis, by, keepsGroup }: KeyMove,
): DayColumn | undefined {
  const hasDays = hasDaysOfGroups(columns);
  const staysInGroup = group === undefined || (hasDays && keepsGroup);
  if (axis === 'edge') {
    const edge = columns.at(by < 0 ? 0 : -1);
    return edge && staysInGroup ? { day: edge.day, group } : edge;
  }
  if (axis === 'page') return { day: shownDay(host.stepFrom(day, by), 1, options), group };
  const nextDay = shownDay(day + by, by, options);
  if (staysInGroup) return { day: nextDay, group };
  const groups = columns.filter((each) => each.day === columns[0]?.day).map((each) => each.group);
  const next = groups[groups.indexOf(group) + by];
  if (next !== undefined) return { day, group: next };
  return hasDays ? { day: nextDay, group: groups.at(by < 0 ? -1 : 0) } : undefined;
}

export function slotAfter(grid: TimeGrid, slot: Slot, move: KeyMove): Slot | undefined {
  const { slots } = grid.hours;
  const column = { day: dayOfSlot(slot), group: slot.group };
  const row = slot.allDay ? -1 : grid.hours.rowOf(timeOfSlot(slot));
  if (move.axis === 'down') {
    const next = row + move.by;
    return next < -1 || next >= slots.length ? undefined : slotAt(column, slots[next]);
  }
  const next = columnAfter(grid, column, move);
  return next && slotAt(next, slots[row]);
}

/** The day of the column that holds the end of a placement that lies on `day`. */
function columnDayOf({ props, hours }: TimeGrid, placement: Placement, day: Day): Day {
  if (placement.allDay) return day;
  const { start, end } = wallsOf(placement, props.options.zone);
  return hours.dayOf(day === placement.from ? start : end - 1);
}

export function deltaOf(
  grid: TimeGrid,
  placement: Placement,
  endDay: Day,
  move: KeyMove,
): Delta | undefined {
  const { options, model, definition } = grid.props;
  if (move.axis === 'down')
    return placement.allDay ? undefined : { time: move.by * options.snap * MINUTE };
  const day = columnDayOf(grid, placement, endDay);
  const group = definition.byGroup ? columnGroupOf(placement, model) : undefined;
  const next = columnAfter(grid, { day, group }, move);
  return (
    next && {
      time: (next.day - day) * MS_PER_DAY,
      group: next.group === group ? undefined : next.group,
    }
  );
}

/**
 * Where an event starts once a key has taken it between whole days and hours. Down leads from the
 * row of whole days to the first hour, and Up back. With no `move`, whole days go to `usualTime`.
 */
export function startAcross(
  grid: TimeGrid,
  placement: Placement,
  move: KeyMove | undefined,
  usualTime: number,
): Wall | undefined {
  const { hours, props } = grid;
  if (move && (move.axis !== 'down' || move.by > 0 !== placement.allDay)) return;
  const midnight = columnDayOf(grid, placement, placement.from) * MS_PER_DAY;
  if (placement.allDay) return midnight + (move ? hours.start : usualTime);
  const time = props.options.zone.wallOf(placement.start) - midnight;
  return !move || time - props.options.snap * MINUTE < hours.start ? midnight : undefined;
}
