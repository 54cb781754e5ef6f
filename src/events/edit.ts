import { toDate, toIso, type Day } from '../time/day.js';
import { readTime, writeTime } from '../time/time-input.js';
import { dayOfInput, isBlank, isInclusive, type Entry, type TimeContext } from './entry.js';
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

function changedDays(entry: Entry, { from, to }: Placement, context: TimeContext): ScheduleEvent {
  const { source } = entry;
  const inclusive = isInclusive(source);
  const [startName, endName] = inclusive ? (['from', 'to'] as const) : (['start', 'end'] as const);
  const endInput = source[endName];
  const changes: Record<string, unknown> = {};
  if (from !== entry.from) changes[startName] = writeDay(from, source[startName], context);

  // One day may be written with no end, or with an end that equals its start.
  const oldEnd = dayOfInput(endInput, context);
  const staysShort = from === to && (oldEnd ?? entry.from) === entry.from;
  const end = inclusive || staysShort ? to : to + 1;
  if (isBlank(endInput) ? !staysShort : end !== oldEnd)
    changes[endName] = writeDay(end, isBlank(endInput) ? source[startName] : endInput, context);
  return changes;
}

function changedTimes(
  entry: Entry,
  { start, end }: Placement,
  { zone }: TimeContext,
): ScheduleEvent {
  const { source } = entry;
  const hasEnd = !isBlank(source.end);
  const changes: ScheduleEvent = {};
  if (start !== entry.start) changes.start = writeTime(start, source.start, zone);
  if (hasEnd ? end !== entry.end : end !== start)
    changes.end = writeTime(end, hasEnd ? source.end : source.start, zone);
  return changes;
}

/** A copy of an event in a new place. Its times keep the form that they came in. */
export function edited(
  entry: Entry,
  placement: Placement,
  groups: Groups,
  context: TimeContext,
): ScheduleEvent {
  const { source } = entry;
  const times = (entry.allDay ? changedDays : changedTimes)(entry, placement, context);
  // The prototype keeps the methods of an app's own class.
  const copy = Object.setPrototypeOf(
    { ...source, ...times },
    Object.getPrototypeOf(source) as object | null,
  ) as ScheduleEvent;
  if (placement.group !== entry.group) {
    const name = source.group == null && 'resourceId' in source ? 'resourceId' : 'group';
    const id = givenGroupOf(placement, groups);
    const keepsText = typeof source[name] === 'string' && id !== undefined;
    copy[name] = keepsText ? String(id) : id;
  }
  return copy;
}
