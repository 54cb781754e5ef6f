import { attempt } from '../inputs/attempt.js';
import type { Warn } from '../inputs/warnings.js';
import type { DaySet } from '../selection/day-set.js';
import type { Day, Span } from '../time/day.js';
import type { TimeContext } from './all-day.js';
import { edited } from './edit.js';
import { eventDetailOf, type EventInstance } from './event-instance.js';
import type { EventList } from './event-list.js';
import { readPlacement } from './event-times.js';
import type { Constrain, EventRefusalError } from './event.js';
import { takesClosedTime, type HourRules } from './hours.js';
import { placeOf } from './place-parts.js';
import { detailOf, isSamePlace, type Placement } from './placement.js';

export interface EditRules extends TimeContext, HourRules {
  min: Day;
  max: Day;
  disabledDays: DaySet;
  preventOverlap: boolean;
  preventClosed: boolean;
  constrain: Constrain | undefined;
}

/** Why a place is refused. */
export interface Refusal {
  error: EventRefusalError;
  /** The text that `constrain` gave, or one that names another occurrence of a series. */
  reason?: string;
}

export const UNAVAILABLE: Refusal = { error: 'unavailable' };

export interface Validation {
  /** The place that was asked for, or the one that `constrain` gave instead. */
  placement: Placement;
  refusal?: Refusal | undefined;
}

function applyConstrain(
  placement: Placement,
  instance: EventInstance | undefined,
  rules: EditRules,
  warn: Warn,
): Validation {
  const { constrain, groups, zone } = rules;
  if (!constrain) return { placement };
  const detail = detailOf(placement, groups, zone);
  const answer = attempt(() => constrain({ ...detail, ...eventDetailOf(instance) }), false);
  const refused: Validation = { placement, refusal: { error: 'constrained' } };
  if (answer === false) return refused;
  if (!answer || answer === true) return { placement };
  if (typeof answer === 'string')
    return { placement, refusal: { error: 'constrained', reason: answer } };

  const { start = detail.start, end = detail.end, group = detail.group } = answer;
  // A promise has no times, and would allow everything.
  let problem = 'then' in answer ? 'is a promise. Answer at once' : undefined;
  const other = readPlacement({ start, end, group, allDay: placement.allDay }, rules, () => {
    problem = 'has no readable end';
  });
  if (typeof other !== 'string' && !problem) return { placement: other };
  warn(answer, problem ?? (other as string));
  return refused;
}

/** The days that must be available. Those that an event holds already, at an end that stays, need not. */
function claimedDays(
  { start, end, from, to, group }: Placement,
  instance: EventInstance | undefined,
): Span {
  if (instance?.group !== group) return { from, to };
  if (start === instance.start) return { from: Math.min(to, instance.to), to };
  if (end === instance.end) return { from, to: Math.max(from, instance.from) };
  return { from, to };
}

/** A background event of no group, such as a closure, holds for every group. */
export const concerns = (instance: EventInstance, group: string): boolean =>
  instance.group === group || (!instance.group && instance.background);

/** Whether the event's own form of time can hold a place. It cannot hold the year 10000. */
function isWritable(placement: Placement, instance: EventInstance, rules: EditRules): boolean {
  const written = placeOf(edited(instance, placement, rules.groups, rules), rules);
  if (!written) return false;
  return isSamePlace({ ...written, group: written.group || instance.source.group }, placement);
}

function errorOf(
  placement: Placement,
  instance: EventInstance | undefined,
  events: EventList,
  rules: EditRules,
): EventRefusalError | undefined {
  const { from, to } = claimedDays(placement, instance);
  if (from < rules.min) return 'tooEarly';
  if (to > rules.max) return 'tooLate';
  if (instance && !isWritable(placement, instance, rules))
    return placement.end > instance.end ? 'tooLate' : 'unavailable';
  if (rules.disabledDays.has(from, to)) return 'unavailable';
  if (rules.preventClosed && takesClosedTime(placement, instance, rules)) return 'closed';
  const isInTheWay = (other: EventInstance): boolean =>
    other.key !== instance?.key && concerns(other, placement.group);
  if (rules.preventOverlap && events.within(placement).some(isInTheWay)) return 'overlapping';
}

/** Checks a new place for an event or, with no `instance`, a selection. */
export function validatePlacement(
  asked: Placement,
  instance: EventInstance | undefined,
  events: EventList,
  rules: EditRules,
  warn: Warn,
): Validation {
  const constrained = applyConstrain(asked, instance, rules, warn);
  if (constrained.refusal) return constrained;
  const error = errorOf(constrained.placement, instance, events, rules);
  return { ...constrained, refusal: error && { error } };
}
