import { kindOf } from '../inputs/kind-of.js';
import type { Warn } from '../inputs/warnings.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, fromDate, toIso, type Day } from './day.js';
import { dayInZone } from './time-zone.js';

/** A `Temporal.PlainDate`, described so that users need no Temporal typings. */
interface PlainDate {
  readonly calendarId: string;
  readonly day: number;
}

/** `YYYY-MM-DD`, an ISO timestamp, `today`, `today+N`, `today-N`, a `Date` or a `Temporal.PlainDate`. */
export type DayInput = string | Date | PlainDate;

/** What gives `today` and timestamps their meaning. */
export interface Clock {
  today: Day;
  timeZone?: string | undefined;
}

export const NOT_A_DAY =
  'is not a day. Use YYYY-MM-DD (years 1 to 9999), today, today+N, today-N or a Date';

const RELATIVE = /^today([+-]\d+)?$/;
// Brackets hold the calendar that Temporal appends to an ISO date.
const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[t ]((?:[01]\d|2[0-3]):[0-5]\d[\d:.]*)(z|[+-][\d:]+)?)?(?:\[u-ca=[\w-]+\])?$/;
const UTC = /^(z|.[0:]+)$/;

function readText(text: string, { today, timeZone }: Clock, warn: Warn): Day {
  const normal = text.trim().toLowerCase();
  const relative = RELATIVE.exec(normal);
  if (relative) return today + Number(relative[1] ?? 0);

  const [, date = '', time, offset = ''] = ISO.exec(normal) ?? [];
  const written = Date.parse(date) / MS_PER_DAY;
  // `Date.parse` lets 30 February roll over.
  if (isNaN(written) || toIso(written) !== date) return NaN;
  if (!time || !UTC.test(offset)) return written;

  // Apps store a local midnight as a UTC instant, and a plain date as a UTC midnight.
  const instant = new Date(`${date}T${time}Z`);
  if (isNaN(+instant)) return NaN;
  const zoned = dayInZone(instant, timeZone);
  const day = +instant % MS_PER_DAY ? zoned : written;
  if (zoned !== written) {
    warn(
      text,
      `is ${toIso(zoned)} in this time zone, and was read as ${toIso(day)}. Use YYYY-MM-DD`,
      true,
    );
  }
  return day;
}

/** Reads any day input. Anything else gives `undefined`, and a warning unless it is blank. */
export function readDay(
  input: unknown,
  clock: Clock,
  warn: Warn,
  problem = NOT_A_DAY,
): Day | undefined {
  if (input == null || input === '') return;
  const kind = kindOf(input);
  const day =
    kind === 'Date'
      ? fromDate(input as Date)
      : /^(String|Temporal.PlainDate)/.test(kind)
        ? readText((input as { toString(): string }).toString(), clock, warn)
        : NaN;
  if (day >= FIRST_DAY && day <= LAST_DAY) return day;
  warn(input, problem);
}
