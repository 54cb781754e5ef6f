// An edit changes an event's start, end or group. These functions copy only such parts between two
// versions of an event, so that whatever else the app has changed stays.
import type { TimeContext } from './all-day.js';
import { copyEvent } from './copy-event.js';
import { fieldsOf } from './event-fields.js';
import { readPlacement, timeFieldsOf } from './event-times.js';
import type { ScheduleEvent } from './event.js';
import type { Placement } from './placement.js';

export type Part = 'start' | 'end' | 'group';

const PARTS: readonly Part[] = ['start', 'end', 'group'];

export function placeOf(
  event: ScheduleEvent | undefined,
  context: TimeContext,
): Placement | undefined {
  const placement = event && readPlacement(event, context);
  return typeof placement === 'object' ? placement : undefined;
}

/** The parts in which two versions differ. Times compare by what they mean, not by their form. */
export function differingParts(a: ScheduleEvent, b: ScheduleEvent, context: TimeContext): Part[] {
  const [first, second] = [placeOf(a, context), placeOf(b, context)];
  const isOtherKind = first?.allDay !== second?.allDay;
  return PARTS.filter(
    (part) => !first || first[part] !== second?.[part] || (isOtherKind && part !== 'group'),
  );
}

function withFields(target: ScheduleEvent, from: ScheduleEvent, names: string[]): ScheduleEvent {
  const differing = names.filter((name) => fieldsOf(from)[name] !== fieldsOf(target)[name]);
  const changes = Object.fromEntries(differing.map((name) => [name, fieldsOf(from)[name]]));
  const removed = differing.filter((name) => !(name in from));
  return copyEvent(target, changes, removed);
}

/** `target` with some parts as `from` has them. It is `target` itself if they are the same already. */
export function withParts(
  target: ScheduleEvent,
  from: ScheduleEvent,
  parts: Iterable<Part>,
  context: TimeContext,
): ScheduleEvent {
  const differing = differingParts(target, from, context);
  const copied = [...parts].filter((part) => differing.includes(part));
  if (!copied.length) return target;

  const times = timeFieldsOf(from);
  const names = copied.flatMap((part) => (part === 'group' ? [part, 'resourceId'] : times[part]));
  const copy = withFields(target, from, names);
  const left = differingParts(copy, from, context);
  const changesKind =
    copied.includes('start') && placeOf(target, context)?.allDay !== placeOf(from, context)?.allDay;
  if (!changesKind && !copied.some((part) => left.includes(part))) return copy;
  // Only one is whole days, or the two use different fields, or one's start would come after the other's end.
  const own = timeFieldsOf(target);
  const all = [own.start, own.end, times.start, times.end, 'allDay', 'isAllDay', 'all_day'];
  return withFields(target, from, [...names, ...all]);
}
