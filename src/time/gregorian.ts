import { UTCDateMini } from '@date-fns/utc/date/mini';
import { addMonths } from 'date-fns/addMonths';
import type { Calendar } from './calendar.js';
import { MS_PER_DAY, dayFromFields, type Day } from './day.js';

/** A date whose local fields are UTC, so that no time zone can interfere with date-fns. */
const utc = (day: Day): Date => new UTCDateMini(day * MS_PER_DAY);

const shift = (day: Day, months: number): Day => +addMonths(utc(day), months) / MS_PER_DAY;

const startOfMonth = (day: Day): Day => day - utc(day).getDate() + 1;

export const gregorian: Calendar = {
  monthOf(day) {
    const from = startOfMonth(day);
    return { from, to: startOfMonth(from + 31) - 1 };
  },
  startOfYear: (day) => dayFromFields(utc(day).getFullYear(), 1, 1),
  addMonths: shift,
  addYears: (day, count) => shift(day, count * 12),
};
