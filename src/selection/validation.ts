import type { Day, Span } from '../time/day.js';
import { endOf, startOf, type Periods } from '../time/periods.js';
import type { Availability } from './availability/availability.js';
import { monthOf } from './availability/months.js';
import { MAX_NIGHTS_ASKED, type DaySet } from './day-set.js';
import { hasClosedDay, type TimeRules } from './open-times.js';
import type { Problem, RuleError } from './problem.js';
import { isOpenRange, type Selection } from './selection.js';
import { checkForMissingTime, checkTimes } from './time-validation.js';

export interface Rules extends TimeRules {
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
  dayRules: Availability;
}

export type { Problem, RuleError };

/** The most days in a list, unless the app sets its own. */
export const MAX_DAYS = 100_000;

/** The most months that one value may make a source answer for. */
const MAX_MONTHS = 120;
export const TOO_MANY_MONTHS: Problem = { error: 'tooManyMonths', count: MAX_MONTHS };

export const hasDisabled = (rules: Rules, from: Day, to = from): boolean =>
  rules.disabled.has(from, to) ||
  rules.disabledDays.has(from, to) ||
  rules.dayRules.hasDisabled(from, to) ||
  hasClosedDay(rules, from, to);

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
export function isBlocked(rules: Rules, from: Day, to: Day): boolean {
  if (rules.periods.unit === 'day') return hasDisabled(rules, from, to);
  for (let day = from; day <= to && hasDisabled(rules, day, to);) {
    const period = rules.periods.of(day);
    if (!isAvailable(period, rules) && hasDisabled(rules, period.from, period.to)) return true;
    day = period.to + 1;
  }
  return false;
}

/** The label of the first day from `from` to `to` that the availability disables. */
function labelOfFirstDisabled({ dayRules }: Rules, from: Day, to: Day): string | undefined {
  if (!dayRules.hasDisabled(from, to)) return;
  let [low, high] = [from, to];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (dayRules.hasDisabled(low, middle)) high = middle;
    else low = middle + 1;
  }
  return dayRules.on(low).label;
}

/** A problem with one day, for which the day's label is the reason. */
export const problemOn = (error: RuleError, day: Day, { dayRules }: Rules): Problem => ({
  error,
  day,
  reason: dayRules.on(day).label,
});

/** Checks the period of a day. */
export function checkPeriod(day: Day, rules: Rules, mayBeDisabled = false): Problem | undefined {
  const period = rules.periods.of(day);
  if (period.to < rules.min)
    return { error: 'tooEarly', day: rules.min, clock: rules.earliest?.time?.clock };
  if (period.from > rules.max)
    return { error: 'tooLate', day: rules.max, clock: rules.latest?.time?.clock };
  if (!isAvailable(period, rules, mayBeDisabled))
    return problemOn('unavailable', period.from, rules);
}

/** Checks the day on which a range starts, whatever its end. */
export const checkStart = (day: Day, rules: Rules): Problem | undefined =>
  checkPeriod(day, rules) ??
  (rules.dayRules.on(day).noStart ? problemOn('noStart', day, rules) : undefined);

const checkEnd = (day: Day, rules: Rules): Problem | undefined =>
  checkPeriod(day, rules, rules.allowDisabledEnd) ??
  (rules.dayRules.on(day).noEnd ? problemOn('noEnd', day, rules) : undefined);

