import { memo } from '../../time/memo.js';
import type { Locale, Style } from '../locale.js';
import { fieldName } from '../picker-messages.js';

/** What the field writes by default. `Intl` adds the era where the calendar needs one. */
export const NUMERIC_DATE: Style = { year: 'numeric', month: '2-digit', day: '2-digit' };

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

/** The pattern of `NUMERIC_DATE`, such as MM/DD/YYYY or TT.MM.JJJJ. */
export const formatHint = memo((locale: Locale): string => {
  const names = ['day', 'month', 'year'].map((field) => fieldName(locale, field));
  const initials = new Set(names.map((name) => name[0]));
  // Initials serve only in scripts with capitals, and only if they tell the fields apart.
  const useInitials = initials.size > 2 && /^\p{LC}/u.test(names.join(''));
  return locale
    .formatter(NUMERIC_DATE)
    .formatToParts(SAMPLE)
    .map(({ type, value }) => {
      const field = fieldOf(type);
      if (!field) return value;
      const name = fieldName(locale, field);
      return useInitials
        ? name
            .charAt(0)
            .toLocaleUpperCase(locale.tag)
            .repeat(field === 'year' ? 4 : 2)
        : name;
    })
    .join('');
});
