// The DATE and DATE-TIME values of RFC 5545, such as 20270301 and 20270301T090000Z.
import { FIRST_DAY, MS_PER_DAY, fromIso, toIso } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { timeText } from '../../time/timestamp.js';
import { parseOffset } from '../../time/zone-names.js';
import { dayOfWall, timeOfDay, type Wall } from '../../time/zone.js';

export interface DateTime {
  wall: Wall;
  /** A date alone, a time on some local clock, or a time in UTC. */
  form: 'date' | 'local' | 'utc';
}

/** Some exporters write dashes and colons, a fraction or an offset, or leave out the seconds. */
const DATE_TIME =
  /^(\d{4}-?\d\d-?\d\d)(?:[T ]?(\d\d):?(\d\d)(?::?(\d\d)(?:\.\d+)?)?|T)?(Z{0,2}|[+-]\d\d:?\d\d)$/i;

const dayOf = memo((date: string) => fromIso(date.replace(/^(\d{4})-?(\d\d)-?/, '$1-$2-')), 20_000);

export function parseDateTime(text: string): DateTime | undefined {
  const match = DATE_TIME.exec(text.trim());
  const day = match ? dayOf(match[1] as string) : NaN;
  if (!match || !(day >= FIRST_DAY)) return;
  if (!match[2]) return { wall: day * MS_PER_DAY, form: 'date' };
  const [minutes, seconds, suffix] = [Number(match[3]), Number(match[4] ?? 0), match[5] ?? ''];
  // The 60th second is a leap second, which epoch time does not have.
  const time = ((Number(match[2]) * 60 + minutes) * 60 + Math.min(seconds, 59)) * 1000;
  const offset = suffix.length > 2 ? parseOffset(suffix) : 0;
  if (minutes > 59 || seconds > 60 || time > MS_PER_DAY || offset === undefined) return;
  return { wall: day * MS_PER_DAY + time - offset, form: suffix ? 'utc' : 'local' };
}

/** `2027-03-01`, `2027-03-01T09:00:00` or `2027-03-01T09:00:00Z` */
export function isoDateTime({ wall, form }: DateTime): string {
  const date = toIso(dayOfWall(wall));
  if (form === 'date') return date;
  return `${date}T${timeText(timeOfDay(wall), 8).slice(0, 8)}${form === 'utc' ? 'Z' : ''}`;
}

export const dateTimeText = (time: DateTime): string => isoDateTime(time).replace(/[-:]/g, '');
