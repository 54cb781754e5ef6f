import { unpunctuate } from './fold.js';
import { ORDINAL_SIGN, type Meanings, type Vocabulary } from './vocabulary.js';

/** A run of digits has no meanings. */
type Word = [text: string, meanings?: Meanings];

/** `Intl` knows which numbers take which ordinal ending, but not the endings. */
const ORDINAL =
  /(?<=\b\d\d?)[-:.']?(st|nd|rd|th|e[rn]?|[ae]me|r?[eo]|an?|[dt]en?|ste|го|о?е|ης?|ই|শে|[লরঠ]া|ا?م)(?![\p{L}\p{M}\d])/gu;

/** The longest word that `text` begins with. A name may be cut short. */
function nextWord(text: string, vocabulary: Vocabulary): Word {
  const [run = ''] = /^(\d+|[\p{L}\p{M}]+)/u.exec(text) ?? [];
  for (let length = Math.min(text.length, 40); length > 0; length--) {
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

/** Adds the months and weekdays whose names begin with `word`. A whole name wins over a beginning. */
function completions(word: string, vocabulary: Vocabulary, whole?: Meanings): Meanings | undefined {
  const longer = [...vocabulary].filter(([name]) => name.startsWith(word) && !/\d/.test(name));
  const found = (['month', 'weekday'] as const).flatMap((kind) => {
    const values = longer.flatMap(([, meanings]): unknown[] => meanings[kind] ?? []);
    return values.length ? [[kind, [...new Set(values)]]] : [];
  });
  if (whole && !whole.weekday) return whole;
  if (found.length) return { ...(Object.fromEntries(found) as Meanings), ...whole };
}

/** Splits folded text, with or without spaces. Gives `undefined` if any word is unknown. */
export function wordsOf(text: string, vocabulary: Vocabulary): Word[] | undefined {
  const words: Word[] = [];
  let rest = unpunctuate(text.replace(ORDINAL, `${ORDINAL_SIGN} `));
  while (rest) {
    const [word, meanings] = nextWord(rest, vocabulary);
    if (!meanings && !/\d/.test(word)) return;
    rest = rest.slice(word.length);
    // Hebrew ב is the number 2 on its own, and "in" before a month.
    words.push([
      word,
      meanings?.label && meanings.day && /^\S/.test(rest) ? { filler: [true] } : meanings,
    ]);
    rest = rest.trim();
  }
  return words;
}
