import { gregorian } from '../../time/gregorian.js';
import type { Locale } from '../locale.js';
import type { Reading } from './reading.js';
import type { Part, Scan } from './scan.js';
import { NUMERIC_MONTH, orderOf } from './written-form.js';

/** The month's part and the year's. Either may be missing. */
type Pair = [month: Part | undefined, year: Part | undefined];

const mayBeMonth = (digits: string): boolean => Number(digits) >= 1 && Number(digits) <= 13;

/** Cuts 0327, 032027 and 202703 in two. Four digits that begin with no month are a year. */
function unpack(part: Part): Part[] {
  const { digits } = part;
  if (!/^(\d{4}|\d{6})$/.test(digits)) return [part];
  if (mayBeMonth(digits.slice(0, 2)))
    return [{ digits: digits.slice(0, 2), field: 'month' }, { digits: digits.slice(2) }];
  return digits.length > 4
    ? [{ digits: digits.slice(0, 4) }, { digits: digits.slice(4), field: 'month' }]
    : [part];
}

function pairOf([first, second]: Part[], locale: Locale): Pair {
  if (!first || !second) return first?.field === 'year' ? [undefined, first] : [first, undefined];
  if (first.field === 'month' || second.field === 'year') return [first, second];
  if (first.field === 'year' || second.field === 'month') return [second, first];
  // A payment card says 03/27 in every country, so the locale's order counts only if both orders fit.
  const isYearFirst =
    mayBeMonth(first.digits) === mayBeMonth(second.digits)
      ? orderOf(locale, NUMERIC_MONTH)[0] === 'year'
      : mayBeMonth(second.digits);
  return isYearFirst ? [second, first] : [first, second];
}

/** The readings of text that names a month or a year, and no day. A whole date has none. */
export function periodReadings(scanned: Scan, unit: 'month' | 'year', locale: Locale): Reading[] {
  const { parts, ...rest } = scanned;
  const [only] = parts;
  if (!only || parts.length > 2 || scanned.weekdays) return [];
  // Hebrew writes a day's number and a short year alike.
  if (parts.some(({ field }) => field === 'day')) return [];
  const isYearAlone = unit === 'year' && parts.length === 1 && !only.months;
  // Other calendars have years such as 1205 in daily use.
  const mayBePacked = parts.length === 1 && !scanned.labelled && locale.calendar === gregorian;
  const [month, year]: Pair = isYearAlone
    ? [{ digits: '1' }, only]
    : pairOf(mayBePacked ? unpack(only) : parts, locale);
  // Two years are a range, and two months too.
  if (month?.field === 'year' || year?.field === 'month') return [];
  if (!month) return [{ ...rest, locale, day: '1', year: year?.digits, labelled: true }];

  const firstDays = (month.months ?? [month.digits]).map((name) => ({
    ...rest,
    locale,
    day: '1',
    isPeriod: true,
    month: name,
    year: year?.digits,
  }));
  // A Japanese era may begin after the first day of its first month or year.
  const lastDays = firstDays.map((first) => ({
    ...first,
    day: '31',
    ...(isYearAlone && { month: '12' }),
  }));
  return locale.calendar === gregorian ? [...firstDays, ...lastDays] : firstDays;
}
