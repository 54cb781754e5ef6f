import type { Warn } from '../inputs/warnings.js';
import { compileMatcher } from '../selection/matchers.js';
import { MS_PER_DAY } from '../time/day.js';
import { byDays, byMonths, byWeeks, byYear, inWholeWeeks, type Paging } from './date-profile.js';
import type { ScheduleOptions } from './schedule-properties.js';
import type { ViewDefinition } from './view-definitions.js';

/** A view's definition, made ready for use. */
export interface ViewSpec {
  definition: ViewDefinition;
  paging: Paging;
  /** How far each day is drawn past its midnight, in milliseconds. */
  overrun: number;
  /** The element's options, with those that the view sets itself. */
  options: ScheduleOptions;
}

function pagingOf({ type, days, weeks, months, years }: ViewDefinition): Paging {
  const ofDays = weeks ? byWeeks(weeks) : byDays(days ?? 1);
  const paging = years ? byYear : months ? byMonths(months) : ofDays;
  // Up to seven days are one row, which needs no filling.
  return type === 'day-grid' && (days ?? Infinity) > 7 ? inWholeWeeks(paging) : paging;
}

export const overrunOf = ({ type }: ViewDefinition, { endTime }: ScheduleOptions): number =>
  type === 'time-grid' ? Math.max(0, endTime - MS_PER_DAY) : 0;

export function specOf(definition: ViewDefinition, options: ScheduleOptions, warn: Warn): ViewSpec {
  const { hiddenDays } = definition;
  return {
    definition,
    paging: pagingOf(definition),
    overrun: overrunOf(definition, options),
    options:
      hiddenDays === undefined
        ? options
        : { ...options, hiddenDays: compileMatcher(hiddenDays, options, warn, false) },
  };
}
