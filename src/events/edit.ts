import { toIso, type Day } from '../time/day.js';
import { readTime, writeTime } from '../time/time-input.js';
import { instantText } from '../time/timestamp.js';
import { readWholeDay, writeWholeDay, type DayReading, type TimeContext } from './all-day.js';
import { copyEvent } from './copy-event.js';
import { fieldsOf } from './event-fields.js';
import type { EventInstance } from './event-instance.js';
import { endInputOf, includesEnd, readPlacement, timeFieldsOf } from './event-times.js';
import type { ScheduleEvent } from './event.js';
import type { Groups } from './groups.js';
import { givenGroupOf, type Placement } from './placement.js';

type Changes = Record<string, unknown>;

function changedDays(instance: EventInstance, { from, to }: Placement, context: TimeContext) {
  const { raw } = instance;
  const names = timeFieldsOf(raw);
  const startInput = fieldsOf(raw)[names.start];
  const endInput = endInputOf(raw, context);
  const changes: Changes = {};
  if (from !== instance.from) changes[names.start] = writeWholeDay(from, startInput, context);

  const oldStart = readWholeDay(startInput, context) as DayReading;
  const oldEnd = readWholeDay(endInput, context) ?? oldStart;
  // One day may be written with no end, or with an end that equals its start.
  const staysShort = from === to && oldEnd.day === instance.from;
  const end = staysShort || includesEnd(names.end, oldStart, oldEnd) ? to : to + 1;
  if (endInput === undefined ? !staysShort : end !== oldEnd.day)
    changes[names.end] = writeWholeDay(end, endInput ?? startInput, context);
  return changes;
}

function changedTimes(
  instance: EventInstance,
  { start, end, to }: Placement,
  context: TimeContext,
) {
  const { raw } = instance;
  const { zone } = context;
  const names = timeFieldsOf(raw);
  const startInput = fieldsOf(raw)[names.start];
  const endInput = endInputOf(raw, context);
  const oldEnd = readTime(endInput, zone);
  const changes: Changes = {};
  if (start !== instance.start) changes[names.start] = writeTime(start, startInput, zone);
  if (oldEnd ? end !== instance.end : end !== start) {
    const isWholeLastDay = names.end === 'to' && oldEnd?.isDay && end === zone.startOf(to + 1);
    changes[names.end] = isWholeLastDay
      ? toIso(to)
      : writeTime(end, oldEnd ? endInput : startInput, zone);
  }
  // `from` and `to` that both lie at midnight would be read as whole days.
  const read = names.start === 'from' && readPlacement(copyEvent(raw, changes), context);
  if (typeof read === 'object' && read.allDay) changes.allDay = false;
  return changes;
}

const ALL_DAY_FIELDS = ['allDay', 'isAllDay', 'all_day'];

const hasField = (input: unknown, name: string): boolean =>
  typeof input === 'object' && !!input && Object.hasOwn(input, name);

/** Turns a timed event into whole days, or the reverse. Text stays text, and a `Date` a `Date`. */
function changedKind({ raw }: EventInstance, placement: Placement, context: TimeContext): Changes {
  const { zone } = context;
  const { allDay, from, to } = placement;
  const names = timeFieldsOf(raw);
  const model = fieldsOf(raw)[names.start];
  const flag = ALL_DAY_FIELDS.find((name) => fieldsOf(raw)[name] != null) ?? 'allDay';
  // Google's API has `{ date }` for a day, and `{ dateTime }` for a time.
  const isGoogles =
    flag !== 'isAllDay' &&
    !hasField(model, 'timezone') &&
    (hasField(model, 'date') || hasField(model, 'dateTime'));

  function writeDay(day: Day): unknown {
    if (isGoogles) return { date: toIso(day) };
    if (typeof model === 'string') return toIso(day);
    const form = writeTime(zone.startOf(day), model, zone);
    return readWholeDay(form, context)?.day === day ? form : toIso(day);
  }
  function writeInstant(instant: number): unknown {
    if (isGoogles) return { dateTime: instantText(instant, zone) };
    // In `from` and `to`, only text can have a time of day.
    const needsText = names.start === 'from' && typeof model !== 'string';
    return needsText ? instantText(instant, zone) : writeTime(instant, model, zone);
  }

  const [start, end] = allDay
    ? [from, names.end === 'to' ? to : to + 1].map(writeDay)
    : [placement.start, placement.end].map(writeInstant);
  return { [names.start]: start, [names.end]: end, [flag]: allDay };
}

function changedGroup(
  { raw, group }: EventInstance,
  placement: Placement,
  groups: Groups,
): Changes {
  if (placement.group === group) return {};
  const name = raw.group == null && 'resourceId' in raw ? 'resourceId' : 'group';
  const id = givenGroupOf(placement, groups);
  const changes = { [name]: typeof raw[name] === 'string' && id !== undefined ? String(id) : id };
  // With no `group`, a `resourceId` would stand in for it.
  return id === undefined && raw.resourceId != null ? { ...changes, resourceId: id } : changes;
}

/** A copy of an event in a new place. Its times keep the form that they came in. */
export function edited(
  instance: EventInstance,
  placement: Placement,
  groups: Groups,
  context: TimeContext,
): ScheduleEvent {
  const changedWithinKind = instance.allDay ? changedDays : changedTimes;
  const changed = placement.allDay === instance.allDay ? changedWithinKind : changedKind;
  return copyEvent(instance.raw, {
    ...changed(instance, placement, context),
    ...changedGroup(instance, placement, groups),
  });
}
