import { MS_PER_DAY, fromIso, toIso, type Day } from './day.js';
import { memo } from './memo.js';
import { isUtcName, parseOffset, zoneNamed } from './zone-names.js';
import { HOUR, MINUTE, dayOfWall, timeOfDay, type Instant, type Wall, type Zone } from './zone.js';

/** What follows the time in a timestamp. */
export interface Suffix {
  text: string;
  /** The offset from UTC, if it gives one. */
  offset: number | undefined;
  /** That offset as it was written. It is `''` for `Z` and `UTC`. */
  offsetText: string;
  /** The zone that it names, as in `[Europe/Berlin]`. */
  zone: Zone | undefined;
}

/** A date or a time in text, with its parts as they were written. */
export interface Timestamp {
  wall: Wall;
  date: string;
  separator: string;
  /** It is `''` for a date alone. */
  time: string;
  suffix: Suffix;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** 2027-05-04, 2027/5/4 or 20270504. An order such as 04/05/2027 is ambiguous, and is not read. */
const NUMERIC_DATE = String.raw`\d{4}(?:[-/.]\d\d?[-/.]\d\d?|\d{4})`;
/** "Tue, 04 May 2027", as in HTTP and Flask, or "Tue May 04 2027", as a `Date` writes itself. */
const WORDED_DATE = String.raw`(?:[a-z]{3},? )?(?:\d\d? [a-z]{3}|[a-z]{3} \d\d?) \d{4}`;
const TIME = String.raw`\d[\d:.,]*(?:\s?[ap]m\b)?`;
const TIMESTAMP = new RegExp(`^(${NUMERIC_DATE}|${WORDED_DATE})(?:(t|\\s*)(${TIME}))?(.*)$`, 'i');

const CLOCK_TIME = /^(\d\d?(?=:)|\d\d):?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d+))?)?\s?(?:([ap])m)?$/i;

/** A word such as UTC, an offset, a remark such as CEST, a zone, and Temporal's calendar. */
const SUFFIX =
  /^\s*([a-z]{1,5})?(\s*)(?:([+−-][\d:]+)(?: [a-z]{2,5}| \([^)]*\))?)?(?:\[!?([\w/+:-]+)\]|\s*\b([a-z]+\/[\w/+-]+))?(?:\[!?u-ca=[\w-]+\])?$/i;

/** No timestamp is longer, and the patterns need not be tried on a long text. */
const MAX_LENGTH = 120;

// Thousands of events share few dates, times and offsets, so each is parsed once.
const KEPT = 5000;

const parseDate = memo((text: string): Day => {
  const numbers = /^\d{8}$/.test(text) ? text.match(/^\d{4}|\d\d/g) : text.match(/\d+/g);
  const name = /([a-z]{3}) (?:\d\d? )?\d{4}$/i.exec(text)?.[1]?.toLowerCase();
  const [first = '', second = '', third = ''] = numbers ?? [];
  const fields = name ? [second, String(MONTHS.indexOf(name) + 1), first] : [first, second, third];
  return fromIso(fields.map((field) => field.padStart(2, '0')).join('-'));
}, KEPT);

const parseTime = memo((text: string): number => {
  const match = CLOCK_TIME.exec(text);
  if (!match) return text ? NaN : 0;
  const [, written, minutes, seconds = 0, fraction = '', half] = match;
  let hours = Number(written);
  if (half) hours = hours > 12 ? NaN : (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const time = hours * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000 + milliseconds;
  return time <= MS_PER_DAY ? time : NaN;
}, KEPT);

const parseSuffix = memo((text: string): Suffix | undefined => {
  const match = SUFFIX.exec(text);
  if (!match) return;
  const [, word = '', gap, offsetText = '', bracketed, name = bracketed] = match;
  const isUtc = isUtcName(word);
  // An abbreviation counts only as a remark on an offset, as in Rails' "CEST +02:00".
  if (word && !isUtc && !(gap && offsetText)) return;
  const offset = offsetText ? parseOffset(offsetText) : isUtc ? 0 : undefined;
  const zone = name ? zoneNamed(name) : undefined;
  if (offset === undefined && (offsetText || (name && !zone))) return;
  return { text, offset, offsetText, zone };
}, KEPT);

/** Reads ISO 8601 and RFC 9557, and the forms near them that servers and databases write. */
export function parseTimestamp(text: string): Timestamp | undefined {
  const match = text.length <= MAX_LENGTH && TIMESTAMP.exec(text.trim());
  if (!match) return;
  const date = match[1] as string;
  const separator = match[2] ?? '';
  const time = match[3] ?? '';
  // Only in 20270504090000 may the time follow the date directly.
  if (time && !separator && !/^\d{12}/.test(date + time)) return;
  const wall = parseDate(date) * MS_PER_DAY + parseTime(time);
  const suffix = parseSuffix(match[4] as string);
  return suffix && !isNaN(wall) ? { wall, date, separator, time, suffix } : undefined;
}

/** `09:30:00.000`. Thousands of events share few times of day, and `toISOString` is slow. */
const digitsOf = memo((time: number) => new Date(time).toISOString().slice(11, 23), KEPT);

/** Writes at least `precision` characters of the time, and more where some would be lost. */
export function timeText(time: number, precision = 5): string {
  const needed = time % 1000 ? 12 : time % MINUTE ? 8 : 5;
  const digits = digitsOf(time).padEnd(precision, '0');
  return digits.slice(0, Math.max(precision, needed));
}

/** `2026-03-02T09:00` */
export const wallText = (wall: Wall, separator = 'T', precision = 5): string =>
  toIso(dayOfWall(wall)) + separator + timeText(timeOfDay(wall), precision);

/** `+01:00` */
export const offsetText = (offset: number): string =>
  (offset < 0 ? '-' : '+') + digitsOf(Math.abs(offset)).slice(0, 5);

/** The offset as text can give it: RFC 3339 has no room for the seconds of an old local mean time. */
export const roundedOffsetAt = (instant: Instant, zone: Zone): number =>
  Math.round(zone.offsetAt(instant) / MINUTE) * MINUTE;

/** RFC 3339, with the zone's offset: `2026-03-02T09:00:00+01:00`. */
export function instantText(instant: Instant, zone: Zone): string {
  const offset = roundedOffsetAt(instant, zone);
  return wallText(instant + offset, 'T', 8) + offsetText(offset);
}
