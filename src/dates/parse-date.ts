import { toIso } from '../time/day.js';
import { parseText, type ParseError } from '../locale/parsing/parse-date.js';
import { resolveOptions, type DateOptions } from './date-options.js';

/**
 * Reads typed or pasted text as a `<day-field>` with these properties would.
 * With a `unit`, the day is the first of its period. It does not judge the day: pass that to `validate`.
 */
export function parseDate(
  text: string,
  options?: DateOptions,
): { day: string; error?: undefined } | { day?: undefined; error: ParseError } {
  if (typeof text !== 'string') return { error: 'notADate' };
  const showWeekNumber = !!options?.showWeekNumber;
  const parsed = parseText(text, { ...resolveOptions('parseDate()', options), showWeekNumber });
  return 'day' in parsed ? { day: toIso(parsed.day) } : { error: parsed.error };
}
