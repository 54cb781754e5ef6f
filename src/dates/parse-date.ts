import { parseDateTime } from '../locale/parsing/parse-date-time.js';
import { parseText, type ParseError } from '../locale/parsing/parse-date.js';
import { dateOfTyped } from '../selection/choose-times.js';
import { isTimed } from '../selection/time-validation.js';
import { toIsoDateTime, toIsoTime } from '../time/date-time.js';
import { toIso } from '../time/day.js';
import { resolveOptions, type DateOptions } from './date-options.js';

/**
 * Reads typed or pasted text in the way that a `<day-field>` with these properties would. It returns
 * the `day` as `YYYY-MM-DD`, or the code of the `error`. With a `unit`, the day is the first of its period.
 *
 * With a `granularity` of `minute` or `second`, the result also has the `value` that the field would
 * have, such as `2027-03-05T14:30`, and the `time` if there is one, such as `14:30`.
 *
 * It does not check the date against your rules. Pass the result to `validate` for that.
 */
export function parseDate(
  text: string,
  options?: DateOptions,
):
  | { day: string; time?: string; value?: string; error?: undefined }
  | { day?: undefined; time?: undefined; value?: undefined; error: ParseError } {
  if (typeof text !== 'string') return { error: 'notADate' };
  const rules = {
    ...resolveOptions('parseDate()', options),
    showWeekNumber: !!options?.showWeekNumber,
  };
  const parsed = (rules.timing ? parseDateTime : parseText)(text, rules);
  if ('error' in parsed) return { error: parsed.error };
  if (!isTimed(rules)) return { day: toIso(parsed.day) };
  const date = dateOfTyped(parsed, rules);
  const time = date.time && { time: toIsoTime(date.time.clock, rules.timing) };
  return { day: toIso(date.day), ...time, value: toIsoDateTime(date) };
}
