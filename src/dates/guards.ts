import { hasKey } from '../time/date-objects.js';
import { readDay, type DayInput } from '../time/day-input.js';
import type { DateRange } from '../selection/matchers.js';

/** Whether a value is `{ from, to }`. */
export const isDateRange = (value: unknown): value is DateRange<DayInput> => hasKey(value, 'from');

/** Whether a value has `before`. */
export const isDateBeforeType = (value: unknown): value is { before: DayInput } =>
  hasKey(value, 'before');

/** Whether a value has `after`. */
export const isDateAfterType = (value: unknown): value is { after: DayInput } =>
  hasKey(value, 'after');

/** Whether a value is `{ before, after }`. */
export const isDateInterval = (value: unknown): value is { before: DayInput; after: DayInput } =>
  isDateBeforeType(value) && isDateAfterType(value);

/** Whether a value is `{ dayOfWeek }`. */
export const isDayOfWeekType = (value: unknown): value is { dayOfWeek: number | number[] } =>
  hasKey(value, 'dayOfWeek');

/** Whether a value is an array of day inputs. */
export const isDatesArray = (value: unknown): value is DayInput[] =>
  Array.isArray(value) &&
  value.every((item) => readDay(item, { today: 0 }, () => undefined) !== undefined);
