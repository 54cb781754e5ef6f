import type { PickerOptions } from './picker-properties.js';
import { startOfNextYear } from '../time/calendar.js';
import { FIRST_DAY, LAST_DAY, clamp, type Day } from '../time/day.js';

const MAX_YEARS = 1000;
const DAYS_PER_YEAR = 365.25;

/**
 * The first day of each year in the dropdown, and whether the limit cut the list short. A side
 * without a bound reaches 100 years before today, or 20 after, and always to the year shown.
 */
export function yearChoices(
  shown: Day,
  { locale: { calendar }, min, max, today }: PickerOptions,
): [Day[], boolean] {
  const near = clamp(today, min, max);
  const from = Math.min(shown, min > FIRST_DAY ? min : Math.max(min, near - 100 * DAYS_PER_YEAR));
  const to = Math.max(shown, max < LAST_DAY ? max : Math.min(max, near + 20 * DAYS_PER_YEAR));

  const earlier = [];
  const later = [];
  let before = calendar.startOfYear(shown);
  let after = before;
  while ((before > from || after <= to) && earlier.length + later.length < MAX_YEARS) {
    if (after <= to && (before <= from || later.length <= earlier.length)) {
      later.push(after);
      after = startOfNextYear(calendar, after);
    } else earlier.unshift((before = calendar.startOfYear(before - 1)));
  }
  return [[...earlier, ...later], before > from || after <= to];
}
