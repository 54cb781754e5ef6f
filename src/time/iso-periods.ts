import { FIRST_DAY, LAST_DAY, fromIso, toIso, type Day, type Span } from './day.js';
import { gregorian } from './gregorian.js';
import type { Periods, Unit } from './periods.js';
import { startOfWeek, weekNumber } from './weeks.js';

const ISO_PERIOD = /^\s*(\d{4})(?:-(\d\d)|-w(\d\d))?\s*$/i;

/** The unit of `2027-W10`, `2027-03` or `2027`. Anything else has none. */
export function unitOfText(input: unknown): Unit | undefined {
  const [, year, month, week] = (typeof input === 'string' && ISO_PERIOD.exec(input)) || [];
  if (year) return week ? 'week' : month ? 'month' : 'year';
}

/** Writes a day's period in ISO 8601. A week goes by its Thursday, whichever day it begins on. */
export function toIsoPeriod(day: Day, periods: Periods): string {
  const { unit } = periods;
  const { from } = periods.of(day);
  if (unit === 'day') return toIso(day);
  if (unit !== 'week') return toIso(periods.namingDay(from)).slice(0, unit === 'year' ? 4 : 7);
  const thursday = startOfWeek(startOfWeek(day, periods.weekStartsOn) + 6, 4);
  const week = weekNumber(gregorian, thursday - 3, 4);
  return `${toIso(thursday).slice(0, 4)}-W${String(week).padStart(2, '0')}`;
}

/**
 * The days that `2027-W10`, `2027-03` or `2027` stands for: the week of its Thursday, or the month
 * or year of its first day. An element whose unit is the day reads no such text.
 */
export function fromIsoPeriod(input: unknown, periods: Periods | undefined): Span | undefined {
  const unit = periods && periods.unit !== 'day' && unitOfText(input);
  if (!unit) return;
  const [, year = '', month = '01', week] = ISO_PERIOD.exec(input as string) ?? [];
  const first = fromIso(`${year}-${month}-01`);
  const day = week ? startOfWeek(first + 6, 4) + 7 * (Number(week) - 1) : first;
  // Only some years have a week 53.
  if (
    day >= FIRST_DAY &&
    day <= LAST_DAY &&
    gregorian.startOfYear(day) === gregorian.startOfYear(first)
  )
    return periods.of(day, unit);
}
