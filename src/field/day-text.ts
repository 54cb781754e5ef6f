import { attempt } from '../inputs/attempt.js';
import { fieldCatalog, type FieldMessages } from '../locale/field-messages.js';
import { customDayText } from '../locale/formatters.js';
import { YEAR, type Style } from '../locale/locale.js';
import type { MessageValues } from '../locale/message-types.js';
import { say } from '../locale/messages.js';
import { MAX_LENGTH, parseText } from '../locale/parsing/parse-date.js';
import type { Parsed } from '../locale/parsing/parse-types.js';
import { parseEnd } from '../locale/parsing/split-range.js';
import { usesIsoNumbers } from '../locale/parsing/week-numbers.js';
import { NUMERIC_DATE, NUMERIC_MONTH, formatHint } from '../locale/parsing/written-form.js';
import { phrase } from '../locale/sentences.js';
import { readItem } from '../selection/selection.js';
import { MS_PER_DAY, clamp, dayFromFields, type Day } from '../time/day.js';
import { toIsoPeriod } from '../time/iso-periods.js';
import type { Unit } from '../time/periods.js';
import type { FieldOptions } from './field-properties.js';

export const fieldPhrase = (
  options: FieldOptions,
  key: keyof FieldMessages,
  values?: MessageValues,
): string => say(fieldCatalog, options, key, values);

/** From 1622 on, every calendar that has no short eras is in its four-digit years. */
const SHORT_YEARS_END = dayFromFields(1622, 1, 1);

/** A week that has no ISO number to go by is written as a date. */
const STYLES: Record<Unit, Style> = {
  day: NUMERIC_DATE,
  week: NUMERIC_DATE,
  month: NUMERIC_MONTH,
  year: YEAR,
};

const PURPOSES = { week: 'chooseWeek', month: 'chooseMonth', year: 'chooseYear' } as const;

/** The name of the popup, and of its button while the field is empty. */
export function purposeOf(options: FieldOptions): string {
  const { mode, unit } = options;
  if (mode === 'range') return fieldPhrase(options, 'chooseDates');
  return unit === 'day' ? fieldPhrase(options, 'chooseDate') : phrase(options, PURPOSES[unit]);
}

const writesIsoWeeks = (options: FieldOptions): boolean =>
  options.unit === 'week' && usesIsoNumbers(options);

/** Writes a day's period. A format gets the period's first day, or at a range's end its last. */
export function writeDay(within: Day, options: FieldOptions, isEnd = false): string {
  const { format, locale, periods, unit } = options;
  const { from, to } = periods.of(within);
  const first = unit === 'month' || unit === 'year' ? periods.namingDay(from) : from;
  // A year in which an era begins goes by one name at either end.
  const day = isEnd && (format || unit === 'week') ? to : first;
  const custom = typeof format === 'function' ? customDayText(format, day) : undefined;
  if (typeof format !== 'object' && writesIsoWeeks(options))
    return custom ?? toIsoPeriod(day, periods);
  const style = typeof format === 'object' ? format : STYLES[unit];
  // `Intl` writes the year 40 as 40, which would be read as 2040 once the text is edited.
  const pad = ({ type, value }: Intl.DateTimeFormatPart): string =>
    type === 'year' && day < SHORT_YEARS_END ? value.padStart(4, locale.formatNumber(0)) : value;
  return (
    custom ??
    locale
      .formatter(style)
      .formatToParts(day * MS_PER_DAY)
      .map(pad)
      .join('')
  );
}

/**
 * Reads an input's text, as a range's end if there is a `start`.
 * The app's parser has no fallback: ours could take its day for the month.
 */
export function readTyped(text: string, options: FieldOptions, start?: Day): Parsed {
  const { parse } = options;
  if (!parse && start !== undefined) return parseEnd(text, start, options);
  if (!parse || text.length > MAX_LENGTH) return parseText(text, options);
  const day = readItem(
    attempt(() => parse(text)),
    options,
    () => undefined,
  );
  return day === undefined ? { error: 'notADate' } : { day: options.periods.of(day).from };
}

/** A date in a form that the field reads. */
export function exampleOf(options: FieldOptions): string {
  const { locale, today, min, max, parse } = options;
  // The last day of a month cannot be taken for a month, so it shows the order.
  const day = clamp(locale.calendar.monthOf(clamp(today, min, max)).to, min, max);
  const date = writeDay(day, parse ? options : { ...options, format: undefined });
  return fieldPhrase(options, 'example', { date });
}

export const hintOf = (options: FieldOptions): string =>
  options.parse || writesIsoWeeks(options)
    ? exampleOf(options)
    : formatHint(options.locale, STYLES[options.unit]);
