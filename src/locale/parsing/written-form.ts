import { gregorian } from '../../time/gregorian.js';
import { memo } from '../../time/memo.js';
import { dateFieldNames, fieldName } from '../intl-words.js';
import type { Locale, Style } from '../locale.js';

/** What the field writes by default. `Intl` adds the era where the calendar needs one. */
export const NUMERIC_DATE: Style = { year: 'numeric', month: '2-digit', day: '2-digit' };
export const NUMERIC_MONTH: Style = { year: 'numeric', month: '2-digit' };

export type Field = 'day' | 'month' | 'year';

/** The field that a part of a formatted date holds. Chinese and Dangi have a `relatedYear`. */
export const fieldOf = (type = ''): Field | undefined =>
  /^(day|month)$|year$/i.exec(type)?.[0].toLowerCase() as Field | undefined;

/** Any day will do to see a pattern. This one is in the present era of every calendar. */
const SAMPLE = 17e11;

/** The order in which a style writes the fields. */
export const orderOf = (locale: Locale, style: Style): Field[] =>
  locale
    .formatter(style)
    .formatToParts(SAMPLE)
    .flatMap(({ type }) => fieldOf(type) ?? []);

function patternOf(locale: Locale, style: Style): string {
  const names = dateFieldNames(locale);
  const initials = new Set(names.map((name) => name[0]));
  // Initials serve only in scripts with capitals, and only if they tell the fields apart.
  const useInitials = initials.size > 2 && /^\p{LC}/u.test(names.join(''));
  // WebKit has no names for the Coptic and Ethiopic eras, and writes ERA1.
  const parts = locale
    .formatter(style)
    .formatToParts(SAMPLE)
    .filter(({ value }) => !/^ERA\d/.test(value));
  const valueOf = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  // The Hebrew and Chinese calendars may name the month even here.
  const namesMonth = locale.calendar !== gregorian && /\p{L}/u.test(valueOf('month'));
  // Japanese and Minguo years are short.
  const yearWidth = valueOf('era') ? Math.max(2, valueOf('year').length) : 4;

  function placeholder(type: string): string | undefined {
    // A year of the sixty-year cycle is typed as a number.
    const field = type === 'yearName' ? 'year' : fieldOf(type);
    if (!field) return;
    const name = fieldName(locale, field);
    if (!useInitials || (field === 'month' && namesMonth)) return name;
    const initial = name.charAt(0).toLocaleUpperCase(locale.tag);
    return initial.repeat(field === 'year' ? yearWidth : 2);
  }

  if (!namesMonth)
    return parts
      .map(({ type, value }) => placeholder(type) ?? value)
      .join('')
      .trim();
  // The words around a month's name would run into those of the hint, as in 年年月日.
  const fields = new Set(parts.flatMap(({ type }) => placeholder(type) ?? []));
  return [...fields].join(useInitials ? ' ' : '/');
}

const patternsOf = memo((locale: Locale) => memo((style: Style) => patternOf(locale, style)));

/** The pattern of a numeric style, such as MM/DD/YYYY or TT.MM.JJJJ. */
export const formatHint = (locale: Locale, style = NUMERIC_DATE): string =>
  patternsOf(locale)(style);
