import { FIRST_DAY, LAST_DAY, MS_PER_DAY, times, type Day } from '../../time/day.js';
import { gregorian } from '../../time/gregorian.js';
import { fromIsoPeriod, toIsoPeriod } from '../../time/iso-periods.js';
import { memo } from '../../time/memo.js';
import type { Periods } from '../../time/periods.js';
import { YEAR, type Locale } from '../locale.js';
import { phrase } from '../sentences.js';
import { fullYear, monthsOfRunningYear, runningYear, writtenYear } from './calendar-fields.js';
import { fold } from './fold.js';
import type { ParseContext, Parsed } from './parse-types.js';

/** The words for a week's number that `Intl` does not know. */
const ABBREVIATIONS = ['week', 'wk', 'cw', 'kw'];
/** Words and endings around the numbers: "week no. 10 of 2027", "10th week", "2027年第10周". */
const FILLERS =
  /(?<!\p{L})(of|del?|n[or]?|num|г|r|р|года)(?!\p{L})|(?<=\d)-?(st|nd|rd|th|e|eme|я)(?!\p{L})|[年第년차]|[ck]alend[ae]r/gu;
/** "2027-W10", "27W10" and "27年10周" begin with the year, and "10. KW 27" with the week. */
const YEAR_FIRST = /^\D*\d{3}|^\s*\d\d(-?\p{L}+\d| w ?\d| ?[年년])/u;
/** ISO 8601 may add the day of the week, as in 2027-W10-3. */
const ISO_WEEKDAY = /(?<=^\s*\d{4}-w\d\d)-[1-7]\s*$/;

/** A week of the next or the last year is meant if it is this near, in days. */
const SOON = 91;
const LATELY = 42;

const lettersOf = (folded: string): string =>
  folded.replace(FILLERS, '').replace(/[^\p{L}\p{M}]/gu, '');

const weekWordsOf = memo((locale: Locale): string[] => [
  ...ABBREVIATIONS,
  ...(['long', 'short'] as const).map((style) => {
    const names = new Intl.DisplayNames(locale.tag, { type: 'dateTimeField', style });
    return lettersOf(fold(names.of('weekOfYear') ?? '', locale));
  }),
]);

const weekPhrase = ({ locale, messages = {} }: ParseContext, week: number): string =>
  phrase({ locale, messages }, 'weekNumber', { week });

/** A word may be cut short, or have a plural ending. */
function isWeekWord(word: string, context: ParseContext): boolean {
  const { locale } = context;
  return [...weekWordsOf(locale), lettersOf(fold(weekPhrase(context, 1), locale))].some(
    (name) => name.startsWith(word) || (name.length > 1 && word.slice(0, -1) === name),
  );
}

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

/** Chooses among the same week of last year, this year and next year. */
function likelyWeek(days: (Day | undefined)[], { today, min, max }: ParseContext): Day | undefined {
  const [last = -Infinity, usual, next = Infinity] = days;
  const near = next - today <= SOON ? next : today - last <= LATELY ? last : usual;
  const isAllowed = (day: Day | undefined): boolean =>
    day !== undefined && day + 6 >= min && day <= max;
  return [near, usual, days[2], days[0]].find(isAllowed) ?? near;
}

/** Reads `2027-W10`, `W10`, `week 10, 2027` or `KW 10/27`. Other text gives nothing. */
export function parseWeek(text: string, context: ParseContext): Parsed | undefined {
  const { locale, periods, today } = context;
  if (periods?.unit !== 'week') return;
  const folded = fold(text, locale).replace(ISO_WEEKDAY, '');
  const numbers: string[] = folded.match(/\d+/g) ?? [];
  const word = lettersOf(folded);
  const isNamed = word ? isWeekWord(word, context) : /^\s*\d\d?([ /.,]+\d{4})?\.?\s*$/.test(folded);
  if (!isNamed || !numbers.length || numbers.length > 2) return;

  const isYearFirst = numbers.length > 1 && YEAR_FIRST.test(folded);
  const [week = '', year] = isYearFirst ? numbers.toReversed() : numbers;
  if (year && year.length !== 2 && year.length !== 4) return { error: 'yearDigits' };
  const isIso = usesIsoNumbers(context) || /\d{4}-?w\d\d/.test(folded);
  // Around New Year, today's week and today's date lie in different years. People mean the new one.
  const present = isIso
    ? Math.max(parseInt(toIsoPeriod(today, periods)), new Date(today * MS_PER_DAY).getUTCFullYear())
    : writtenYear(locale, today);
  const inYear = (typed: number): Day | undefined =>
    isIso
      ? fromIsoPeriod(`${String(typed).padStart(4, '0')}-W${week.padStart(2, '0')}`, periods)?.from
      : shownWeek(Number(week), typed - present + runningYear(locale, today), locale, periods);
  const day = year
    ? inYear(year.length === 2 ? fullYear(Number(year), present) : Number(year))
    : likelyWeek([present - 1, present, present + 1].map(inYear), context);
  return day === undefined ? { error: 'noSuchDate' } : { day };
}

/** Whether a text that `parseWeek` reads names its year. */
export const hasYear = (text: string, { locale }: ParseContext): boolean =>
  /\d\D+\d/.test(fold(text, locale));

/** Writes a week by its ISO number in the locale's words, such as "Week 53, 2026". */
export function writeWeek(day: Day, context: ParseContext & { periods: Periods }): string {
  const { locale, periods } = context;
  const iso = toIsoPeriod(day, periods);
  // A Gregorian year with no sign of its calendar would be misread beside the user's own years.
  if (locale.calendar !== gregorian) return iso;
  const [year = '', number] = iso.split('-W');
  const week = weekPhrase(context, Number(number));
  const digits = year.replace(/\d/g, (digit) => locale.formatNumber(Number(digit)));
  const sign = /[年년]/.exec(locale.formatDay(day, YEAR))?.[0];
  const comma = /\p{sc=Arabic}/u.test(week) ? '،' : ',';
  const text = sign ? `${digits}${sign} ${week}` : `${week}${comma} ${digits}`;
  // The app's own `weekNumber` message may be one that cannot be read.
  const read = parseWeek(text, context);
  return read && 'day' in read && read.day === periods.of(day).from ? text : iso;
}
