// An edit changes an event's start, end or group. These functions copy only such parts between two
// versions of an event, so that whatever else the app has changed stays.
import type { TimeContext } from './all-day.js';
import { withFields } from './copy-event.js';
import { readPlacement, timeFieldsOf } from './event-times.js';
import type { ScheduleEvent } from './event.js';
import { overlaps, type Interval, type Placement } from './placement.js';
import { readSeries } from './recurrence/series.js';
import { repeats, type EventContext } from './repeats.js';
import { differingSeriesParts, withSeriesParts, type SeriesPart } from './series-parts.js';

const PARTS = ['start', 'end', 'group'] as const;

export type Part = (typeof PARTS)[number] | SeriesPart;

export function placeOf(
  event: ScheduleEvent | undefined,
  context: TimeContext,
): Placement | undefined {
  const placement = event && readPlacement(event, context);
  return typeof placement === 'object' ? placement : undefined;
}

/** Whether an event, or any occurrence of a series, touches a range. With none, whether it can be read. */
export function touches(
  event: ScheduleEvent,
  range: Interval | undefined,
  context: EventContext,
): boolean {
  if (repeats(event, context)) {
    const series = readSeries(event, context);
    return typeof series !== 'string' && (!range || series.within(range).length > 0);
  }
  const place = placeOf(event, context);
  return !!place && (!range || overlaps(place, range));
}

/** The parts in which two versions differ. Times compare by what they mean, not by their form. */
export function differingParts(a: ScheduleEvent, b: ScheduleEvent, context: EventContext): Part[] {
  if (repeats(a, context) || repeats(b, context)) return differingSeriesParts(a, b);
  const [first, second] = [placeOf(a, context), placeOf(b, context)];
  const isOtherKind = first?.allDay !== second?.allDay;
  return PARTS.filter(
    (part) => !first || first[part] !== second?.[part] || (isOtherKind && part !== 'group'),
  );
}

/** `target` with some parts as `from` has them. It is `target` itself if they are the same already. */
export function withParts(
  target: ScheduleEvent,
  from: ScheduleEvent,
  parts: Iterable<Part>,
  context: EventContext,
): ScheduleEvent {
  const differing = differingParts(target, from, context);
  const copied = [...parts].filter((part) => differing.includes(part));
  if (!copied.length) return target;
  if (repeats(target, context) || repeats(from, context))
    return withSeriesParts(target, from, copied);

  const times = timeFieldsOf(from);
  const names = copied.flatMap((part) =>
    part === 'start' || part === 'end' ? times[part] : ['group', 'resourceId'],
  );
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
