import { MS_PER_DAY } from '../time/day.js';
import {
  adviceOnTime,
  isLibraryTime,
  readTime,
  writtenTimeOf,
  type Time,
} from '../time/time-input.js';
import { HOUR, UTC } from '../time/zone.js';
import { isEndOfDay, readWholeDay, type DayReading, type TimeContext } from './all-day.js';
import { allDayOf, fieldsOf, groupOf, isBlank, type Report } from './event-fields.js';
import type { ScheduleEvent } from './event.js';
import { timed, wholeDays, type Placement } from './placement.js';

/** The fields that hold an event's times. `end` is excluded, and `to` is included. */
export interface TimeFields {
  start: 'start' | 'from' | 'date';
  end: 'end' | 'to';
}

const BACKWARDS = 'ends before it starts';
const IGNORED_TIME = 'has a time of day that was ignored. Give start and end, or set allDay: true';
/** Names that servers use in place of `start`. */
const START_LIKE = /^(?:dt)?(?:start|begin)s?_?(?:date|time|datetime|at|on|utc)?$/i;
/** What .NET and Go write for a time that was never set. */
const ZERO_TIME = /^0001-01-01[T ]00:00:00/;

const ignore: Report = () => undefined;

export function timeFieldsOf(event: ScheduleEvent): TimeFields {
  if (isBlank(event.start) && !isBlank(event.from))
    return { start: 'from', end: isBlank(event.to) && !isBlank(event.end) ? 'end' : 'to' };
  return {
    start: isBlank(event.start) && !isBlank(fieldsOf(event).date) ? 'date' : 'start',
    // An app may use `to` for something else, such as a recipient.
    end: isBlank(event.end) && readTime(event.to, UTC) ? 'to' : 'end',
  };
}

/** The event's end as it was given, or `undefined` if it has none that can be read. */
export function endInputOf(event: ScheduleEvent, context: TimeContext, report = ignore): unknown {
  const input = event[timeFieldsOf(event).end];
  if (isBlank(input)) return;
  const isUnset = typeof input === 'string' && ZERO_TIME.test(input);
  if (!isUnset && readWholeDay(input, context)) return input;
  report(`has no readable end, and is shown without one. ${adviceOnTime(input)}`);
}

/** Whether whole days include the day of their end: as `to`, or by a time such as 23:59:59. */
export const includesEnd = (name: string, start: DayReading, end: DayReading): boolean =>
  // Two midnights of another zone may differ by the hour of a change of the clocks.
  name === 'to' || isEndOfDay(end.time) || end.time > start.time + HOUR;

function startProblemOf(event: ScheduleEvent, input: unknown): string {
  const other = isBlank(input) && Object.keys(event).find((name) => START_LIKE.test(name));
  const isMisnamed = other && other !== 'start';
  return `has no readable start. ${isMisnamed ? `Rename ${other} to start` : adviceOnTime(input)}`;
}

function readDays(event: ScheduleEvent, context: TimeContext, report: Report): Placement | string {
  const names = timeFieldsOf(event);
  const input = fieldsOf(event)[names.start];
  const start = readWholeDay(input, context);
  if (!start) return startProblemOf(event, input);
  const end = readWholeDay(endInputOf(event, context, report), context) ?? start;
  if (end.day < start.day) return BACKWARDS;

  const { time, startTime, start_time } = fieldsOf(event);
  const hasTime =
    (names.start !== 'start' && hasTimeOfDay(start, end)) ||
    (names.start === 'date' && !!(time ?? startTime ?? start_time));
  if (hasTime && !allDayOf(event)) report(IGNORED_TIME);
  const last = includesEnd(names.end, start, end) ? end.day : end.day - 1;
  return wholeDays(start.day, Math.max(start.day, last), groupOf(event), context.zone);
}

const hasTimeOfDay = (start: DayReading, end: DayReading): boolean =>
  start.time > 0 || (end.time > 0 && !isEndOfDay(end.time));

/** `from` is a day, unless it or the end is text with a time of day. A `Date` there means its day. */
function isTimedFrom(event: ScheduleEvent, context: TimeContext): boolean {
  const inputs = [event.from, endInputOf(event, context) ?? event.from];
  const texts = inputs.map((input) => (isLibraryTime(input) ? undefined : writtenTimeOf(input)));
  if (!texts.every(Boolean) || !texts.some((text) => text?.stamp.time)) return false;
  const [start, end] = inputs.map((input) => readWholeDay(input, context));
  return allDayOf(event) === false || (!!start && !!end && hasTimeOfDay(start, end));
}

/** A start in an hour that the clocks skip moves forward, and may then pass its end. */
function isPushedPastEnd(start: unknown, end: unknown, instant: number, context: TimeContext) {
  const [first, last] = [writtenTimeOf(start), writtenTimeOf(end)];
  const zone = first?.zone ?? context.zone;
  const isInOrder = !!first && !!last && first.stamp.wall < last.stamp.wall;
  return isInOrder && zone.offsetAt(instant) > zone.offsetAt(instant - 2 * HOUR);
}

/**
 * Where an event lies, or what is wrong with it. `report` hears of a fault that still leaves it a
 * place, such as an unreadable end.
 */
export function readPlacement(
  event: ScheduleEvent,
  context: TimeContext,
  report = ignore,
): Placement | string {
  const names = timeFieldsOf(event);
  if (allDayOf(event, report) || (names.start === 'from' && !isTimedFrom(event, context)))
    return readDays(event, context, report);

  const { zone } = context;
  const [startInput, endInput] = [fieldsOf(event)[names.start], event[names.end]];
  const start = readTime(startInput, zone);
  // It may still be a day such as `today+1`.
  if (!start)
    return typeof startInput === 'string'
      ? readDays(event, context, report)
      : startProblemOf(event, startInput);

  let end: Time | undefined = isBlank(endInput) ? start : readTime(endInput, zone);
  if (start.isDay && (!end || end.isDay)) return readDays(event, context, report);
  if (end?.isDay && names.end === 'to')
    end = { instant: zone.instantOf(zone.wallOf(end.instant) + MS_PER_DAY), isDay: true };
  const group = groupOf(event);
  if (end && end.instant >= start.instant) return timed(start.instant, end.instant, group, zone);

  if (endInputOf(event, context, report) === undefined) {
    if (start.isDay) return readDays(event, context, ignore);
  } else if (!end)
    report(`has no readable end, and is shown without one. ${adviceOnTime(endInput)}`);
  else if (!isPushedPastEnd(startInput, endInput, start.instant, context)) return BACKWARDS;
  return timed(start.instant, start.instant, group, zone);
}
