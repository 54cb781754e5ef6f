import { ascending, type Day } from '../time/day.js';
import type { Shape } from './selection.js';
import { checkRange, type Problem, type Rules } from './validation.js';

/** What a click does. Without `days` it is refused. `problem` is why it did not do the usual. */
export interface Outcome {
  days?: readonly Day[];
  problem?: Problem | undefined;
}

type ClickRule = (days: readonly Day[], day: Day, rules: Rules) => Outcome;

const single: ClickRule = (days, day, { required }) => {
  if (days[0] !== day) return { days: [day] };
  return required ? {} : { days: [] };
};

const multiple: ClickRule = (days, day, { required, minCount = 0, maxCount = Infinity }) => {
  const isFull = days.length >= maxCount;
  if (!days.includes(day)) {
    return isFull
      ? { problem: { error: 'tooManyDays', count: maxCount } }
      : { days: [...days, day].sort(ascending) };
  }
  // A full selection must be able to shrink, or it could never change.
  return !isFull && days.length === Math.max(minCount, +required)
    ? { problem: { error: 'tooFewDays', count: days.length } }
    : { days: days.filter((other) => other !== day) };
};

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

const range: ClickRule = (days, day, rules) => {
  const ends = rules.extendRange
    ? extendEnds(days, day, rules.minNights, rules.required)
    : [...(days.length === 1 ? days : []), day].sort(ascending);
  const [from = day, to] = ends;
  const problem = to === undefined ? to : checkRange(from, to, rules);
  return { days: problem ? [day] : ends, problem };
};

/** Custom mode has no rule: the app sets the selection. */
export const clickRules: Record<Shape, ClickRule> = { single, multiple, range };
