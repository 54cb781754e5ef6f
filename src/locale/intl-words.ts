import type { Locale } from './locale.js';

/** The language's own word for `day`, `month`, `year`, `weekOfYear` and the like. */
export const fieldName = ({ tag }: Locale, field: string): string =>
  new Intl.DisplayNames(tag, { type: 'dateTimeField' }).of(field) as string;

/** Its words for a date's day, month and year. */
export const dateFieldNames = (locale: Locale): string[] =>
  ['day', 'month', 'year'].map((field) => fieldName(locale, field));

/** A number of days, weeks, months or years, in words. */
export const lengthText = (
  { tag }: Locale,
  count: number,
  unit: string,
  unitDisplay: 'long' | 'narrow' = 'long',
): string => count.toLocaleString(tag, { style: 'unit', unit, unitDisplay });

/** "Today", "next month" and the like. Where the language has no word, it counts: "in 2 days". */
export const relativeText = (
  { tag }: Locale,
  count: number,
  unit: Intl.RelativeTimeFormatUnit,
): string => new Intl.RelativeTimeFormat(tag, { numeric: 'auto' }).format(count, unit);
