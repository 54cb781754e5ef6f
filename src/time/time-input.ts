import { unwrapDate } from './date-objects.js';
import { LEAST_MILLISECONDS, type AnyDayInput } from './day-input.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, toIso } from './day.js';
import { instantText, offsetOfSuffix, parseTimestamp, wallText } from './timestamp.js';
import { dayOfWall, timeOfDay, type Instant, type Zone } from './zone.js';

/**
 * An ISO date or time, a `Date`, epoch milliseconds, or a Temporal, Day.js, Moment or Luxon object.
 * A time with no offset is a wall time in `time-zone`.
 */
export type TimeInput = AnyDayInput;

export interface Time {
  instant: Instant;
  /** It was a date alone, and `instant` is the start of that day. */
  isDay: boolean;
}

export const NOT_A_TIME =
  'Use YYYY-MM-DD, YYYY-MM-DDTHH:mm with or without an offset, a Date or epoch milliseconds';

function readText(text: string, zone: Zone): Time | undefined {
  const stamp = parseTimestamp(text);
  if (!stamp) return;
  const { wall, suffix, separator } = stamp;
  return {
    instant: suffix ? wall - offsetOfSuffix(suffix) : zone.instantOf(wall),
    isDay: !separator,
  };
}

/** The text of a library's object that has a year: it tells whether it is a day, a wall time or an instant. */
function textOf(input: unknown): string | undefined {
  const hasText =
    typeof input === 'string' || typeof (input as { year?: unknown } | null)?.year === 'number';
  return hasText ? String(input) : undefined;
}

function epochOf(input: unknown): Instant {
  if (typeof input === 'number') return Math.abs(input) > LEAST_MILLISECONDS ? input : NaN;
  const date = unwrapDate(input);
  if (!date) return NaN;
  // A `Date`, and Day.js and Moment objects, know their day, but their value is their instant.
  return 'instant' in date ? date.instant : Number(input);
}

/** Reads any time input. Anything else gives `undefined`. */
export function readTime(input: unknown, zone: Zone): Time | undefined {
  const text = textOf(input);
  const time =
    text === undefined
      ? { instant: Math.floor(epochOf(input)), isDay: false }
      : readText(text, zone);
  const utcDay = time ? time.instant / MS_PER_DAY : NaN;
  return utcDay >= FIRST_DAY - 1 && utcDay <= LAST_DAY + 2 ? time : undefined;
}

/** Writes an instant in the form of `model`, an earlier input. A library's object gives a `Date`. */
export function writeTime(instant: Instant, model: unknown, zone: Zone): string | number | Date {
  if (typeof model === 'number') return instant;
  const stamp = typeof model === 'string' && parseTimestamp(model);
  if (!stamp) return new Date(instant);

  const { separator, precision, suffix } = stamp;
  if (suffix) return wallText(instant + offsetOfSuffix(suffix), separator, precision) + suffix;
  const wall = zone.wallOf(instant);
  // Only an offset can name the second of a repeated time.
  if (zone.instantOf(wall) !== instant) return instantText(instant, zone);
  return separator || timeOfDay(wall)
    ? wallText(wall, separator, precision)
    : toIso(dayOfWall(wall));
}
