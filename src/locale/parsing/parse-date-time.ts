import type { Day } from '../../time/day.js';
import { dayOfWall, timeOfDay, zoneFor, type Instant } from '../../time/zone.js';
import { relativeText } from '../intl-words.js';
import { localeFor } from '../locale.js';
import type { TimeTextContext } from '../time-text.js';
import { findTimes, type FoundTime, type TypedTime } from './find-times.js';
import { fold } from './fold.js';
import { withoutHanNumbers } from './numerals.js';
import { MAX_LENGTH, parseText } from './parse-date.js';
import type { ParseContext, Parsed, TimeError } from './parse-types.js';
import { parseEnd } from './split-range.js';
import { withoutTime } from './time-of-day.js';
import { timeWordsOf } from './time-words.js';
import { withoutOffset, withoutOwnZone } from './typed-zones.js';
import { vocabularyOf } from './vocabulary.js';
import { wordsOf } from './words.js';

export interface TypedDate extends Partial<TypedTime> {
  day: Day;
  /** The offset from UTC, if the text gives one. */
  offset?: number | undefined;
}

export type ParsedDateTime = TypedDate | Extract<Parsed, { error: unknown }>;

export type DateTimeContext = ParseContext & TimeTextContext & { now?: Instant | undefined };

/** What can join the ends of a range: a dash, the slash of an ISO interval, a tab or a word. */
const JOINER = /[\p{Pd}−~～〜至到\t]|から|부터|\/(?=\d{4}-)|(?<=\s)\p{L}[\p{L}\p{M}]*(?=\s)/gu;

const normalize = (text: string, { locale }: TimeTextContext): string =>
  fold(text, locale)
    .replace(/\s+/g, ' ')
    .trim()
    // 20270305T143000Z, as in iCalendar.
    .replace(/^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/, '$1-$2-$3t$4:$5:$6')
    // 05/Mar/2027:14:30:05, as in a web server's log.
    .replace(/(?<=\/\d{4}):(?=\d\d:)/, ' ')
    // "2 30 pm", with a space for its colon. No hour is greater than 12 there.
    .replace(/(?<=(?:^| )\d\d?) (?=(?:00|1[3-9]|[2-5]\d) ?[ap]m\b)/, ':');

/** Whether a text has only words that go with a time, such as "at". */
const isOnlyFiller = (text: string, { locale }: TimeTextContext): boolean =>
  !/[\p{L}\d]/u.test(text) ||
  [locale, localeFor('en')].some((each) =>
    wordsOf(text, vocabularyOf(each))?.every(([, meanings]) => meanings?.time ?? meanings?.filler),
  );

function readNow(text: string, context: DateTimeContext): TypedDate | undefined {
  const { locale, timeZone, now = Date.now() } = context;
  if (text !== 'now' && text !== fold(relativeText(locale, 0, 'second'), locale)) return;
  const wall = zoneFor(timeZone).wallOf(now);
  return { day: dayOfWall(wall), clock: timeOfDay(wall), offset: wall - now };
}

/** Reads a time of day that is typed on its own. */
export function parseTime(
  text: string,
  context: DateTimeContext,
): TypedTime | { error: TimeError } {
  if (text.length > MAX_LENGTH) return { error: 'notATime' };
  const folded = normalize(text, context);
  const now = readNow(folded, context)?.clock;
  if (now !== undefined) return { clock: now };
  // Han numerals are tried last, as in a date. "2 30" has a space for its colon.
  for (const spelling of [
    folded.replace(/^(\d\d?) (?=\d\d\b)/, '$1:'),
    withoutHanNumbers(folded),
  ]) {
    const found = findTimes(spelling, context).find(({ rest }) => isOnlyFiller(rest, context));
    // A sign would otherwise be passed over, as punctuation is.
    if (found && !/^[-−+]/.test(spelling)) return found.result;
  }
  return { error: 'notATime' };
}

/** Whether digits that could be a time are better read as a part of the date. */
function belongsToDate(found: FoundTime, whole: Parsed, context: DateTimeContext): boolean {
  const { form, text, rest } = found;
  if (form === 'dotted') {
    // In "15.06.26 20.06.26" there are two dates.
    const hasSeconds = (context.timing?.unit ?? 0) === 1000 || timeWordsOf(context.locale).usesDots;
    return /\..*\./.test(text) && !hasSeconds;
  }
  // The last number is the year in "3/5 27" and "3/5 2027", but not in "3/5 930".
  const isYear =
    text.length === 2 || ('day' in whole && Math.abs(whole.day - context.today) < 55_000);
  return form === 'digits' && ((isYear && 'day' in whole) || !/[\d\p{L}]/u.test(rest));
}

