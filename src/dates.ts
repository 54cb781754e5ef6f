export {
  isDateAfterType,
  isDateBeforeType,
  isDateInterval,
  isDateRange,
  isDatesArray,
  isDayOfWeekType,
} from './dates/guards.js';
export type { DateOptions } from './dates/options.js';
export { parseDate } from './dates/parse-date.js';
export {
  addToRange,
  dateMatchModifiers,
  rangeContainsDayOfWeek,
  rangeContainsModifiers,
  rangeIncludesDate,
  rangeOverlaps,
} from './dates/ranges.js';
export { validate, type ValidationError } from './dates/validate.js';
export type { DayInput } from './days/day-input.js';
export type { ParseError } from './locale/parsing/parse-date.js';
export type { DateRange, Matcher } from './rules/matchers.js';
