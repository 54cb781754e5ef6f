import { readDay } from '../days/day-input.js';
import { clamp, type Day } from '../days/day.js';
import { fieldCatalog, type FieldMessages } from '../locale/field-messages.js';
import { customDayText } from '../locale/formatters.js';
import { say, type MessageValues } from '../locale/messages.js';
import { MAX_LENGTH, parseText, type Parsed } from '../locale/parsing/parse-date.js';
import { NUMERIC_DATE, formatHint } from '../locale/parsing/written-form.js';
import { attempt } from '../rules/attempt.js';
import type { FieldOptions } from './options.js';

export const fieldPhrase = (
  options: FieldOptions,
  key: keyof FieldMessages,
  values?: MessageValues,
): string => say(fieldCatalog, options, key, values);

export function writeDay(day: Day, { format = NUMERIC_DATE, locale }: FieldOptions): string {
  return typeof format === 'function'
    ? (customDayText(format, day) ?? locale.formatDay(day, NUMERIC_DATE))
    : locale.formatDay(day, format);
}

/** The app's parser has no fallback: ours could take its day for the month. */
export function readTyped(text: string, options: FieldOptions): Parsed {
  const { parse } = options;
  if (!parse || text.length > MAX_LENGTH) return parseText(text, options);
  const day = readDay(
    attempt(() => parse(text)),
    options,
    () => undefined,
  );
  return day === undefined ? { error: 'notADate' } : { day };
}

/** A date in a form that the field reads. */
export function exampleOf(options: FieldOptions): string {
  const { locale, today, min, max, parse } = options;
  // The last day of a month cannot be taken for a month, so it shows the order.
  const day = clamp(locale.calendar.monthOf(clamp(today, min, max)).to, min, max);
  const date = parse ? writeDay(day, options) : locale.formatDay(day, NUMERIC_DATE);
  return fieldPhrase(options, 'example', { date });
}

export const hintOf = (options: FieldOptions): string =>
  options.parse ? exampleOf(options) : formatHint(options.locale);
