import { attempt } from '../inputs/attempt.js';
import { fieldCatalog, type FieldMessages } from '../locale/field-messages.js';
import { customDayText } from '../locale/formatters.js';
import type { MessageValues } from '../locale/message-types.js';
import { say } from '../locale/messages.js';
import { MAX_LENGTH, parseText } from '../locale/parsing/parse-date.js';
import type { Parsed } from '../locale/parsing/parse-types.js';
import { parseEnd } from '../locale/parsing/split-range.js';
import { formatHint } from '../locale/parsing/written-form.js';
import { readItem } from '../selection/selection.js';
import { MS_PER_DAY, clamp, dayFromFields, type Day } from '../time/day.js';
import { toIsoPeriod } from '../time/iso-periods.js';
import { startOf } from '../time/periods.js';
import type { FieldOptions } from './field-properties.js';
import { STYLES, writesIsoWeeks, writtenDayOf } from './period-forms.js';

export const fieldPhrase = (
  options: FieldOptions,
  key: keyof FieldMessages,
  values?: MessageValues,
): string => say(fieldCatalog, options, key, values);

/** From 1622 on, every calendar that has no short eras is in its four-digit years. */
const SHORT_YEARS_END = dayFromFields(1622, 1, 1);

/** Writes a day's period. A format gets the period's first day, or at a range's end its last. */
export function writeDay(within: Day, options: FieldOptions, isEnd?: boolean): string {
  const { format, locale } = options;
  const day = writtenDayOf(within, options, isEnd);
  const custom = typeof format === 'function' ? customDayText(format, day) : undefined;
  if (typeof format !== 'object' && writesIsoWeeks(options))
    return custom ?? toIsoPeriod(day, options.periods);
  const style = typeof format === 'object' ? format : STYLES[options.unit];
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
  return day === undefined ? { error: 'notADate' } : { day: startOf(day, options) };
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
