import type { Warn } from '../inputs/warnings.js';
import { compileMatcher } from '../selection/matchers.js';
import { byDays, byMonths, byWeeks, inWholeWeeks, type Paging } from './date-profile.js';
import type { ScheduleOptions } from './schedule-properties.js';
import type { ViewDefinition } from './view-definitions.js';

/** A view's definition, made ready for use. */
export interface ViewSpec {
  definition: ViewDefinition;
  paging: Paging;
  /** The element's options, with those that the view sets itself. */
  options: ScheduleOptions;
}

export function specOf(definition: ViewDefinition, options: ScheduleOptions, warn: Warn): ViewSpec {
  const { type, days = 1, weeks, months, hiddenDays } = definition;
  const paging = months ? byMonths(months) : weeks ? byWeeks(weeks) : byDays(days);
  return {
    definition,
    paging: type === 'day-grid' ? inWholeWeeks(paging) : paging,
    options:
      hiddenDays === undefined
        ? options
        : { ...options, hiddenDays: compileMatcher(hiddenDays, options, warn) },
  };
}
