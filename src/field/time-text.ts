// The part of `day-text.ts` that is for dates with a time of day.
import { attempt } from '../inputs/attempt.js';
import { customText } from '../locale/formatters.js';
import type { Style } from '../locale/locale.js';
import { MAX_LENGTH } from '../locale/parsing/parse-date.js';
import {
  parseDateTime,
  splitTimedRange,
  type TypedDate,
} from '../locale/parsing/parse-date-time.js';
import type { Parsed } from '../locale/parsing/parse-types.js';
import { NUMERIC_DATE } from '../locale/parsing/written-form.js';
import { timeStylesOf } from '../locale/time-text.js';
import { dateOfTyped } from '../selection/choose-times.js';
import type { TimedRules } from '../selection/time-validation.js';
import { readDateTime, toIsoDateTime, type DateValue } from '../time/date-time.js';
import type { FieldOptions } from './field-properties.js';

type TimedOptions = FieldOptions & TimedRules;

/** What the app's `format` function writes for a date that has a time. */
export const customTimedText = (value: DateValue, { format }: FieldOptions): string | undefined =>
  typeof format === 'function' && value.time
    ? customText(format, new Date(value.time.instant), toIsoDateTime(value))
    : undefined;

export const writesTime = (style: Style): boolean => !!(style.hour ?? style.timeStyle);

/** A style that has a time cannot write a day that has none yet: it would show midnight. */
export function timedStyleOf({ time }: DateValue, options: FieldOptions): Style {
  const { format } = options;
  if (typeof format === 'object' && (time ?? !writesTime(format))) return format;
  return time ? timeStylesOf(options).numeric : NUMERIC_DATE;
}

export function parseTimed(
  text: string,
  options: TimedOptions,
  start: DateValue | undefined,
): DateValue | Extract<Parsed, { error: unknown }> {
  const custom = options.parse;
  if (!custom || text.length > MAX_LENGTH) {
    const parsed = parseDateTime(text, options, start?.day);
    return 'error' in parsed ? parsed : dateOfTyped(parsed, options, start);
  }
  const given = attempt(() => custom(text));
  const date = readDateTime(given, options, options.timing, () => undefined);
  if (!date) return { error: 'notADate' };
  return date.time ? date : dateOfTyped(date, options, start);
}

/** Reads a whole range. `days` are its ends, if it is a range of days with no times. */
export function readTimedRange(
  text: string,
  days: DateValue[] | undefined,
  options: TimedOptions,
): DateValue[] | undefined {
  const ends: TypedDate[] = splitTimedRange(text, options) ?? days ?? [];
  const [typedStart, typedEnd] = ends;
  if (!typedStart || !typedEnd) return;
  const start = dateOfTyped(typedStart, options);
  return [start, dateOfTyped(typedEnd, options, start)];
}
