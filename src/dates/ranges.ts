import { kindOf } from '../inputs/kind-of.js';
import { warningsOf, type Warn } from '../inputs/warnings.js';
import { MAX_NIGHTS_ASKED } from '../selection/day-set.js';
import { compileMatcher, type DateRange, type Matcher } from '../selection/matchers.js';
import { extendEnds } from '../selection/modes/range.js';
import { unwrapDate } from '../time/date-objects.js';
import { readDay, type AnyDayInput } from '../time/day-input.js';
import { spanBetween, toDate, toIso, within, type Day, type Span } from '../time/day.js';
import { dayInZone } from '../time/time-zone.js';
import { resolveOptions } from './date-options.js';

type RangeInput = DateRange<AnyDayInput> | null | undefined;

const warnOf = (argument: string): Warn => warningsOf('day-picker-element/dates')(argument);

const dayOf = (input: unknown, argument = 'date'): Day | undefined =>
  readDay(input, { today: dayInZone(new Date()) }, warnOf(argument));

/** An unreadable end voids the range, as it does in a Matcher. */
function endsOf(range: RangeInput): Day[] {
  // A `value` string is an easy mistake, and would otherwise pass for an empty range.
  if (range && (kindOf(range) !== 'Object' || unwrapDate(range))) {
    warnOf('range')(range, 'is not { from, to }');
    return [];
  }
  const ends = [range?.from, range?.to]
    .filter((end) => end != null && end !== '')
    .map((end) => dayOf(end, 'range') ?? NaN);
  return ends.includes(NaN) ? [] : ends;
}

/** A range with one end is that one day. With none, it is `NaN` and holds no day. */
function spanOf(range: RangeInput): Span {
  const [from = NaN, to = from] = endsOf(range);
  return spanBetween(from, to);
}

/** Returns the range that a click on `date` would leave, as with `extend-range`. `min` and `max` are the fewest and the most nights. */
export function addToRange(
  date: AnyDayInput,
  initialRange: RangeInput,
  min = 0,
  max = 0,
  required = false,
): DateRange | undefined {
  const day = dayOf(date);
  const before = endsOf(initialRange);
  let [from, to] = day === undefined ? before : extendEnds(before, day, min, required);
  if (from === undefined) return undefined;
  if (day !== undefined && to !== undefined) {
    const nights = to - from;
    if ((max > 0 && nights > max) || (min > 1 && nights < min)) [from, to] = [day, undefined];
  }
  return { from: toDate(from), to: to === undefined ? to : toDate(to) };
}

/** Returns whether a day lies in a range. The range's ends may be in either order. */
export function rangeIncludesDate(
  range: RangeInput,
  date: AnyDayInput,
  excludeEnds = false,
): boolean {
  const { from, to } = spanOf(range);
  const margin = excludeEnds ? 1 : 0;
  return within(dayOf(date) ?? NaN, { from: from + margin, to: to - margin });
}

/** Returns whether two ranges have at least one day in common. */
export function rangeOverlaps(rangeLeft: RangeInput, rangeRight: RangeInput): boolean {
  const left = spanOf(rangeLeft);
  const right = spanOf(rangeRight);
  return left.from <= right.to && right.from <= left.to;
}

function fits(matcher: Matcher, from: Day, to = from): boolean {
  const days = compileMatcher(matcher, resolveOptions(''), warnOf('matcher'));
  const isTooLong = days.hasFunctions && to - from > MAX_NIGHTS_ASKED;
  if (!isTooLong) return days.has(from, to);
  // Callers look for days that forbid a range, so one that was not searched must not pass.
  warnOf('range')(
    `${toIso(from)}/${toIso(to)}`,
    'is too long to ask a function about, and counts as a match. The limit is 36,525 nights',
  );
  return true;
}

/** Returns whether any day of a range matches a Matcher. */
export function rangeContainsModifiers(range: RangeInput, modifiers: Matcher): boolean {
  const { from, to } = spanOf(range);
  return fits(modifiers, from, to);
}

/** Returns whether a range includes any of these weekdays. 0 is Sunday. */
export const rangeContainsDayOfWeek = (
  range: RangeInput,
  dayOfWeek: number | readonly number[],
): boolean => rangeContainsModifiers(range, { dayOfWeek });

/** Returns whether a day matches a Matcher. */
export const dateMatchModifiers = (date: AnyDayInput, matchers: Matcher): boolean =>
  fits(matchers, dayOf(date) ?? NaN);
