import { attempt } from '../inputs/attempt.js';
import type { Warn } from '../inputs/warnings.js';
import type { DaySet } from '../selection/day-set.js';
import type { Day, Span } from '../time/day.js';
import { readPlacement, type EventInstance, type TimeContext } from './event-instance.js';
import type { EventList } from './event-list.js';
import type { Constrain } from './event.js';
import type { Groups } from './groups.js';
import { detailOf, type Placement } from './placement.js';

export interface EditRules extends TimeContext {
  min: Day;
  max: Day;
  disabledDays: DaySet;
  preventOverlap: boolean;
  constrain: Constrain | undefined;
  groups: Groups;
}

/** Why a place is refused. Each is the key of a sentence. */
export type Refusal = 'notAvailable' | 'overlapping';

export interface Verdict {
  /** The place that was asked for, or the one that `constrain` gave instead. */
  placement: Placement;
  refusal?: Refusal | undefined;
}

function constrained(
  placement: Placement,
  instance: EventInstance | undefined,
  rules: EditRules,
  warn: Warn,
): Placement | undefined {
  const { constrain, groups, zone } = rules;
  if (!constrain) return placement;
  const detail = detailOf(placement, groups, zone);
  const answer = attempt(() => constrain({ ...detail, event: instance?.raw }), false);
  if (answer === false) return;
  if (!answer || answer === true) return placement;
  // A promise has no times, and would allow everything.
  const { start = detail.start, end = detail.end, group = detail.group } = answer;
  const other =
    'then' in answer
      ? 'is a promise. Answer at once'
      : readPlacement({ start, end, group, allDay: placement.allDay }, rules);
  if (typeof other !== 'string') return other;
  warn(answer, other);
}

/** The days that an edit lays claim to. An end that stays where it is makes no claim. */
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
  instance.group === group || (!instance.group && !!instance.raw.background);

/** Judges a new place for `entry`, or with no entry, a selection. */
export function judge(
  asked: Placement,
  instance: EventInstance | undefined,
  events: EventList,
  rules: EditRules,
  warn: Warn,
): Verdict {
  const placement = constrained(asked, instance, rules, warn);
  if (!placement) return { placement: asked, refusal: 'notAvailable' };

  const { from, to } = claimedDays(placement, instance);
  if (from < rules.min || to > rules.max || rules.disabledDays.has(from, to))
    return { placement, refusal: 'notAvailable' };

  const isInTheWay = (other: EventInstance): boolean =>
    other.key !== instance?.key && concerns(other, placement.group);
  const isTaken = rules.preventOverlap && events.within(placement).some(isInTheWay);
  return { placement, refusal: isTaken ? 'overlapping' : undefined };
}
