import { dayFromFields } from '../../time/day.js';
import { MONTH, type Locale } from '../locale.js';

export const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
/** Only right after the first number: elsewhere "i", "v" and "vi" are words and weekdays. */
const ROMAN = /(?<=^\D*\d+[\s./-]*)[ivx]+(?!\p{L})/u;

/** Puts the name that a Gregorian locale has for a month in place of its Roman numeral. */
export const withoutRomanMonth = (folded: string, locale: Locale): string =>
  folded.replace(ROMAN, (numeral) => {
    const month = ROMAN_MONTHS.indexOf(numeral) + 1;
    return month ? ` ${locale.formatDay(dayFromFields(2000, month, 1), MONTH)} ` : numeral;
  });

const HAN_DIGITS = '〇一二三四五六七八九';
const HAN_UNITS: Partial<Record<string, number>> = { 十: 10, 廿: 20, 卅: 30, 百: 100, 千: 1000 };
/** The 三 of 星期三 and 周三 names Wednesday. */
const HAN_NUMBER = /(?<![期周週拜])[〇○零一二三四五六七八九十廿卅百千]+/g;

/** A number is written digit by digit, as 二〇二七, or with units, as 二十七. */
function hanNumber(numeral: string): string {
  let total = 0;
  let digits = '';
  for (const character of numeral.replace(/[○零]/g, '〇')) {
    const unit = HAN_UNITS[character];
    if (unit) {
      total += (Number(digits) || 1) * unit;
      digits = '';
    } else digits += String(HAN_DIGITS.indexOf(character));
  }
  return total ? String(total + Number(digits)) : digits;
}

export const withoutHanNumbers = (text: string): string => text.replace(HAN_NUMBER, hanNumber);
