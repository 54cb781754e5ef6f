import { times } from '../../time/day.js';
import type { Locale } from '../locale.js';

/** Direction marks, accents, vowel points, nuktas, and apostrophes within words. */
const OPTIONAL = /[\p{Cf}\u0300-\u036f\u064b-\u065f\u093c\u09bcـʻʼ]|(?<=\p{L})['"’׳״]/gu;

// Letters that Unicode does not decompose, and what other keyboards give for them.
const SPECIAL = 'ıłøđəςيك';
const PLAIN = 'ilodeσیک';

/** Unicode keeps every script's digits in runs of ten, from zero up. */
function digitValue(code: number): number {
  let count = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - count - 1))) count++;
  return count % 10;
}

/** Removes the differences that carry no meaning: case, accents, width and the script of digits. */
export function fold(text: string, locale: Locale): string {
  // Han numerals are letters to Unicode, and count as digits only where the locale writes them.
  const digits = times(10, locale.formatNumber);
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(OPTIONAL, '')
      .normalize()
      .replace(/ae/g, 'a')
      // German spreadsheets abbreviate März so.
      .replace('mrz', 'marz')
      .replace(/\p{Nd}/gu, (digit) => `${digitValue(digit.codePointAt(0) as number)}`)
      .replace(/./gu, (letter) =>
        digits.includes(letter)
          ? `${digits.indexOf(letter)}`
          : (PLAIN[SPECIAL.indexOf(letter)] ?? letter),
      )
  );
}

/** Any punctuation separates fields. Signs such as `<` and `+` mean something, so they stay. */
export const unpunctuate = (text: string): string => text.replace(/[\s\p{P}|°−]+/gu, ' ').trim();
