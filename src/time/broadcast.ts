import type { Calendar } from './calendar.js';
import type { Day, Span } from './day.js';
import { memo } from './memo.js';
import { startOfWeek } from './weeks.js';

const mondayOf = (day: Day): Day => startOfWeek(day, 1);

/** A week belongs to the month, and the year, in which it ends. */
export const sundayOf = (day: Day): Day => mondayOf(day) + 6;

/** Months of whole weeks: each runs from the Monday on or before its first day to its last Sunday. */
export const broadcastCalendarOf = memo((base: Calendar): Calendar => {
  function monthOf(day: Day): Span {
    const { from, to } = base.monthOf(sundayOf(day));
    return { from: mondayOf(from), to: mondayOf(to + 1) - 1 };
  }

  const shift = (add: 'addMonths' | 'addYears') => (day: Day, count: number) => {
    const { from, to } = monthOf(base[add](base.monthOf(sundayOf(day)).from, count));
    return Math.min(from + day - monthOf(day).from, to);
  };

  return {
    monthOf,
    startOfYear: (day) => mondayOf(base.startOfYear(sundayOf(day))),
    addMonths: shift('addMonths'),
    addYears: shift('addYears'),
  };
});
