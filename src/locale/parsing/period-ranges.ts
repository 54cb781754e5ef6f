import { writtenYear } from './calendar-fields.js';
import { fold } from './fold.js';
import type { ParseContext } from './parse-types.js';
import { formatHint } from './written-form.js';

const DASH = /[\p{Pd}−~]/gu;
/** Two numbers of one or two digits with a dash between them. */
const SHORT_PAIR = /(?<!\d)(\d\d?)[.月월周週주]?( *[\p{Pd}−~] *)(?=(\d\d?)(?!\d))/gu;
/** "2010–12". With a hyphen it would be a month in ISO 8601. */
const YEARS = /^\s*\d{4}( +- *|- +| *[^\P{Pd}-] *)\d\d\s*$/u;

/** "KW 10/11" names two weeks in a row, and not a week in 2011. This writes it with a dash. */
export function withDashForSlash(text: string, { locale, periods, today }: ParseContext): string {
  if (periods?.unit !== 'week') return text;
  const [, first, second] =
    /^\p{L}[\p{L}. ]*(\d\d?) ?\/ ?(\d\d?)$/u.exec(fold(text, locale).trim()) ?? [];
  const isNearYear = Math.abs(Number(second) - (writtenYear(locale, today) % 100)) <= 1;
  return Number(second) === Number(first) + 1 && !isNearYear ? text.replace('/', '–') : text;
}

/**
 * Whether a text is a short range of weeks, months or years, such as "W10–12" or "3-5/2027". Read
 * as one period, its second number would pass for a year or a day.
 */
export function isShortRange(text: string, context: ParseContext): boolean {
  const { locale, periods } = context;
  const unit = periods?.unit ?? 'day';
  if (unit === 'day') return false;
  const folded = fold(withDashForSlash(text, context), locale);
  if (unit === 'year' && YEARS.test(folded)) return true;
  const dashes: string[] = folded.match(DASH) ?? [];
  const hasWord = /\p{L}/u.test(folded);
  return [...folded.matchAll(SHORT_PAIR)].some(([, first, dash = '', second]) => {
    // A date such as 3-5-2027 has two dashes of the same kind.
    if (dashes.filter((each) => each === dash).length > 1) return false;
    if (unit !== 'week') return Number(first) <= 12 && Number(second) <= 12;
    // Where dates are written with hyphens, 10-12 is one.
    return hasWord || dash !== '-' || !formatHint(locale).includes('-');
  });
}
