import { readDay, type Clock } from '../time/day-input.js';
import type { Day } from '../time/day.js';
import { NOT_A_TIME, readTime } from '../time/time-input.js';
import { HOUR, type Zone } from '../time/zone.js';
import type { Ability, ScheduleEvent } from './event.js';
import { textOf } from './groups.js';
import { timed, wholeDays, type Placement } from './placement.js';

/** An event as it was read. */
export interface EventInstance extends Placement {
  /** Its id as text, or a stand-in that lasts through edits. */
  key: string;
  raw: ScheduleEvent;
  title: string;
  /** A CSS colour, or `''`. */
  color: string;
  background: boolean;
  isPending: boolean;
}

/** What gives an event's times their meaning. */
export interface TimeContext extends Clock {
  zone: Zone;
}

const NO_START = `has no readable start. ${NOT_A_TIME}`;
const NO_END = `has no readable end. ${NOT_A_TIME}`;
const BACKWARDS = 'ends before it starts';

export const isBlank = (input: unknown): boolean => input == null || input === '';

/** Whether it is written with `from` and `to`. An app may use `from` for something else. */
export const isInclusive = (event: ScheduleEvent): boolean =>
  isBlank(event.start) && !isBlank(event.from);

export const dayOfInput = (input: unknown, clock: Clock): Day | undefined =>
  readDay(input, clock, () => undefined);

function readDays(event: ScheduleEvent, group: string, context: TimeContext): Placement | string {
  const inclusive = isInclusive(event);
  const from = dayOfInput(inclusive ? event.from : event.start, context);
  if (from === undefined) return NO_START;
  const endInput = inclusive ? event.to : event.end;
  const end = isBlank(endInput) ? from : dayOfInput(endInput, context);
  if (end === undefined) return NO_END;
  if (end < from) return BACKWARDS;
  return wholeDays(from, inclusive ? end : Math.max(from, end - 1), group, context.zone);
}

export const groupOf = (event: ScheduleEvent): string => textOf(event.group ?? event.resourceId);

/** Where an event lies, or what is wrong with it. */
export function readPlacement(event: ScheduleEvent, context: TimeContext): Placement | string {
  const group = groupOf(event);
  if (event.allDay || isInclusive(event)) return readDays(event, group, context);

  const { zone } = context;
  const start = readTime(event.start, zone);
  // It may still be a day such as `today+1`.
  if (!start) return typeof event.start === 'string' ? readDays(event, group, context) : NO_START;
  const end = isBlank(event.end) ? start : readTime(event.end, zone);
  if (!end) return NO_END;
  if (start.isDay && end.isDay) return readDays(event, group, context);
  if (end.instant >= start.instant) return timed(start.instant, end.instant, group, zone);

  // A start in a skipped hour moves forward, and may pass an end that was written after it.
  const isPushed =
    typeof event.start === 'string' &&
    typeof event.end === 'string' &&
    event.start < event.end &&
    zone.offsetAt(start.instant) > zone.offsetAt(start.instant - 2 * HOUR);
  return isPushed ? timed(start.instant, start.instant, group, zone) : BACKWARDS;
}

/** Whether the user may change this about an event, given the element's `editable`. */
export function can({ raw }: EventInstance, ability: Ability, editable: boolean): boolean {
  const own = raw.editable ?? editable;
  return !raw.background && (Array.isArray(own) ? own.includes(ability) : own === true);
}

export const canEdit = (instance: EventInstance, editable: boolean): boolean =>
  (['move', 'start', 'end', 'group'] as const).some((ability) => can(instance, ability, editable));

export const canDelete = ({ raw, background }: EventInstance, deletable: boolean): boolean =>
  !background && (raw.deletable ?? deletable);

/** The app's own modifiers. */
export const modifiersOf = ({ raw: { modifiers } }: EventInstance): string[] =>
  modifiers ? ([modifiers].flat().map(textOf).join(' ').match(/\S+/g) ?? []) : [];
