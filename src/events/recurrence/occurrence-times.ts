import { MS_PER_DAY, toIso } from '../../time/day.js';
import { readTime } from '../../time/time-input.js';
import { instantText } from '../../time/timestamp.js';
import { HOUR, dayOfWall, type Zone } from '../../time/zone.js';
import { isEndOfDay, readWholeDay, type TimeContext } from '../all-day.js';
import { allDayOf, isBlank, titleOf, type Report } from '../event-fields.js';
import { readPlacement, timeFieldsOf } from '../event-times.js';
import type { ScheduleEvent, TimeRange } from '../event.js';
import { timed, wholeDays, type Placement } from '../placement.js';
import type { EventTimes, Fields } from './recurrence.js';

export const ALL_DAY_FIELDS = ['allDay', 'isAllDay', 'all_day'];

export const timesOfPlacement = ({ start, end, from, to, allDay }: Placement): EventTimes =>
  allDay
    ? { start: from * MS_PER_DAY, end: (to + 1) * MS_PER_DAY, allDay }
    : { start, end, allDay };

export const placeTimes = ({ start, end, allDay }: EventTimes, group: string, zone: Zone) =>
  allDay
    ? wholeDays(dayOfWall(start), dayOfWall(end - 1), group, zone)
    : timed(start, end, group, zone);

/** RFC 3339 with the zone's offset, or a date for whole days. */
export const timeTextOf = (time: number, allDay: boolean, zone: Zone): string =>
  allDay ? toIso(dayOfWall(time)) : instantText(time, zone);

export const rangeOfTimes = ({ start, end, allDay }: EventTimes, zone: Zone): TimeRange => ({
  start: timeTextOf(start, allDay, zone),
  end: timeTextOf(end, allDay, zone),
});

/** The names of the fields that hold an event's times. Its `date` or `to` may be something else. */
export function timeNamesOf(event: ScheduleEvent): string[] {
  const { start, end } = timeFieldsOf(event);
  return [...new Set(['start', 'end', start, end])];
}

/** `summary` and `subject` count as the title only while `start` is an object, and a copy's is text. */
export const titleFieldOf = (event: ScheduleEvent): Fields =>
  event.title == null && titleOf(event) ? { title: titleOf(event) } : {};

function isWholeDays(start: unknown, end: unknown, wasAllDay: boolean, context: TimeContext) {
  const inputs = isBlank(end) ? [start] : [start, end];
  if (inputs.every((input) => readTime(input, context.zone)?.isDay)) return true;
  const times = inputs.map((input) => readWholeDay(input, context)?.time ?? NaN);
  return wasAllDay && times.every((time) => time === 0 || isEndOfDay(time));
}

/**
 * The times that an override or an edit gives an occurrence, or what is wrong with them. Whatever it
 * leaves out follows from `current`, so a start alone keeps the length.
 */
export function changedTimes(
  changes: Fields,
  current: EventTimes,
  context: TimeContext,
  report?: Report,
): EventTimes | string | undefined {
  const names = timeFieldsOf(changes);
  const [givenStart, end, flag] = [changes[names.start], changes[names.end], allDayOf(changes)];
  if (isBlank(givenStart) && isBlank(end) && (flag ?? current.allDay) === current.allDay) return;
  const { zone } = context;
  const start = isBlank(givenStart) ? timeTextOf(current.start, current.allDay, zone) : givenStart;
  const allDay = flag ?? isWholeDays(start, end, current.allDay, context);
  const event = { start, [names.end]: end, allDay } as ScheduleEvent;
  const placement = readPlacement(event, context, report);
  if (typeof placement === 'string') return placement;
  const times = allDay ? timesOfPlacement(placement) : { ...placement };
  const usual = allDay ? MS_PER_DAY : HOUR;
  const length = allDay === current.allDay ? current.end - current.start : usual;
  return { start: times.start, end: isBlank(end) ? times.start + length : times.end, allDay };
}

export const omit = (fields: Fields, names: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));

export const withoutTimeFields = (changes: Fields): Fields =>
  omit(changes, [...timeNamesOf(changes), ...ALL_DAY_FIELDS]);
