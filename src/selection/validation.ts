import type { Day, Span } from '../time/day.js';
import { endOf, startOf, type Periods } from '../time/periods.js';
import { MAX_NIGHTS_ASKED, type DaySet } from './day-set.js';
import { isOpenRange, type Selection } from './selection.js';

export interface Rules {
  periods: Periods;
  required: boolean;
  min: Day;
  max: Day;
  minCount: number | undefined;
  maxCount: number | undefined;
  minNights: number | undefined;
  maxNights: number | undefined;
  excludeDisabled: boolean;
  allowDisabledEnd: boolean;
  extendRange: boolean;
  disabled: DaySet;
  disabledDays: DaySet;
  hiddenDays: DaySet;
}

/** Why a value breaks the rules. Each code is also the key of its sentence in `messages`. */
export type RuleError =
  | 'required'
  | 'endMissing'
  | 'endBeforeStart'
  | 'tooEarly'
  | 'tooLate'
  | 'unavailable'
  | 'includesUnavailable'
  | 'tooFewDays'
  | 'tooManyDays'
  | 'tooFewNights'
  | 'tooManyNights';

/** An error, with the day, the range or the number that its sentence names. */
export interface Problem {
  error: RuleError;
  day?: Day;
  end?: Day;
  count?: number;
}

/** The most days in a list, unless the app sets its own. */
export const MAX_DAYS = 100_000;

export const hasDisabled = (rules: Rules, from: Day, to = from): boolean =>
  rules.disabled.has(from, to) || rules.disabledDays.has(from, to);

const isFree = (day: Day, rules: Rules, mayBeDisabled: boolean): boolean =>
  !rules.hiddenDays.has(day) && (mayBeDisabled || !hasDisabled(rules, day));

/** A period is available if one of its days is. */
export function isAvailable({ from, to }: Span, rules: Rules, mayBeDisabled = false): boolean {
  for (let day = Math.max(from, rules.min); day <= Math.min(to, rules.max); day++) {
    if (isFree(day, rules, mayBeDisabled)) return true;
  }
  return false;
}

/** Whether disabled days leave any period between `from` and `to` with no day to choose. */
function isBlocked(rules: Rules, from: Day, to: Day): boolean {
  if (rules.periods.unit === 'day') return hasDisabled(rules, from, to);
  for (let day = from; day <= to && hasDisabled(rules, day, to);) {
    const period = rules.periods.of(day);
    if (!isAvailable(period, rules) && hasDisabled(rules, period.from, period.to)) return true;
    day = period.to + 1;
  }
  return false;
}

/** Judges the period of a day. */
function checkPeriod(day: Day, rules: Rules, mayBeDisabled = false): Problem | undefined {
  const from = startOf(day, rules);
  const to = endOf(day, rules);
  if (to < rules.min) return { error: 'tooEarly', day: rules.min };
  if (from > rules.max) return { error: 'tooLate', day: rules.max };
  if (!isAvailable({ from, to }, rules, mayBeDisabled)) return { error: 'unavailable', day: from };
}

function checkLength(
  length: number,
  unit: 'Days' | 'Nights',
  least = 0,
  most = Infinity,
): Problem | undefined {
  if (length < least) return { error: `tooFew${unit}`, count: least };
  if (length > most) return { error: `tooMany${unit}`, count: most };
}

/** The days between the ends come last, since a function has to be asked about each. */
export function checkRange(from: Day, to: Day, rules: Rules): Problem | undefined {
  if (to < from) return { error: 'endBeforeStart', day: from, end: to };
  const atEnds = checkPeriod(from, rules) ?? checkPeriod(to, rules, rules.allowDisabledEnd);
  if (atEnds) return atEnds;

  // Only the first disabled day after the start may end a range.
  const endsDisabled =
    rules.allowDisabledEnd && isBlocked(rules, startOf(to, rules), endOf(to, rules));
  const mustBeClear = rules.excludeDisabled || endsDisabled;
  const asksEachDay =
    mustBeClear && (rules.disabled.hasFunctions || rules.disabledDays.hasFunctions);
  const maxNights = rules.maxNights ?? (asksEachDay ? MAX_NIGHTS_ASKED : Infinity);
  const inLength = checkLength(to - from, 'Nights', rules.minNights, maxNights);
  if (inLength) return inLength;

  if (!mustBeClear || !isBlocked(rules, endOf(from, rules) + 1, startOf(to, rules) - 1)) return;
  return endsDisabled
    ? { error: 'unavailable', day: to }
    : { error: 'includesUnavailable', day: from, end: to };
}

/** The one judge of clicks, typed text and values set from code. */
export function checkSelection(selection: Selection, rules: Rules): Problem | undefined {
  const { shape, days } = selection;
  const [from, to] = days;
  if (from === undefined) return rules.required ? { error: 'required' } : undefined;
  if (shape === 'range' && to !== undefined) return checkRange(from, to, rules);
  const maxCount = rules.maxCount ?? MAX_DAYS;
  if (days.length > maxCount) return { error: 'tooManyDays', count: maxCount };
  for (const day of days) {
    const problem = checkPeriod(day, rules);
    if (problem) return problem;
  }
  if (isOpenRange(selection)) return { error: 'endMissing' };
  if (shape === 'multiple') return checkLength(days.length, 'Days', rules.minCount);
}
