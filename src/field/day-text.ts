// Turns the text that a user sees and types into dates and back, for every unit and every input.
import { VALUE_FORMATS, dateFormat, type DateValue } from '../form/value-format.js';
import { attempt } from '../inputs/attempt.js';
import { fieldCatalog, type FieldMessages } from '../locale/field-messages.js';
import { customDayText } from '../locale/formatters.js';
import { YEAR, type Style } from '../locale/locale.js';
import type { MessageValues } from '../locale/message-types.js';
import { say } from '../locale/messages.js';
import { MAX_LENGTH, parseText } from '../locale/parsing/parse-date.js';
import type { Parsed } from '../locale/parsing/parse-types.js';
import { parseEnd, splitRange } from '../locale/parsing/split-range.js';
import { usesIsoNumbers, writeWeek } from '../locale/parsing/week-numbers.js';
import { NUMERIC_DATE, NUMERIC_MONTH, formatHint } from '../locale/parsing/written-form.js';
import { phrase } from '../locale/sentences.js';
import { clockText, withPlainSpaces } from '../locale/time-text.js';
import { exampleTimeOn } from '../selection/choose-times.js';
import { readItem } from '../selection/selection.js';
import { isTimed } from '../selection/time-validation.js';
import { dateAt, wallOf } from '../time/date-time.js';
import { clamp, dayFromFields, type Day } from '../time/day.js';
import { startOf, type Unit } from '../time/periods.js';
import type { FieldOptions } from './field-properties.js';
import {
  customTimedText,
  parseTimed,
  readTimedRange,
  timedStyleOf,
  writesTime,
} from './time-text.js';

/** What a text stands for: a date, an error, or neither if it is blank. */
export interface TextResult {
  value?: DateValue | undefined;
  error?: Extract<Parsed, { error: unknown }> | undefined;
}

/** A week is written as a date where it has no ISO number. */
const STYLES: Record<Unit, Style> = {
  day: NUMERIC_DATE,
  week: NUMERIC_DATE,
  month: NUMERIC_MONTH,
  year: YEAR,
};

/** From 1622 on, every calendar that has no short eras is in its four-digit years. */
const SHORT_YEARS_END = dayFromFields(1622, 1, 1);

export const fieldPhrase = (
  options: FieldOptions,
  key: keyof FieldMessages,
  values?: MessageValues,
): string => say(fieldCatalog, options, key, values);

/** Says why a text cannot be read. */
export function explainText(
  { error, values }: NonNullable<TextResult['error']>,
  options: FieldOptions,
): string {
  const isAboutTime = error === 'notATime' || error === 'noSuchHour' || error === 'noSuchMinute';
  const cause = isAboutTime ? phrase(options, error) : fieldPhrase(options, error, values);
  return `${cause} ${exampleOf(options)}`;
}

const writesWeekNumbers = (options: FieldOptions): boolean =>
  options.unit === 'week' && usesIsoNumbers(options);

/** The day whose date is written for a period. */
function writtenDayOf(day: Day, { format, periods, unit }: FieldOptions, isEnd: boolean): Day {
  if (unit === 'day') return day;
  const { from, to } = periods.of(day);
  // Without a format, a year in which an era begins has the same name at either end.
  if (isEnd && (format || unit === 'week')) return to;
  return unit === 'week' ? from : periods.namingDay(from);
}

/** The text for an input. A format gets a period's first day, or at a range's end its last. */
export function writeText(value: DateValue, options: FieldOptions, isEnd = false): string {
  const { format, locale, unit } = options;
  const day = writtenDayOf(value.day, options, isEnd);
  const { time } = value;
  const formatter = typeof format === 'function' ? format : undefined;
  const custom = time ? customTimedText(value, options) : customDayText(formatter, day);
  if (custom !== undefined) return custom;
  if (typeof format !== 'object' && writesWeekNumbers(options)) return writeWeek(day, options);
  // `Intl` writes the year 40 as 40, which would be read as 2040 once the text is edited.
  const pad = ({ type, value }: Intl.DateTimeFormatPart): string =>
    type === 'year' && day < SHORT_YEARS_END ? value.padStart(4, locale.formatNumber(0)) : value;
  const ofDays = typeof format === 'object' ? format : STYLES[unit];
  const style = options.timing ? timedStyleOf(value, options) : ofDays;
  const text = locale.formatter(style).formatToParts(wallOf({ day, time })).map(pad).join('');
  if (!time) return text;
  return writesTime(style) ? withPlainSpaces(text) : `${text} ${clockText(options, time.clock)}`;
}

/** The app's parser has no fallback, because ours could take its day for the month. */
function parse(text: string, options: FieldOptions, start: DateValue | undefined): Parsed {
  if (isTimed(options)) return parseTimed(text, options, start);
  const custom = options.parse;
  if (!custom && start) return parseEnd(text, start.day, options);
  if (!custom || text.length > MAX_LENGTH) return parseText(text, options);
  const day = readItem(
    attempt(() => custom(text)),
    options,
    () => undefined,
  );
  return day === undefined ? { error: 'notADate' } : { day: startOf(day, options) };
}

/** Reads typed text. With a `start`, it is read as the end of that range. */
export function readText(text: string, options: FieldOptions, start?: DateValue): TextResult {
  if (!text.trim()) return {};
  const parsed = parse(text, options, start);
  return 'error' in parsed ? { error: parsed } : { value: parsed };
}

/** Reads text that a script or a server gave an input. ISO comes first: `parse` need not know it. */
export function readAssignedText(text: string, options: FieldOptions): TextResult {
  const type = options.timing ? 'datetime-local' : options.unit;
  const value = dateFormat.read(text) ?? VALUE_FORMATS.get(type)?.read(text, options);
  return value ? { value } : readText(text, options);
}

/** Reads a whole range that was typed or pasted into one input. */
export function readRangeText(text: string, options: FieldOptions): DateValue[] | undefined {
  if (options.parse) return;
  const days = splitRange(text, options)?.map((day) => ({ day }));
  return isTimed(options) ? readTimedRange(text, days, options) : days;
}

/** A date in a form that the field reads. */
export function exampleOf(options: FieldOptions): string {
  const { locale, today, min, max } = options;
  // The last day of a month cannot be taken for a month, so it shows the order.
  const day = clamp(locale.calendar.monthOf(clamp(today, min, max)).to, min, max);
  const value = isTimed(options)
    ? dateAt(day, exampleTimeOn(day, options), options.timing)
    : { day };
  const date = writeText(value, options.parse ? options : { ...options, format: undefined });
  return fieldPhrase(options, 'example', { date });
}

export const hintOf = (options: FieldOptions): string =>
  options.parse || options.timing || writesWeekNumbers(options)
    ? exampleOf(options)
    : formatHint(options.locale, STYLES[options.unit]);