/** The limits for a range that starts on a day. There are none until its source has answered. */
export function nightLimitsOf(
  start: Day,
  rules: Rules,
): { least: number; most: number | undefined } {
  const { dayRules } = rules;
  if (dayRules.isLoading(start)) return { least: 0, most: undefined };
  const { minNights = rules.minNights ?? 0, maxNights = rules.maxNights } = dayRules.on(start);
  return { least: minNights, most: maxNights };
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

/**
 * Checks a range against the rules that are known so far. The days between the ends come last,
 * since a function has to be called for each of them.
 */
export function checkRange(from: Day, to: Day, rules: Rules): Problem | undefined {
  if (to < from) return { error: 'endBeforeStart', day: from, end: to };
  const atEnds = checkStart(from, rules) ?? checkEnd(to, rules);
  if (atEnds) return atEnds;

  // Only the first disabled day after the start may end a range.
  const endsDisabled =
    rules.allowDisabledEnd && isBlocked(rules, startOf(to, rules), endOf(to, rules));
  const mustBeClear = rules.excludeDisabled || endsDisabled;
  const asksEachDay =
    mustBeClear &&
    [rules.disabled, rules.disabledDays, rules.dayRules].some((days) => days.hasFunctions);
  const { least, most = asksEachDay ? MAX_NIGHTS_ASKED : Infinity } = nightLimitsOf(from, rules);
  const inLength = checkLength(to - from, 'Nights', least, most);
  if (inLength) return inLength;
  if (rules.dayRules.hasSource && monthOf(to) - monthOf(from) >= MAX_MONTHS) return TOO_MANY_MONTHS;

  const [first, last] = [endOf(from, rules) + 1, startOf(to, rules) - 1];
  if (!mustBeClear || !isBlocked(rules, first, last)) return;
  return endsDisabled
    ? problemOn('unavailable', to, rules)
    : {
        error: 'includesUnavailable',
        day: from,
        end: to,
        reason: labelOfFirstDisabled(rules, first, last),
      };
}

/** The days that a source must answer for before a selection can be checked, or nothing if they are too many. */
export function spansToLoad({ shape, days }: Selection, rules: Rules): Span[] | undefined {
  const [from = NaN, to] = days;
  const isRange = shape === 'range' && to !== undefined;
  const spans = (isRange ? [{ from, to }] : days.map((day) => rules.periods.of(day))).map(
    (span) => ({
      from: Math.max(span.from, rules.min),
      to: Math.min(span.to, rules.max),
    }),
  );
  const months = new Set<number>();
  for (const span of spans) {
    for (let month = monthOf(span.from); span.from <= span.to && month <= monthOf(span.to); month++)
      if (months.add(month).size > MAX_MONTHS) return;
  }
  return spans;
}

function checkDays(selection: Selection, rules: Rules): Problem | undefined {
  const { shape, days } = selection;
  const [from, to] = days;
  if (from === undefined) return rules.required ? { error: 'required' } : undefined;
  if (isOpenRange(selection)) return checkStart(from, rules);
  if (shape === 'range' && to !== undefined) {
    // A business that closes at midnight may be closed on the day that this midnight begins.
    const endsAtClosing =
      selection.times?.[1]?.clock === 0 && from < to && hasClosedDay(rules, to, to);
    return checkRange(from, endsAtClosing ? to - 1 : to, rules);
  }
  const maxCount = rules.maxCount ?? MAX_DAYS;
  if (days.length > maxCount) return { error: 'tooManyDays', count: maxCount };
  for (const day of days) {
    const problem = checkPeriod(day, rules);
    if (problem) return problem;
  }
  if (rules.dayRules.hasSource && !spansToLoad(selection, rules)) return TOO_MANY_MONTHS;
  if (shape === 'multiple') return checkLength(days.length, 'Days', rules.minCount);
}

/** Checks a selection against the rules that are known so far. Days that have no answer yet pass. */
export const checkKnownRules = (selection: Selection, rules: Rules): Problem | undefined =>
  checkDays(selection, rules) ??
  checkTimes(selection, rules) ??
  (isOpenRange(selection) ? { error: 'endMissing' } : checkForMissingTime(selection, rules));

/** A preset may name only a day, and leave its time to the user. */
export function checkPresetRules(selection: Selection, rules: Rules): Problem | undefined {
  const problem = checkKnownRules(selection, rules);
  return problem?.error === 'timeMissing' ? undefined : problem;
}

/** The one validator, for clicks, typed text, values set from code and `validate`. */
export function checkSelection(selection: Selection, rules: Rules): Problem | undefined {
  const problem = checkKnownRules(selection, rules);
  if (problem ?? !rules.dayRules.hasSource) return problem;
  const isWaiting = spansToLoad(selection, rules)?.some(({ from, to }) =>
    rules.dayRules.isLoading(from, to),
  );
  return isWaiting ? { error: 'checking' } : undefined;
}
