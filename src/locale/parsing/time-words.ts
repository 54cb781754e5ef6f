import { times } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { HOUR, MINUTE } from '../../time/zone.js';
import type { Locale, Style } from '../locale.js';
import { fold } from './fold.js';

/** The words of a locale's times. The patterns are parts of regular expressions for folded text. */
export interface TimeWords {
  /** The hours that each part of the day covers, such as "pm" or "in the evening", by `keyOf`. */
  periods: Map<string, Set<number>>;
  /** The parts of the day that are written before the digits. */
  periodBefore: string;
  periodAfter: string;
  /** What follows each number, as in 2時30分 and "14 h 30". */
  hour: string;
  minute: string;
  second: string;
  /** Whether the locale writes 14.30. */
  usesDots: boolean;
}

const PERIOD_STYLES: Style[] = [
  { hour: 'numeric', hourCycle: 'h12' },
  { timeStyle: 'short', hourCycle: 'h12' },
  { hour: 'numeric', minute: 'numeric', dayPeriod: 'short', hourCycle: 'h12' },
  { hour: 'numeric', minute: 'numeric', dayPeriod: 'long', hourCycle: 'h12' },
];

const UNIT_STYLES: Style[] = [
  { hour: 'numeric', hourCycle: 'h23' },
  { timeStyle: 'short', hourCycle: 'h23' },
  { timeStyle: 'medium', hourCycle: 'h23' },
  { timeStyle: 'full', hourCycle: 'h23' },
];

/** What people type, and `Intl` does not write in every language that uses it. */
const USUAL_UNITS = {
  hour: 'h hr hrs u uhr uur oclock 時 时 点 點 시',
  minute: 'min m 分 분',
  second: 's 秒 초',
};

/** A word is typed with or without its dots and spaces. */
export const keyOf = (folded: string): string => folded.replace(/[^\p{L}\p{M}]/gu, '');

/** Scripts that put no space between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Thai}]/u;

/** A letter or a mark of a script that has spaces. `\p{L}` would make the patterns slow to compile. */
const LETTER = String.raw`[a-z\u00df-\u060b\u0620-\u1fff]`;

/** Matches any of the words, the longest first, but not as a part of a longer word. */
export function patternOf(keys: Iterable<string>): string {
  const longestFirst = [...keys].sort((a, b) => b.length - a.length);
  const anyOf = (words: string[]): string =>
    words.map((key) => key.replace(/(?<=.)(?=.)/gu, "[ .'’-]{0,2}")).join('|') || '(?!)';
  const unspaced = anyOf(longestFirst.filter((key) => UNSPACED.test(key)));
  const spaced = anyOf(longestFirst.filter((key) => !UNSPACED.test(key)));
  // Dutch has "'s nachts".
  return String.raw`(?:${unspaced}|(?<!${LETTER})['’]?(?:${spaced})(?!${LETTER}))\.?`;
}

/** Learns the words from what `Intl` writes for every hour of a day. */
export const timeWordsOf = memo((locale: Locale): TimeWords => {
  const periods = new Map<string, Set<number>>();
  const before = new Set<string>();
  const wordIn = (text: string): string => keyOf(fold(text, locale));
  function learnPeriod(key: string, hour: number): void {
    if (key) periods.set(key, (periods.get(key) ?? new Set<number>()).add(hour));
  }

  for (const style of PERIOD_STYLES) {
    for (const clock of [12 * HOUR, ...times(24, (hour) => hour * HOUR + 30 * MINUTE)]) {
      const parts = locale.formatter(style).formatToParts(clock);
      const index = parts.findIndex(({ type }) => type === 'dayPeriod');
      const key = wordIn(parts[index]?.value ?? '');
      learnPeriod(key, Math.floor(clock / HOUR));
      if (key && index < parts.findIndex(({ type }) => type === 'hour')) before.add(key);
    }
  }
  for (const [half, keys] of ['am a', 'pm p'].entries()) {
    for (const key of keys.split(' ').filter((each) => !periods.has(each)))
      times(12, (hour) => learnPeriod(key, 12 * half + hour));
  }

  const unitParts = UNIT_STYLES.map((style) => locale.formatter(style).formatToParts(14.5 * HOUR));
  const literalsAfter = (unit: string): string[] =>
    unitParts.flatMap((parts) => {
      const next = parts.find((_, index) => parts[index - 1]?.type === unit);
      return next?.type === 'literal' ? next.value : [];
    });
  const unitPattern = (unit: keyof typeof USUAL_UNITS): string =>
    patternOf(
      new Set(
        [...literalsAfter(unit).map(wordIn), ...USUAL_UNITS[unit].split(' ')].filter(Boolean),
      ),
    );

  return {
    periods,
    periodBefore: patternOf(before),
    periodAfter: patternOf(periods.keys()),
    hour: unitPattern('hour'),
    minute: unitPattern('minute'),
    second: unitPattern('second'),
    usesDots: literalsAfter('hour').includes('.'),
  };
});
