import { readDay, type DayInput } from '../time/day-input.js';
import type { DateRange } from '../selection/matchers.js';

const has = (value: unknown, key: string): boolean =>
  typeof value === 'object' && value !== null && key in value;

/** Whether a value is `{ from, to }`. */
export const isDateRange = (value: unknown): value is DateRange<DayInput> => has(value, 'from');

/** Whether a value has `before`. */
export const isDateBeforeType = (value: unknown): value is { before: DayInput } =>
  has(value, 'before');

/** Whether a value has `after`. */
export const isDateAfterType = (value: unknown): value is { after: DayInput } =>
  has(value, 'after');

/** Whether a value is `{ before, after }`. */
export const isDateInterval = (value: unknown): value is { before: DayInput; after: DayInput } =>
  isDateBeforeType(value) && isDateAfterType(value);

/** Whether a value is `{ dayOfWeek }`. */
export const isDayOfWeekType = (value: unknown): value is { dayOfWeek: number | number[] } =>
  has(value, 'dayOfWeek');

/** Whether a value is an array of day inputs. */
export const isDatesArray = (value: unknown): value is DayInput[] =>
  Array.isArray(value) &&
  value.every((item) => readDay(item, { today: 0 }, () => undefined) !== undefined);
