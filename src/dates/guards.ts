import { hasKey } from '../time/date-objects.js';
import { readDay, type DayInput } from '../time/day-input.js';
import type { DateRange } from '../selection/matchers.js';

/** Returns whether a value is a range, `{ from, to }`. */
export const isDateRange = (value: unknown): value is DateRange<DayInput> => hasKey(value, 'from');

/** Returns whether a value is an object with a `before` day. */
export const isDateBeforeType = (value: unknown): value is { before: DayInput } =>
  hasKey(value, 'before');

/** Returns whether a value is an object with an `after` day. */
export const isDateAfterType = (value: unknown): value is { after: DayInput } =>
  hasKey(value, 'after');

/** Returns whether a value is an interval, `{ before, after }`. */
export const isDateInterval = (value: unknown): value is { before: DayInput; after: DayInput } =>
  isDateBeforeType(value) && isDateAfterType(value);

/** Returns whether a value is a Matcher for weekdays, `{ dayOfWeek }`. */
export const isDayOfWeekType = (value: unknown): value is { dayOfWeek: number | number[] } =>
  hasKey(value, 'dayOfWeek');

/** Returns whether a value is an array in which every item is a day input. */
export const isDatesArray = (value: unknown): value is DayInput[] =>
  Array.isArray(value) &&
  value.every((item) => readDay(item, { today: 0 }, () => undefined) !== undefined);
