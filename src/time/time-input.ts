import { kindOf } from '../inputs/kind-of.js';
import type { DayInput } from './day-input.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, toIso } from './day.js';
import { instantText, offsetOfSuffix, parseTimestamp, wallText } from './timestamp.js';
import { dayOfWall, timeOfDay, type Instant, type Zone } from './zone.js';

/**
 * An ISO date or time, a `Date`, epoch milliseconds, or a Temporal, Day.js, Moment or Luxon object.
 * A time with no offset is a wall time in `time-zone`.
 */
export type TimeInput =
  DayInput | number | { readonly epochMilliseconds: number } | { valueOf(): number };

export interface Time {
  instant: Instant;
  /** It was a date alone, and `instant` is the start of that day. */
  isDay: boolean;
}

export const NOT_A_TIME =
  'Use YYYY-MM-DD, YYYY-MM-DDTHH:mm with or without an offset, a Date or epoch milliseconds';

/** A smaller number is far more likely a count of seconds than a time in early 1970. */
const LEAST_EPOCH = 1e10;

const isPlainTemporal = (input: unknown): boolean => kindOf(input).startsWith('Temporal.PlainDate');

function readText(text: string, zone: Zone): Time | undefined {
  const stamp = parseTimestamp(text);
  if (!stamp) return;
  const { wall, suffix, separator } = stamp;
  return {
    instant: suffix ? wall - offsetOfSuffix(suffix) : zone.instantOf(wall),
    isDay: !separator,
  };
}

function epochOf(input: unknown): Instant {
  if (typeof input === 'number') return Math.abs(input) > LEAST_EPOCH ? input : NaN;
  if (typeof input !== 'object' || !input) return NaN;
  try {
    const epoch: unknown = 'epochMilliseconds' in input ? input.epochMilliseconds : input.valueOf();
    return typeof epoch === 'number' ? epoch : NaN;
  } catch {
    // Temporal's other types throw on `valueOf`.
    return NaN;
  }
}

/** Reads any time input. Anything else gives `undefined`. */
export function readTime(input: unknown, zone: Zone): Time | undefined {
  const time =
    typeof input === 'string' || isPlainTemporal(input)
      ? readText(String(input), zone)
      : { instant: Math.floor(epochOf(input)), isDay: false };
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
