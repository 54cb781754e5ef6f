import type { Day } from '../../days/day.js';
import type { Locale } from '../locale.js';
import { fold, unpunctuate } from './fold.js';
import { ORDINAL_SIGN, vocabularyOf, type Meanings } from './vocabulary.js';

/** A number or a month name. `field` is set where the text itself says which field it is. */
export interface Part {
  digits: string;
  field?: string | undefined;
  /** The months that a name or its beginning can mean. */
  months?: string[] | undefined;
}

export interface Scan {
  parts: Part[];
  weekdays?: number[];
  offsets?: number[];
  era?: Day | undefined;
  leap?: boolean;
  /** The day, where the text gives it outright, as "today" does. */
  known?: Day | undefined;
}

/** `Intl` knows which numbers take which ordinal ending, but not the endings. */
const ORDINAL =
  /(?<=\b\d\d?)[-:.']?(st|nd|rd|th|e[rn]?|[ae]me|r?[eo]|an?|[dt]en?|ste|го|о?е|ης?|ই|শে|[লরঠ]া|ا?م)(?![\p{L}\p{M}])/gu;

/** "10.30" is a time only after a whole date. */
const DOTTED_TIME = /(?<=\d\D+(\d{4}|\d+\D+\d+)[^\d\p{Pd}~]* [012]?\d)\.(?=[0-5]\d\b)/gu;
const TIME =
  /((?<=\d)t\d{4,6}|((?<=\d)t|(?<=[^\d:]))[012]?\d( ?[:h時时시分분] ?[0-5]\d)+([.,]\d+)?| 1?\d(?= ?[ap]\.?m))(?![\d:])( ?[ap]\.? ?m\b)?( ?(z|utc|gmt|[ecmp][sd]t|[cew]es?t|[abijk]st|mes?z)\b)?( ?[+−-]\d\d?:?\d*( \([^\d()]+\))?$)?/;

/** The longest word that `text` begins with. A name may be cut short. */
function nextWord(text: string, vocabulary: Map<string, Meanings>): [string, Meanings?] {
  const [run = ''] = /^(\d+|[\p{L}\p{M}]+)/u.exec(text) ?? [];
  for (let length = Math.min(text.length, 40); length; length--) {
    const word = text.slice(0, length);
    // "tháng 03" is "tháng 3", and "tháng 13" is not "tháng 1".
    if (/^\d\d/.test(text.slice(length - 1))) continue;
    let meanings = vocabulary.get(word.replace(/\b0/, ''));
    if (word === run && /^\D./.test(run) && !(meanings?.label ?? meanings?.filler)) {
      meanings = completions(word, vocabulary, meanings);
    }
    if (meanings) return [word, meanings];
  }
  return [run];
}

/** Adds the months and weekdays whose names begin with `word`. A whole name has the first claim. */
function completions(
  word: string,
  vocabulary: Map<string, Meanings>,
  whole?: Meanings,
): Meanings | undefined {
  const longer = [...vocabulary].filter(([name]) => name.startsWith(word) && !/\d/.test(name));
  const found = (['month', 'weekday'] as const).flatMap((kind) => {
    const values = longer.flatMap(([, meanings]): unknown[] => meanings[kind] ?? []);
    return values.length ? [[kind, [...new Set(values)]]] : [];
  });
  return whole && !whole.weekday
    ? whole
    : found.length
      ? { ...(Object.fromEntries(found) as Meanings), ...whole }
      : undefined;
}

/** Sorts the words of a text by their meaning. Gives `undefined` if it cannot account for each. */
export function scan(text: string, locale: Locale): Scan | undefined {
  const folded = fold(text, locale).trim().replace(DOTTED_TIME, ':');
  const date = folded.replace(TIME, ' ');
  const words: [string, Meanings?][] = [];
  let rest = unpunctuate(date.replace(ORDINAL, `${ORDINAL_SIGN} `));
  while (rest) {
    const [word, meanings] = nextWord(rest, vocabularyOf(locale));
    if (!meanings && !/\d/.test(word)) return;
    rest = rest.slice(word.length);
    // Hebrew ב is the number 2 on its own, and "in" before a month.
    words.push([
      word,
      meanings?.label && meanings.day && /^\S/.test(rest) ? { filler: [true] } : meanings,
    ]);
    rest = rest.trim();
  }

  const parts: Part[] = [];
  const result: Scan = { parts };
  const numbers = words.filter(([, meanings]) => !meanings).length;
  let monthsLeft = words.filter(([, meanings]) => meanings?.month).length;
  let labelled = false;
  for (const [index, [digits, meanings]] of words.entries()) {
    const { month, day, year, weekday, era, offset, label, leap, cyclic, time, filler } =
      meanings ?? {};
    const last = parts.at(-1);
    const hasMonth = parts.some((part) => part.months);
    if (month) monthsLeft--;
    // 月 is Monday too, but not in the middle of a date or where the other numbers have labels.
    const labels =
      label &&
      last &&
      !words[index - 1]?.[1] &&
      (!weekday || labelled || numbers < 2 || index < words.length - 1);

    if (!meanings) parts.push({ digits, field: digits.length > 2 ? 'year' : undefined });
    else if (month && !(weekday && (monthsLeft || hasMonth || numbers > 2))) {
      parts.push({ digits: '', field: 'month', months: month });
    } else if (day ?? year)
      parts.push({ digits: `${(day ?? year)?.[0]}`, field: day ? 'day' : 'year' });
    else if (labels) {
      labelled = true;
      if (label.length < 2) last.field ??= label[0] || undefined;
    } else if (offset && !result.offsets) result.offsets = offset;
    else if (weekday && !result.weekdays) result.weekdays = weekday;
    else if (era) result.era = era[0];
    else if (leap) result.leap = true;
    else if (!(label || filler || (time && date !== folded) || (cyclic && last?.field === 'year')))
      return;
  }
  return result;
}
