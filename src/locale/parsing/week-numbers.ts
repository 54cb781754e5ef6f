import { FIRST_DAY, LAST_DAY, times, type Day } from '../../time/day.js';
import { gregorian } from '../../time/gregorian.js';
import { fromIsoPeriod, toIsoPeriod } from '../../time/iso-periods.js';
import { memo } from '../../time/memo.js';
import type { Periods } from '../../time/periods.js';
import type { Locale } from '../locale.js';
import { fullYear, monthsOfRunningYear, runningYear, writtenYear } from './calendar-fields.js';
import { fold } from './fold.js';
import type { ParseContext, Parsed } from './parse-types.js';

/** The words for a week's number that `Intl` does not know. */
const ABBREVIATIONS = ['week', 'wk', 'cw', 'kw'];

const weekWordsOf = memo((locale: Locale): string[] => [
  ...ABBREVIATIONS,
  ...(['long', 'short'] as const).map((style) => {
    const names = new Intl.DisplayNames(locale.tag, { type: 'dateTimeField', style });
    return fold(names.of('weekOfYear') ?? '', locale).replace(/[^\p{L}\p{M}]/gu, '');
  }),
]);

/**
 * Whether weeks go by their ISO 8601 numbers in text. They do not where the user's months are not
 * Gregorian, or where the calendar shows other numbers.
 */
export const usesIsoNumbers = ({ locale, periods, showWeekNumber }: ParseContext): boolean =>
  !!periods?.hasIsoWeeks || (locale.calendar === gregorian && !showWeekNumber);

/** The week that the calendar shows with this number. */
function shownWeek(week: number, year: number, locale: Locale, periods: Periods): Day | undefined {
  const [newYear] = monthsOfRunningYear(locale, year);
  if (newYear === undefined || newYear < FIRST_DAY || newYear > LAST_DAY) return;
  const { from } = periods.of(newYear);
  const first = times(2, (index) => from + 7 * index).find(
    (start) => periods.numberOfWeek(start) === 1,
  );
  const start = (first ?? NaN) + 7 * (week - 1);
  return start <= LAST_DAY && periods.numberOfWeek(start) === week ? start : undefined;
}

/** Reads `2027-W10`, `W10`, `week 10, 2027` or `KW 10/27`. Other text gives nothing. */
export function parseWeek(text: string, context: ParseContext): Parsed | undefined {
  const { locale, periods, today } = context;
  if (periods?.unit !== 'week') return;
  const folded = fold(text, locale);
  const numbers: string[] = folded.match(/\d+/g) ?? [];
  const word = folded.replace(/[^\p{L}\p{M}]|[年第년차]|\bof\b/gu, '');
  const isNamed = word
    ? weekWordsOf(locale).some((name) => name.startsWith(word))
    : /^\s*\d\d?\s*$/.test(folded);
  if (!isNamed || !numbers.length || numbers.length > 2) return;

  const isYearFirst = numbers.length > 1 && (numbers[0]?.length ?? 0) > 2;
  const [week = '', year] = isYearFirst ? numbers.toReversed() : numbers;
  if (year && year.length !== 2 && year.length !== 4) return { error: 'yearDigits' };
  const isIso = usesIsoNumbers(context) || /\d{4}-?w\d\d/.test(folded);
  const present = isIso ? parseInt(toIsoPeriod(today, periods)) : writtenYear(locale, today);
  const typed = year?.length === 2 ? fullYear(Number(year), present) : Number(year ?? present);
  const day = isIso
    ? fromIsoPeriod(`${String(typed).padStart(4, '0')}-W${week.padStart(2, '0')}`, periods)?.from
    : shownWeek(Number(week), typed - present + runningYear(locale, today), locale, periods);
  return day === undefined ? { error: 'noSuchDate' } : { day };
}