function read(text: string, context: DateTimeContext, start: Day | undefined): ParsedDateTime {
  const { rest: zoneless, offset } = withoutOffset(text);
  const plain = zoneless.replace(/(?<=\d)t(?=\d)/, ' ').trim();
  const isIso = /\dt\d/.test(text);
  const parseDay = (date: string): Parsed =>
    start === undefined ? parseText(date, context) : parseEnd(date, start, context);
  const whole = parseDay(plain);
  let failure: ParsedDateTime | undefined;

  for (const found of findTimes(plain, context)) {
    const { result, rest, form } = found;
    if (isOnlyFiller(rest, context)) {
      // "10.11." is a date by its last dot.
      const isTime = form === 'certain' || ('clock' in result && !plain.endsWith('.'));
      if (start !== undefined && isTime)
        return 'error' in result ? result : { ...result, day: start, offset };
      if (form === 'certain') failure ??= 'error' in result ? result : { error: 'dayMissing' };
      continue;
    }
    if (withoutTime(rest) !== rest || belongsToDate(found, whole, context)) continue;
    // The reader of dates accepts words such as "at" only beside a time, which it then skips.
    // Kyrgyz writes 2027-05-03 for 5 March, and there only a colon marks a date as ISO.
    const date = parseDay(`${rest.replace(/[\s\p{Pd}@]+$/u, '')} ${isIso ? '0:00' : '0h00'}`);
    if ('day' in date) return 'error' in result ? result : { ...result, day: date.day, offset };
    if (form === 'certain') failure ??= date;
  }
  if (failure ?? 'day' in whole) return failure ?? whole;

  // A whole date with something else after it, as in "3/5/2027 soon".
  const [, date] = /^(.*\d{4}.*\d\.?|.*\d{4}),? \S+$/.exec(plain) ?? [];
  return date && 'day' in parseDay(date) ? { error: 'notATime' } : whole;
}

/** Reads a typed date, and its time if it has one. A range's end that is only a time is on `start`. */
export function parseDateTime(text: string, context: DateTimeContext, start?: Day): ParsedDateTime {
  if (text.length > MAX_LENGTH) return { error: 'textTooLong' };
  const folded = normalize(text, context);
  const result = readNow(folded, context) ?? read(folded, context, start);
  if ('day' in result && (result.clock !== undefined || !/[時时点點]/.test(folded))) return result;
  if (!/\p{L}{2}/u.test(folded)) return result;
  for (const spelling of [withoutHanNumbers(folded), withoutOwnZone(folded, context)]) {
    const other = spelling === folded ? result : read(normalize(spelling, context), context, start);
    if ('day' in other) return other;
  }
  return result;
}

/** The ends of a range that has at least one time, or `undefined` for any other text. */
export function splitTimedRange(
  text: string,
  context: DateTimeContext,
): [TypedDate, TypedDate] | undefined {
  if (text.length > MAX_LENGTH) return;
  for (const { 0: joiner, index } of text.matchAll(JOINER)) {
    // A word such as "pm" or "March" belongs to one of the ends.
    const isWord = /^\p{L}/u.test(joiner) && text[index - 1] === ' ';
    const meanings = isWord && vocabularyOf(context.locale).get(fold(joiner, context.locale));
    if (meanings && (meanings.month ?? /^[ap]m$/i.test(joiner))) continue;

    const start = parseDateTime(text.slice(0, index).replace(/^\s*from /i, ''), context);
    if ('error' in start || start.clock === undefined) continue;
    const end = parseDateTime(text.slice(index + joiner.length), context, start.day);
    if ('error' in end) continue;
    // In "2:30 – 4:00 PM", the start is in the afternoon too.
    const { otherClock = Infinity } = start;
    const isLater = end.day === start.day && !end.otherClock && otherClock <= (end.clock ?? 0);
    return [isLater && /\p{L}\W*$/u.test(text) ? { ...start, clock: otherClock } : start, end];
  }
}
