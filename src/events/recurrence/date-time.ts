// The DATE and DATE-TIME values of RFC 5545, such as 20270301 and 20270301T090000Z.
import { FIRST_DAY, MS_PER_DAY, dayFromFields, toIso, type Day } from '../../time/day.js';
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
const DATE = /^(\d{4})-?(\d\d)-?(\d\d)$/;
const TIME = /^(?:[T ]?(\d\d):?([0-5]\d)(?::?([0-5]\d|60)(?:\.\d+)?)?|T)?(Z{0,2}|[+-]\d\d:?\d\d)$/i;

// A file has many events on each date and at each time of day, so each is parsed once.
const dayOf = memo((text: string): Day => {
  const match = DATE.exec(text);
  if (!match) return NaN;
  const [month, date] = [Number(match[2]), Number(match[3])];
  const day = dayFromFields(Number(match[1]), month, date);
  // A date that does not exist has rolled over into another month.
  return day >= FIRST_DAY && new Date(day * MS_PER_DAY).getUTCMonth() === month - 1 ? day : NaN;
}, 20_000);

const timeOf = memo((text: string): DateTime | undefined => {
  const [match, hours, minutes, seconds = 0, suffix = ''] = TIME.exec(text) ?? [];
  if (!hours) return match === undefined ? undefined : { wall: 0, form: 'date' };
  // The 60th second is a leap second, which epoch time does not have.
  const time = ((Number(hours) * 60 + Number(minutes)) * 60 + Math.min(Number(seconds), 59)) * 1000;
  const offset = suffix.length > 2 ? parseOffset(suffix) : 0;
  if (time > MS_PER_DAY || offset === undefined) return;
  return { wall: time - offset, form: suffix ? 'utc' : 'local' };
}, 5000);

export function parseDateTime(input: string): DateTime | undefined {
  const text = input.trim();
  const length = text[4] === '-' ? 10 : 8;
  const day = dayOf(text.slice(0, length));
  const time = isNaN(day) || text.length > 50 ? undefined : timeOf(text.slice(length));
  return time && { wall: day * MS_PER_DAY + time.wall, form: time.form };
}

/** `2027-03-01`, `2027-03-01T09:00:00` or `2027-03-01T09:00:00Z` */
export function isoDateTime({ wall, form }: DateTime): string {
  const date = toIso(dayOfWall(wall));
  if (form === 'date') return date;
  return `${date}T${timeText(timeOfDay(wall), 8).slice(0, 8)}${form === 'utc' ? 'Z' : ''}`;
}

export const dateTimeText = (time: DateTime): string => isoDateTime(time).replace(/[-:]/g, '');
