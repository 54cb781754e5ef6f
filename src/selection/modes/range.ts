import { ascending, spanBetween, type Day } from '../../time/day.js';
import { endOf, startOf } from '../../time/periods.js';
import { checkFirstChoice } from '../range-ends.js';
import { checkRange, nightLimitsOf } from '../validation.js';
import type { ShapedMode } from './mode.js';

/** The ends after a click under `extend-range`, as react-day-picker moves them. */
export function extendEnds(
  [from, to]: readonly Day[],
  day: Day,
  minNights = 0,
  required = false,
): Day[] {
  const anew = minNights > 0 ? [day] : [day, day];
  if (from === undefined) return anew;
  if (day === from && (to === undefined ? minNights > 0 : to === day)) {
    return required ? [from, to ?? []].flat() : [];
  }
  if (day === from || day === to) return anew;
  return day < from ? [day, to ?? from] : [from, day];
}

export const range: ShapedMode = {
  isMultiselectable: true,

  choose(days, day, rules) {
    const starts = days.map((end) => startOf(end, rules));
    const ends = rules.extendRange
      ? extendEnds(starts, day, nightLimitsOf(day, rules).least, rules.required)
      : [...(days.length === 1 ? days : []), day].sort(ascending);
    const [from = day, to] = ends;
    const problem = to === undefined ? undefined : checkRange(from, endOf(to, rules), rules);
    // After a range that breaks a rule, a new one opens on this day if it can.
    const result = problem ? [day] : ends;
    const refusal = result.length === 1 ? checkFirstChoice(day, rules) : undefined;
    return refusal ? { problem: problem ?? refusal } : { days: result, problem };
  },

  report([start, end], day) {
    if (start === undefined) return ['dayRemoved', day];
    if (end === undefined) return ['rangeStarted', start];
    const { from, to } = spanBetween(start, end);
    return ['rangeSelected', from, to];
  },

  touches([start = NaN, end = start], span) {
    const { from, to } = spanBetween(start, end);
    return from <= span.to && to >= span.from;
  },
};
