import { unwrapDate } from './date-objects.js';
import { LEAST_MILLISECONDS, type AnyDayInput } from './day-input.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY } from './day.js';
import { unwrapEpochText, unwrapTimeObject, type WrappedTime } from './time-wrappers.js';
import { timestampLike, zoneOfTimestamp } from './timestamp-form.js';
import { parseTimestamp, type Timestamp } from './timestamp.js';
import { zoneNamed } from './zone-names.js';
import type { Instant, Zone } from './zone.js';

/**
 * An ISO date or time, a `Date`, epoch milliseconds, or a Temporal, Day.js, Moment or Luxon object.
 * A time with no offset is a wall time in `time-zone`.
 */
export type TimeInput = AnyDayInput;

/** A time input, or a time in the object that a server's API puts it in. */
export type FeedTime = TimeInput | WrappedTime;

export interface Time {
  instant: Instant;
  /** It was a date alone, and `instant` is the start of that day. */
  isDay: boolean;
}

/** A time input that is text, or that holds text. */
export interface WrittenTime {
  stamp: Timestamp;
  /** The zone whose clock it follows, if it says. */
  zone: Zone | undefined;
}

export const NOT_A_TIME =
  'Use YYYY-MM-DD, YYYY-MM-DDTHH:mm with or without an offset, a Date or epoch milliseconds';

/** A library's object that has a year writes itself as a day, a wall time or an instant. */
export const isLibraryTime = (input: unknown): boolean =>
  typeof (input as { year?: unknown } | null)?.year === 'number';

export function writtenTimeOf(input: unknown): WrittenTime | undefined {
  const isText = typeof input === 'string' || isLibraryTime(input);
  const wrapper = isText ? undefined : unwrapTimeObject(input);
  const stamp = (isText || wrapper) && parseTimestamp(String(wrapper?.value ?? input));
  if (!stamp) return;
  const named = wrapper?.zoneName ? zoneNamed(wrapper.zoneName) : undefined;
  const zone = zoneOfTimestamp(stamp, named);
  // A wall time in an unknown zone must not pass for one in the element's.
  return zone || !wrapper?.zoneName || !stamp.time ? { stamp, zone } : undefined;
}

/** Whether a number is a date's digits, such as 20270504090000. As an epoch that is the year 2612. */
const isDateDigits = (number: number): boolean =>
  number > 19e10 &&
  (number > 19e12 || number % 1000 !== 0) &&
  /^(?:19|2[01])\d{10}(?:\d\d)?$/.test(String(number)) &&
  !!parseTimestamp(String(number));

function epochOf(input: unknown): Instant {
  const value = typeof input === 'string' ? unwrapEpochText(input)?.value : input;
  if (typeof value === 'number')
    return Math.abs(value) > LEAST_MILLISECONDS && !isDateDigits(value) ? value : NaN;
  const date = isLibraryTime(input) ? undefined : unwrapDate(input);
  if (!date) return NaN;
  // A `Date`, and Day.js and Moment objects, know their day, but their value is their instant.
  return 'instant' in date ? date.instant : Number(input);
}

function timeOf({ stamp, zone: own }: WrittenTime, zone: Zone): Time {
  const { wall, time, suffix } = stamp;
  // A date is the same day in every zone.
  if (!time) return { instant: zone.instantOf(wall), isDay: true };
  const instant =
    suffix.offset === undefined ? (own ?? zone).instantOf(wall) : wall - suffix.offset;
  return { instant, isDay: false };
}

/** Reads any time input. Anything else gives `undefined`. */
export function readTime(input: unknown, zone: Zone): Time | undefined {
  const written = writtenTimeOf(input);
  const time = written
    ? timeOf(written, zone)
    : { instant: Math.floor(epochOf(input)), isDay: false };
  const utcDay = time.instant / MS_PER_DAY;
  return utcDay >= FIRST_DAY - 1 && utcDay <= LAST_DAY + 2 ? time : undefined;
}

/** Writes an instant in the form of `model`, an earlier input. A library's object gives a `Date`. */
export function writeTime(instant: Instant, model: unknown, zone: Zone): FeedTime {
  if (typeof model === 'number') return instant;
  const written = isLibraryTime(model) ? undefined : writtenTimeOf(model);
  if (!written) {
    const wrapper = typeof model === 'string' ? unwrapEpochText(model) : undefined;
    return (wrapper?.wrap(instant) as string | undefined) ?? new Date(instant);
  }
  const { stamp } = written;
  const text = timestampLike(instant, stamp, (stamp.time && written.zone) || zone);
  return (unwrapTimeObject(model)?.wrap(text) as WrappedTime | undefined) ?? text;
}

/** The likely reason that `readTime` refused an input, and what to give instead. */
export function adviceOnTime(input: unknown): string {
  const wrapper = unwrapTimeObject(input);
  const value = wrapper?.value ?? input;
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (typeof value === 'number' && parseTimestamp(text))
    return 'It looks like the digits of a date, YYYYMMDDHHmmss. Give it as text';
  if (/^\d{9,10}(?:\.\d+)?$/.test(text))
    return 'It looks like epoch seconds. Multiply it by 1000 to get milliseconds';
  if (/^\d{16,19}$/.test(text)) return 'It is too large for epoch milliseconds. Check its unit';
  if (/^\d\d?[-/.]\d\d?[-/.]\d\d/.test(text))
    return 'The order of its day and month is not certain. Put the year first: YYYY-MM-DD';
  if (/^\d\d?:\d\d/.test(text)) return 'It is a time of day with no date. Use YYYY-MM-DDTHH:mm';
  const [, start = '', name = wrapper?.zoneName] =
    /^(.{0,60}\d)(?:[ []([a-z][\w/ .+-]{0,60})\]?)?$/i.exec(text) ?? [];
  if (name && parseTimestamp(start))
    return `The time zone ${name} is unknown or ambiguous. Use an offset or an IANA name`;
  return NOT_A_TIME;
}
