// Works out which times of a day are on offer, from the hours, the step and the availability.
import { hoursOn, type BusinessHours, type OpenSpan } from '../time/business-hours.js';
import type { DateValue, Timing } from '../time/date-time.js';
import { MS_PER_DAY, modulo, type Day } from '../time/day.js';
import type { Wall } from '../time/zone.js';
import type { Availability } from './availability/availability.js';

export interface TimeRules {
  timing?: Timing | undefined;
  /** In milliseconds. */
  timeStep?: number | undefined;
  stepBase?: Wall | undefined;
  businessHours?: BusinessHours | undefined;
  /** `min` and `max`, if they have a time. */
  earliest?: DateValue | undefined;
  latest?: DateValue | undefined;
  dayRules: Availability;
}

/** The times from `first` to `last` that are a whole number of steps after `first`. */
export interface Run {
  first: number;
  last: number;
  step: number;
}

const ALL_DAY: readonly OpenSpan[] = [{ start: 0, end: MS_PER_DAY, opening: 0 }];

export const openSpansOn = (day: Day, { businessHours }: TimeRules): readonly OpenSpan[] =>
  businessHours ? hoursOn(businessHours, day) : ALL_DAY;

/** Whether the business hours leave any day from `from` to `to` with no open time. */
export function hasClosedDay(rules: TimeRules, from: Day, to: Day): boolean {
  const { timing, businessHours, dayRules } = rules;
  if (!timing || !businessHours || businessHours.every((spans) => spans.length)) return false;
  for (let day = from; day <= to; day++) {
    // The availability may give a closed day some times of its own.
    if (!hoursOn(businessHours, day).length && !dayRules.on(day).times && !dayRules.isLoading(day))
      return true;
  }
  return false;
}

/** The times of a day at which the business closes. Midnight belongs to the day that it begins. */
function closingTimesOn(day: Day, rules: TimeRules): number[] {
  if (!rules.businessHours) return [];
  const closesAtMidnight = openSpansOn(day - 1, rules).some(({ end }) => end === MS_PER_DAY);
  const ends = openSpansOn(day, rules).map(({ end }) => end);
  return [...(closesAtMidnight ? [0] : []), ...ends.filter((end) => end < MS_PER_DAY)];
}

/**
 * The times on offer on a day, whatever `min` and `max` are. `isEnd` asks about a range's end, and
 * `usualStep` counts where there is no `time-step`.
 */
export function runsOn(day: Day, isEnd: boolean, usualStep: number, rules: TimeRules): Run[] {
  const { timeStep: step = usualStep, stepBase, dayRules } = rules;
  const single = (clock: number): Run => ({ first: clock, last: clock, step });
  const { times } = dayRules.on(day);
  if (times) return times.map(single);

  const runs = openSpansOn(day, rules).map(({ start, end, opening }): Run => {
    const base = stepBase === undefined ? opening : stepBase - day * MS_PER_DAY;
    const last = end - 1 - modulo(end - 1 - base, step);
    return { first: start + modulo(base - start, step), last, step };
  });
  const closings = isEnd ? closingTimesOn(day, rules).map(single) : [];
  return [...runs.filter(({ first, last }) => first <= last), ...closings];
}

/** The first time of the runs from `clock` on, or with a negative direction the last up to it. */
export function timeFrom(runs: Run[], clock: number, direction: number): number | undefined {
  const found = runs.flatMap(({ first, last, step }) => {
    if (direction > 0)
      return clock > last ? [] : Math.max(first, clock + modulo(first - clock, step));
    return clock < first ? [] : Math.min(last, clock - modulo(clock - first, step));
  });
  if (found.length) return direction > 0 ? Math.min(...found) : Math.max(...found);
}
