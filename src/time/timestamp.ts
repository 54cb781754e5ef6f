import { MS_PER_DAY, fromIso, toIso } from './day.js';
import { memo } from './memo.js';
import { HOUR, MINUTE, dayOfWall, timeOfDay, type Instant, type Wall, type Zone } from './zone.js';

/** An ISO date or time, with how it was written. */
export interface Timestamp {
  wall: Wall;
  /** `T` or a space. A date alone has none. */
  separator: string | undefined;
  /** The length of its time: 5 for `09:00`, 8 with seconds, and more with a fraction. */
  precision: number;
  /** `Z` or an offset, as written. */
  suffix: string | undefined;
}

// Brackets hold the zone and the calendar that Temporal appends.
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:([t ])((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?|24:00(?::00)?)(?: ?(z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)(?:\[[\w/+:-]+\])?)?)?(?:\[u-ca=[\w-]+\])?$/i;

// Thousands of events share few dates, times and offsets, so each is worked out once.
const KEPT = 5000;

const dayOfText = memo(fromIso, KEPT);

const lengthOfText = memo((time: string): number => {
  const [hours = 0, minutes = 0, seconds = 0] = time.slice(0, 12).split(':').map(Number);
  return hours * HOUR + minutes * MINUTE + Math.round(seconds * 1000);
}, KEPT);

export const offsetOfSuffix = memo((suffix: string): number => {
  const digits = suffix.replace(/\D/g, '');
  const length = Number(digits.slice(0, 2)) * HOUR + Number(digits.slice(2)) * MINUTE;
  return suffix.startsWith('-') ? -length : length;
});

export function parseTimestamp(text: string): Timestamp | undefined {
  const match = TIMESTAMP.exec(text.trim());
  if (!match) return;
  const time = match[3] ?? '';
  const wall = dayOfText(match[1] as string) * MS_PER_DAY + lengthOfText(time);
  if (isNaN(wall)) return;
  return { wall, separator: match[2], precision: time.length, suffix: match[4] };
}

/** Writes at least `precision` characters of the time, and more where some would be lost. */
export function wallText(wall: Wall, separator = 'T', precision = 5): string {
  const time = timeOfDay(wall);
  const needed = time % 1000 ? 12 : time % MINUTE ? 8 : 5;
  const digits = new Date(time).toISOString().slice(11, 23).padEnd(precision, '0');
  return toIso(dayOfWall(wall)) + separator + digits.slice(0, Math.max(precision, needed));
}

/** `+01:00` */
export const offsetText = (offset: number): string =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);

/** RFC 3339, with the zone's offset: `2026-03-02T09:00:00+01:00`. */
export function instantText(instant: Instant, zone: Zone): string {
  // The format has no room for the seconds of an old local mean time.
  const offset = Math.round(zone.offsetAt(instant) / MINUTE) * MINUTE;
  return wallText(instant + offset, 'T', 8) + offsetText(offset);
}
