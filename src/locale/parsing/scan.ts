import type { Day } from '../../time/day.js';
import type { Locale } from '../locale.js';
import { fold } from './fold.js';
import { withoutTime } from './time-of-day.js';
import { vocabularyOf } from './vocabulary.js';
import { wordsOf } from './words.js';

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
  eraFirst?: boolean;
  leap?: boolean;
  /** A number has a label or an ordinal ending. */
  labelled?: boolean;
  /** The day, where the text gives it outright, as "today" does. */
  known?: Day | undefined;
}

/** Sorts the words of a text by their meaning. Gives `undefined` if it cannot account for each. */
export function scan(text: string, locale: Locale): Scan | undefined {
  const folded = fold(text, locale).trim();
  const date = withoutTime(folded);
  const words = wordsOf(date, vocabularyOf(locale));
  if (!words) return;

  const parts: Part[] = [];
  const result: Scan = { parts };
  const numbers = words.filter(([, meanings]) => !meanings).length;
  let monthsLeft = words.filter(([, meanings]) => meanings?.month).length;
  for (const [index, [digits, meanings]] of words.entries()) {
    const { month, day, year, weekday, era, offset, label, leap, cyclic, time, filler } =
      meanings ?? {};
    const last = parts.at(-1);
    if (month) monthsLeft--;
    // Spanish "mar" is Tuesday only if something else gives the month.
    const hasOtherMonth = monthsLeft > 0 || numbers > 2 || parts.some((part) => part.months);
    // 月 is Monday too, but not in the middle of a date or where the other numbers have labels.
    const labels =
      label &&
      last &&
      !words[index - 1]?.[1] &&
      (!weekday || result.labelled || numbers < 2 || index < words.length - 1);

    if (!meanings) parts.push({ digits, field: digits.length > 2 ? 'year' : undefined });
    else if (month && !(weekday && hasOtherMonth)) {
      parts.push({ digits: '', field: 'month', months: month });
    } else if (day ?? year) {
      parts.push({ digits: `${(day ?? year)?.[0]}`, field: day ? 'day' : 'year' });
    } else if (labels) {
      result.labelled = true;
      if (label.length < 2) last.field ??= label[0] || undefined;
    } else if (offset && !result.offsets) result.offsets = offset;
    else if (weekday && !result.weekdays) result.weekdays = weekday;
    else if (era) {
      result.era = era[0];
      result.eraFirst = !last;
    } else if (leap) result.leap = true;
    else {
      const belongsToTime = time && date !== folded;
      const repeatsYear = cyclic && last?.field === 'year';
      if (!(label || filler || belongsToTime || repeatsYear)) return;
    }
  }
  const last = parts.at(-1);
  if (last && / ['‘’]\d\d\W*$/.test(date)) last.field ??= 'year';
  return result;
}
