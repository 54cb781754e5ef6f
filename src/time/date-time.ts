import type { Warn } from '../inputs/warnings.js';
import { readDay, type Clock } from './day-input.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, modulo, toIso, type Day } from './day.js';
import { readTime, writtenTimeOf } from './time-input.js';
import { offsetText, roundedOffsetAt, timeText } from './timestamp.js';
import { HOUR, MINUTE, dayOfWall, timeOfDay, type Instant, type Wall, type Zone } from './zone.js';

/** How a control holds its times. A control that takes only days has none. */
export interface Timing {
  /** The smallest part of a time, in milliseconds: a minute or a second. */
  unit: number;
  zone: Zone;
  withOffset: boolean;
}

/** A time on one particular day. */
export interface TimeOfDay {
  /** Milliseconds after midnight, on the clock. */
  clock: number;
  instant: Instant;
  /** What follows the day in a `value`, such as `T14:30`. */
  text: string;
  /** Whether a change of time zone keeps the instant. Otherwise it keeps the time on the clock. */
  keepsInstant: boolean;
}

/** A single date, or one end of a range. */
export interface DateValue {
  day: Day;
  time?: TimeOfDay | undefined;
}

export interface TimeContext extends Clock {
  timing?: Timing | undefined;
  /** The instant that the app has pinned as now. */
  now?: Instant | undefined;
}

const NOT_A_DATE_AND_TIME =
  'is not a date and time. Use YYYY-MM-DDTHH:mm, a day, now, now+30min, now-24h, now+7d or a date object';

const FROM_NOW = /^now(?:([+-]\d{1,7})(s|min|h|d|w))?$/;
const TODAY_AT = /^(today.*)t((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?|24:00)$/;
const LENGTHS = { s: 1000, min: MINUTE, h: HOUR, d: MS_PER_DAY, w: 7 * MS_PER_DAY };

export const wallOf = ({ day, time }: DateValue): Wall => day * MS_PER_DAY + (time?.clock ?? 0);

/** `2027-03-05`, `2027-03-05T14:30` or `2027-03-05T14:30+01:00`. */
export const toIsoDateTime = ({ day, time }: DateValue): string => toIso(day) + (time?.text ?? '');

/** `14:30`, or `14:30:00` where there are seconds. */
export const toIsoTime = (clock: number, { unit }: Timing): string =>
  timeText(clock, unit < MINUTE ? 8 : 5);

/** Reads `9:30` or `09:30:15` as milliseconds after midnight. */
export function fromIsoTime(text: string): number | undefined {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)?$/.exec(text.trim());
  if (match) return Number(match[1]) * HOUR + Number(match[2]) * MINUTE + +(match[3] ?? 0) * 1000;
}

function dateOf(wall: Wall, instant: Instant, isInstant: boolean, timing: Timing): DateValue {
  const { zone, withOffset } = timing;
  const clock = timeOfDay(wall);
  // With an offset, a time that the clocks skip would read back as another time.
  const hasOffset = withOffset && (isInstant || zone.wallOf(instant) === wall);
  const offset = hasOffset ? offsetText(roundedOffsetAt(instant, zone)) : '';
  const text = `T${toIsoTime(clock, timing)}${offset}`;
  return {
    day: dayOfWall(wall),
    time: { clock, instant, text, keepsInstant: isInstant || hasOffset },
  };
}

/** The date at which the clocks show a time. A repeated time is the first, and 24:00 is on the next day. */
export function dateAt(day: Day, clock: number, timing: Timing): DateValue {
  const wall = day * MS_PER_DAY + clock - modulo(clock, timing.unit);
  return dateOf(wall, timing.zone.instantOf(wall), false, timing);
}

export function dateOfInstant(instant: Instant, timing: Timing): DateValue {
  const wall = timing.zone.wallOf(instant);
  const excess = modulo(wall, timing.unit);
  return dateOf(wall - excess, instant - excess, true, timing);
}

/** The same date as another timing holds it. Without one, only its day is left. */
export function retimed({ day, time }: DateValue, timing: Timing | undefined): DateValue {
  if (!time || !timing) return { day };
  return time.keepsInstant ? dateOfInstant(time.instant, timing) : dateAt(day, time.clock, timing);
}

/** Days and weeks keep the time on the clock, even if the clocks change in between. */
function fromNow(text: string, now: Instant, timing: Timing): DateValue | undefined {
  const [isRelative, count = 0, unit = 's'] = FROM_NOW.exec(text) ?? [];
  if (!isRelative) return;
  const { zone } = timing;
  const length = LENGTHS[unit as keyof typeof LENGTHS];
  const shift = Number(count) * length;
  if (Math.abs(shift) > LAST_DAY * MS_PER_DAY) return;
  const instant = length < MS_PER_DAY ? now + shift : zone.instantOf(zone.wallOf(now) + shift);
  return dateOfInstant(instant, timing);
}

function withTime(input: unknown, context: TimeContext, timing: Timing): DateValue | undefined {
  const text = typeof input === 'string' ? input.trim().toLowerCase() : '';
  if (text.startsWith('now')) return fromNow(text, context.now ?? Date.now(), timing);

  const [, relativeDay, clock = ''] = TODAY_AT.exec(text) ?? [];
  const day = readDay(relativeDay, context, () => undefined);
  if (day !== undefined) return dateAt(day, fromIsoTime(clock) ?? MS_PER_DAY, timing);

  const { stamp, zone } = writtenTimeOf(input) ?? {};
  if (stamp?.time && !zone && stamp.suffix.offset === undefined)
    return dateAt(dayOfWall(stamp.wall), timeOfDay(stamp.wall), timing);
  const time = readTime(input, timing.zone);
  return time && !time.isDay ? dateOfInstant(time.instant, timing) : undefined;
}

/** Reads a day input, and its time if it has one. Anything else gives `undefined` and a warning. */
export function readDateTime(
  input: unknown,
  context: TimeContext,
  timing: Timing,
  warn: Warn,
): DateValue | undefined {
  const date = withTime(input, context, timing);
  if (date && date.day >= FIRST_DAY && date.day <= LAST_DAY) return date;
  const day = readDay(input, context, warn, NOT_A_DATE_AND_TIME);
  return day === undefined ? day : { day };
}
