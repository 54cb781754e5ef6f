import { MS_PER_DAY, weekdayOf } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { fieldName, lengthText, relativeText } from '../intl-words.js';
import {
  FULL_DATE,
  LONG_DATE,
  MONTH,
  MONTH_AND_YEAR,
  WEEKDAY,
  type Locale,
  type Style,
} from '../locale.js';
import { WITH_ERA, calendarOf, fieldValue, isLeapMonth } from './calendar-fields.js';
import { fold, unpunctuate } from './fold.js';
import { NUMERIC_DATE, fieldOf } from './written-form.js';

/** What a word can stand for. Most words have one meaning; Spanish "mar" has two. */
export interface Meanings {
  /** Months, by their English names. */
  month?: string[];
  /** Numbers in letters, as Hebrew and Chinese write them. */
  day?: string[];
  year?: string[];
  weekday?: number[];
  /** Days within the era, the earliest first. */
  era?: number[];
  /** Days from today. */
  offset?: number[];
  /** The fields that the word follows, as 年 follows a year. */
  label?: string[];
  /** Marks a leap month. */
  leap?: true[];
  /** Names a year of the sixty-year cycle. */
  cyclic?: true[];
  /** Belongs to a time of day. */
  time?: true[];
  /** Adds nothing. */
  filler?: true[];
}

export type Vocabulary = Map<string, Meanings>;

export const SHORT_DATE: Style = { dateStyle: 'short' };
const DATE_STYLES: Style[] = [
  FULL_DATE,
  LONG_DATE,
  { dateStyle: 'medium' },
  SHORT_DATE,
  NUMERIC_DATE,
  WITH_ERA,
  { weekday: 'short', month: 'short', day: 'numeric' },
  // Many languages inflect a name within a date, and not on its own.
  MONTH_AND_YEAR,
  MONTH,
  { month: 'short' },
  // Mongolian has Roman numerals.
  { month: 'numeric' },
  WEEKDAY,
];
const TIME_STYLES: Style[] = [
  { dateStyle: 'long', timeStyle: 'full' },
  { timeStyle: 'short', hour12: true },
  { hour: 'numeric', dayPeriod: 'short' },
];

/** What people put around a date, and `Intl` does not. */
const ARTICLES = 'the of on l le el d de del il am den dem zum op 号 號 中華';

/** Stands for any ordinal ending. Folding removes it from typed text. */
export const ORDINAL_SIGN = 'º';

/** 1870-01-01, in the first of the modern Japanese eras. */
const FIRST_SAMPLE = -36524;

/** The words of a locale's dates, learned from what `Intl` writes for a spread of days. */
export const vocabularyOf = memo((locale: Locale): Vocabulary => {
  const vocabulary = new Map<string, Meanings>([[ORDINAL_SIGN, { label: ['day'] }]]);
  const keyOf = memo((text: string) => unpunctuate(fold(text, locale)));

  function learn<Kind extends keyof Meanings>(
    text: string,
    kind: Kind,
    value: Required<Meanings>[Kind][number],
  ): void {
    const key = keyOf(text);
    if (!/\p{L}/u.test(key)) return;
    // Abbreviations are also typed without their dots.
    for (const word of [key, key.replace(/ /g, '')]) {
      const meanings = vocabulary.get(word) ?? {};
      vocabulary.set(word, {
        ...meanings,
        [kind]: [...new Set(meanings[kind] as unknown[]).add(value)],
      });
    }
  }

  function learnEach(text: string, kind: 'label' | 'time' | 'filler', value: string | true): void {
    for (const word of keyOf(text).split(/[ \d]/)) learn(word, kind, value);
  }

  function learnDate(day: number, style: Style): void {
    const partsOf = (day: number) => locale.formatter(style).formatToParts(day * MS_PER_DAY);
    partsOf(day).forEach(({ type, value }, index, parts) => {
      const field = fieldOf(type);
      if (field === 'month' && isLeap(day)) {
        learn(value.replace(partsOf(day - 30)[index]?.value ?? '', ''), 'leap', true);
      } else if (field) learn(value, field, valueOf(field, day));
      else if (type === 'weekday') learn(value, type, weekdayOf(day));
      else if (type === 'era') learn(value, type, day);
      else if ((type as string) === 'yearName') learn(value, 'cyclic', true);
      else learnEach(value, 'label', fieldOf(parts[index - 1]?.type) ?? '');
    });
  }

  const isLeap = memo((day: number) => isLeapMonth(locale, day));
  const valueOf = (field: string, day: number) => fieldValue(locale, day, field);

  // A step just short of the shortest year meets every year, and in time every month and day.
  const steps = calendarOf(locale) === 'gregory' ? 31 : 240;
  for (let step = 0; step < steps; step++) {
    for (const style of DATE_STYLES) learnDate(FIRST_SAMPLE + step * 353, style);
  }

  for (const style of TIME_STYLES) {
    for (const time of [MS_PER_DAY * 0.4, MS_PER_DAY * 0.6]) {
      for (const { type, value } of locale.formatter(style).formatToParts(time)) {
        if (/literal|Period/.test(type)) learnEach(value, 'time', true);
      }
    }
  }

  for (let days = -2; days <= 2; days++) {
    const word = relativeText(locale, days, 'day');
    if (!/\p{Nd}/u.test(word)) learn(word, 'offset', days);
  }

  // The word for "year" is inflected after a date as it is after a fraction: "2026 roku".
  learnEach(
    [
      ARTICLES,
      fieldName(locale, 'day'),
      lengthText(locale, 1, 'year'),
      lengthText(locale, 1, 'year', 'narrow'),
      lengthText(locale, 1.5, 'year'),
    ].join(),
    'filler',
    true,
  );
  return vocabulary;
});
