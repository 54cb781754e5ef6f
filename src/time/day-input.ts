import { kindOf } from '../inputs/kind-of.js';
import type { Warn } from '../inputs/warnings.js';
import { unwrapDate, type DateObject } from './date-objects.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, fromIso, toIso, type Day } from './day.js';
import { gregorian } from './gregorian.js';
import { dayInZone } from './time-zone.js';

/** A `Temporal.PlainDate`, described so that users need no Temporal typings. */
interface PlainDate {
  readonly calendarId: string;
  readonly day: number;
}

/** `YYYY-MM-DD`, an ISO timestamp, `today`, `today+7`, `today-18y`, a `Date` or a `Temporal.PlainDate`. */
export type DayInput = string | Date | PlainDate;

/**
 * Whatever is taken for a day: a `DayInput`, epoch milliseconds, or a date from Temporal, Day.js,
 * Moment, Luxon and the like. It is a type of its own because apps narrow a `DayInput`, and pass it
 * to React's `min`, which takes no number.
 */
export type AnyDayInput = DayInput | DateObject | number;

/** What gives `today` and timestamps their meaning. */
export interface Clock {
  today: Day;
  timeZone?: string | undefined;
}

export const NOT_A_DAY =
  'is not a day. Use YYYY-MM-DD (years 1 to 9999), today, today+7, today-18y or a date object';

const RELATIVE = /^today(?:([+-]\d+)([dwmy])?)?$/;
// Brackets hold the calendar that Temporal appends to an ISO date.
const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[t ]((?:[01]\d|2[0-3]):[0-5]\d[\d:.]*)(z|[+-][\d:]+)?)?(?:\[u-ca=[\w-]+\])?$/;
const UTC = /^(z|.[0:]+)$/;

/** Nearer to zero, milliseconds would be within four months of 1970, which is hardly meant. */
export const LEAST_MILLISECONDS = 1e10;
const LEAST_SECONDS = 1e8;

function shift(day: Day, count: number, unit?: string): Day {
  if (unit === 'y') return gregorian.addYears(day, count);
  if (unit === 'm') return gregorian.addMonths(day, count);
  return day + (unit === 'w' ? count * 7 : count);
}

function dayOfInstant(milliseconds: number, timeZone?: string): Day {
  const instant = new Date(milliseconds);
  return isNaN(instant.getTime()) ? NaN : dayInZone(instant, timeZone);
}

function readText(text: string, { today, timeZone }: Clock, warn: Warn): Day {
  const normal = text.trim().toLowerCase();
  const relative = RELATIVE.exec(normal);
  if (relative) return shift(today, Number(relative[1] ?? 0), relative[2]);

  const [, date = '', time, offset = ''] = ISO.exec(normal) ?? [];
  const written = fromIso(date);
  if (isNaN(written) || !time || !UTC.test(offset)) return written;

  // Apps store a local midnight as a UTC instant, and a plain date as a UTC midnight.
  const instant = Date.parse(`${date}T${time}Z`);
  if (isNaN(instant)) return NaN;
  const zoned = dayOfInstant(instant, timeZone);
  const day = instant % MS_PER_DAY === 0 ? written : zoned;
  if (zoned !== written) {
    warn(
      text,
      `is ${toIso(zoned)} in this time zone, and was read as ${toIso(day)}. Use YYYY-MM-DD`,
      true,
    );
  }
  return day;
}

function dayOf(input: unknown, clock: Clock, warn: Warn): Day {
  if (kindOf(input) === 'String') return readText(String(input), clock, warn);
  const date = typeof input === 'number' ? { instant: input } : unwrapDate(input);
  if (!date) return NaN;
  return 'day' in date ? date.day : dayOfInstant(date.instant, clock.timeZone);
}

/** Reads any day input. Anything else gives `undefined`, and a warning unless it is blank. */
export function readDay(
  input: unknown,
  clock: Clock,
  warn: Warn,
  problem = NOT_A_DAY,
): Day | undefined {
  if (input == null || input === '') return;
  if (typeof input === 'number' && Math.abs(input) <= LEAST_MILLISECONDS) {
    warn(
      input,
      Math.abs(input) < LEAST_SECONDS
        ? `looks like a count or a weekday, and ${problem}`
        : 'looks like epoch seconds. Multiply it by 1000',
    );
    return;
  }
  const day = dayOf(input, clock, warn);
  if (day >= FIRST_DAY && day <= LAST_DAY) return day;
  warn(input, problem);
}
