import { toDate, toIso, type Day } from '../time/day.js';
import { readTime, writeTime } from '../time/time-input.js';
import {
  dayOfInput,
  isBlank,
  isInclusive,
  type EventInstance,
  type TimeContext,
} from './event-instance.js';
import type { ScheduleEvent } from './event.js';
import type { Groups } from './groups.js';
import { givenGroupOf, type Placement } from './placement.js';

/** Writes a day in the form of `model`, an earlier input, if that reads back as the same day. */
function writeDay(day: Day, model: unknown, context: TimeContext): string | number | Date {
  const iso = toIso(day);
  // As a `Date`, a `Temporal.PlainDate` would turn its event into a timed one.
  if (typeof model === 'object') return readTime(model, context.zone)?.isDay ? iso : toDate(day);
  const midnight = writeTime(context.zone.startOf(day), model, context.zone);
  if (typeof model !== 'string') return midnight;
  const forms = [iso + model.slice(iso.length), midnight];
  return forms.find((form) => dayOfInput(form, context) === day) ?? iso;
}

function changedDays(
  instance: EventInstance,
  { from, to }: Placement,
  context: TimeContext,
): ScheduleEvent {
  const { raw } = instance;
  const inclusive = isInclusive(raw);
  const [startName, endName] = inclusive ? (['from', 'to'] as const) : (['start', 'end'] as const);
  const endInput = raw[endName];
  const changes: Record<string, unknown> = {};
  if (from !== instance.from) changes[startName] = writeDay(from, raw[startName], context);

  // One day may be written with no end, or with an end that equals its start.
  const oldEnd = dayOfInput(endInput, context);
  const staysShort = from === to && (oldEnd ?? instance.from) === instance.from;
  const end = inclusive || staysShort ? to : to + 1;
  if (isBlank(endInput) ? !staysShort : end !== oldEnd)
    changes[endName] = writeDay(end, isBlank(endInput) ? raw[startName] : endInput, context);
  return changes;
}

function changedTimes(
  instance: EventInstance,
  { start, end }: Placement,
  { zone }: TimeContext,
): ScheduleEvent {
  const { raw } = instance;
  const hasEnd = !isBlank(raw.end);
  const changes: ScheduleEvent = {};
  if (start !== instance.start) changes.start = writeTime(start, raw.start, zone);
  if (hasEnd ? end !== instance.end : end !== start)
    changes.end = writeTime(end, hasEnd ? raw.end : raw.start, zone);
  return changes;
}

/** A copy of an event in a new place. Its times keep the form that they came in. */
export function edited(
  instance: EventInstance,
  placement: Placement,
  groups: Groups,
  context: TimeContext,
): ScheduleEvent {
  const { raw } = instance;
  const times = (instance.allDay ? changedDays : changedTimes)(instance, placement, context);
  // The prototype keeps the methods of an app's own class.
  const copy = Object.setPrototypeOf(
    { ...raw, ...times },
    Object.getPrototypeOf(raw) as object | null,
  ) as ScheduleEvent;
  if (placement.group !== instance.group) {
    const name = raw.group == null && 'resourceId' in raw ? 'resourceId' : 'group';
    const id = givenGroupOf(placement, groups);
    const keepsText = typeof raw[name] === 'string' && id !== undefined;
    copy[name] = keepsText ? String(id) : id;
  }
  return copy;
}
