// Finds the places in folded text that may be a time of day, and reads each of them.
import { MS_PER_DAY } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { HOUR, MINUTE } from '../../time/zone.js';
import { timeStylesOf, type TimeTextContext } from '../time-text.js';
import type { TimeError } from './parse-types.js';
import { keyOf, patternOf, timeWordsOf, type TimeWords } from './time-words.js';

export interface TypedTime {
  /** Milliseconds after midnight. `24:00` is a whole day. */
  clock: number;
  /** A later time that the text may mean too, as `2:30` may on a 12-hour clock. */
  otherClock?: number | undefined;
}

export interface FoundTime {
  result: TypedTime | { error: TimeError };
  /** The text without the time. */
  rest: string;
  /** `14:30` and `2 pm` are `certain`. `14.30` and the `digits` of `1430` may belong to a date. */
  form: 'certain' | 'dotted' | 'digits';
  text: string;
}

type Fields = Partial<Record<'before' | 'after' | 'hour' | 'minute' | 'second' | 'unit', string>>;

const NOON = 'noon midday mittag midi mediodia mezzogiorno meiodia полдень 正午 정오'.split(' ');
const MIDNIGHT = 'midnight mitternacht minuit medianoche mezzanotte meianoite полночь 자정'.split(
  ' ',
);
let namedTime: RegExp | undefined;

/** Words for "at", which not every engine's `Intl` writes. They show that a number is a time. */
const AT = /(?:^| )(?:at|um|om|a las?|alle|as|klo?\.?|o|в|о|@) ?$/;

const patternsOf = memo((words: TimeWords): [FoundTime['form'], RegExp][] => {
  const { periodBefore, periodAfter, hour, minute, second } = words;
  const around = (digits: string): RegExp =>
    new RegExp(
      `(?:(?<before>${periodBefore}) ?)?${digits}(?: ?(?<unit>${hour}))?(?: ?(?<after>${periodAfter}))?`,
      'gu',
    );
  const alone = String.raw`(?<!\d[.:/]?)`;
  const seconds = String.raw`(?::| ?${minute} ?(?=\d\d? ?${second}))(?<second>\d\d?)(?:[.,]\d{1,9}(?![./]\d))?(?: ?${second})?`;
  return [
    [
      'certain',
      around(
        String.raw`(?<!\d[:.]?(?=\d\d:\d\d h)|\d:?)(?<hour>\d\d?)(?::| : | ?${hour} ?)(?<minute>\d\d?|[半반])(?![\d/])(?:${seconds}|(?! ?${periodAfter}) ?${minute})?`,
      ),
    ],
    [
      'dotted',
      around(
        String.raw`${alone}(?<hour>\d\d?)[.,](?<minute>\d\d)(?:[.:](?<second>\d\d))?(?![./]?\d)`,
      ),
    ],
    [
      'digits',
      around(
        String.raw`${alone}(?!\d{5}(?!\d))(?<hour>\d\d??)(?:(?<minute>\d\d)(?<second>\d\d)?)?(?![./]?\d|:)`,
      ),
    ],
  ];
});

/** The hour of the day that is in a period, or nearest to it. */
function hourIn(period: Set<number>, hour: number): number {
  const distanceTo = (candidate: number): number =>
    Math.min(...[...period].map((each) => 12 - Math.abs(12 - Math.abs(each - candidate))));
  const early = hour % 12;
  return distanceTo(early) <= distanceTo(early + 12) ? early : early + 12;
}

const cycleOf = memo((format: Intl.DateTimeFormat) => format.resolvedOptions().hourCycle);

function readFields(fields: Fields, context: TimeTextContext): FoundTime['result'] {
  const { before, after = before, hour: hourText = '', minute = '0', second = '0' } = fields;
  const { locale } = context;
  const minutes = /\d/.test(minute) ? Number(minute) : 30;
  if (minutes > 59 || Number(second) > 59) return { error: 'noSuchMinute' };
  const within = minutes * MINUTE + Number(second) * 1000;
  const hour = Number(hourText);
  const period = after && timeWordsOf(locale).periods.get(keyOf(after));
  if (period) {
    const meant = hourIn(period, hour);
    // Japanese writes half past noon as 午後0:30.
    return hour > 12 && meant !== hour ? { error: 'noSuchHour' } : { clock: meant * HOUR + within };
  }

  const cycle = cycleOf(locale.formatter(timeStylesOf(context).time));
  const clock = (cycle === 'h24' && hour === 24 ? 0 : hour) * HOUR + within;
  if (clock > MS_PER_DAY) return { error: 'noSuchHour' };
  const isEitherHalf = (cycle === 'h12' || cycle === 'h11') && hour < 12 && hourText[0] !== '0';
  return { clock, otherClock: isEitherHalf ? clock + 12 * HOUR : undefined };
}

const without = (text: string, { 0: found, index }: RegExpExecArray): string =>
  `${text.slice(0, index).replace(AT, '')} ${text.slice(index + found.length)}`.trim();

function findNamedTime(text: string): FoundTime[] {
  namedTime ??= new RegExp(`(?:(?<!\\d)12 ?)?(${patternOf([...NOON, ...MIDNIGHT])})`, 'u');
  const match = namedTime.exec(text);
  if (!match) return [];
  const isNoon = NOON.includes(keyOf(match[1] ?? ''));
  const result = isNoon ? { clock: 12 * HOUR } : { clock: 0, otherClock: MS_PER_DAY };
  return [{ result, rest: without(text, match), form: 'certain', text: match[0] }];
}

/** Every possible time in a text, the likeliest first. */
export function findTimes(text: string, context: TimeTextContext): FoundTime[] {
  const words = timeWordsOf(context.locale);
  const found = patternsOf(words).flatMap(([form, pattern]) =>
    [...text.matchAll(pattern)].reverse().map((match): FoundTime => {
      const fields: Fields = match.groups ?? {};
      const isMarked =
        fields.before ?? fields.after ?? fields.unit ?? AT.exec(text.slice(0, match.index));
      // "2:3" is more likely half typed than three minutes past two.
      const result: FoundTime['result'] = /:\d(?!\d)/.test(match[0])
        ? { error: 'notATime' }
        : readFields(fields, context);
      return {
        result,
        rest: without(text, match),
        form: isMarked ? 'certain' : form,
        text: match[0],
      };
    }),
  );
  const ofForm = (form: string): FoundTime[] => found.filter((each) => each.form === form);
  return [...ofForm('certain'), ...findNamedTime(text), ...ofForm('dotted'), ...ofForm('digits')];
}
