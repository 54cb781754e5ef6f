export {
  isDateAfterType,
  isDateBeforeType,
  isDateInterval,
  isDateRange,
  isDatesArray,
  isDayOfWeekType,
} from './dates/guards.js';
export type { DateOptions } from './dates/date-options.js';
export { parseDate } from './dates/parse-date.js';
export {
  addToRange,
  dateMatchModifiers,
  rangeContainsDayOfWeek,
  rangeContainsModifiers,
  rangeIncludesDate,
  rangeOverlaps,
} from './dates/ranges.js';
export { validate, validationMessage, type ValidationError } from './dates/validate.js';
export type { AnyDayInput, DayInput } from './time/day-input.js';
export type { Unit } from './time/periods.js';
export type { Granularity } from './selection/time-properties.js';
export type { ParseError } from './locale/parsing/parse-date.js';
export type { AvailabilityItem } from './selection/availability/items.js';
export type { DateRange, Matcher } from './selection/matchers.js';
