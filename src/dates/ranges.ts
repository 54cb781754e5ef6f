import { kindOf } from '../inputs/kind-of.js';
import { warningsOf, type Warn } from '../inputs/warnings.js';
import { compileMatcher, type DateRange, type Matcher } from '../selection/matchers.js';
import { extendEnds } from '../selection/modes/range.js';
import { readDay, type DayInput } from '../time/day-input.js';
import { spanBetween, toDate, within, type Day, type Span } from '../time/day.js';
import { dayInZone } from '../time/time-zone.js';
import { resolveOptions } from './date-options.js';

type RangeInput = DateRange<DayInput> | null | undefined;

const warnOf = (argument: string): Warn => warningsOf('day-picker-element/dates')(argument);

const dayOf = (input: unknown, argument = 'date'): Day | undefined =>
  readDay(input, { today: dayInZone(new Date()) }, warnOf(argument));

/** An unreadable end voids the range, as it does in a Matcher. */
function endsOf(range: RangeInput): Day[] {
  // A `value` string is an easy mistake, and would otherwise pass for an empty range.
  if (range && kindOf(range) !== 'Object') warnOf('range')(range, 'is not { from, to }');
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

/** The range after a click on `date`, as with `extend-range`. `min` and `max` count nights. */
export function addToRange(
  date: DayInput,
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

/** Whether a day lies in a range, whichever way round its ends are. */
export function rangeIncludesDate(range: RangeInput, date: DayInput, excludeEnds = false): boolean {
  const { from, to } = spanOf(range);
  const margin = excludeEnds ? 1 : 0;
  return within(dayOf(date) ?? NaN, { from: from + margin, to: to - margin });
}

/** Whether two ranges share a day. */
export function rangeOverlaps(rangeLeft: RangeInput, rangeRight: RangeInput): boolean {
  const left = spanOf(rangeLeft);
  const right = spanOf(rangeRight);
  return left.from <= right.to && right.from <= left.to;
}

const fits = (matcher: Matcher, from: Day, to = from): boolean =>
  compileMatcher(matcher, resolveOptions(''), warnOf('matcher')).has(from, to);

/** Whether any day of a range fits a Matcher. */
export function rangeContainsModifiers(range: RangeInput, modifiers: Matcher): boolean {
  const { from, to } = spanOf(range);
  return fits(modifiers, from, to);
}

/** Whether a range holds any of these weekdays. 0 is Sunday. */
export const rangeContainsDayOfWeek = (
  range: RangeInput,
  dayOfWeek: number | readonly number[],
): boolean => rangeContainsModifiers(range, { dayOfWeek });

/** Whether a day fits a Matcher. */
export const dateMatchModifiers = (date: DayInput, matchers: Matcher): boolean =>
  fits(matchers, dayOf(date) ?? NaN);
