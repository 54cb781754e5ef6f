// Servers and date libraries often store a whole day as a time: a midnight in some zone, or 23:59:59.
import { kindOf } from '../inputs/kind-of.js';
import { readDay, type Clock } from '../time/day-input.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, toIso, type Day } from '../time/day.js';
import {
  isLibraryTime,
  readTime,
  writeTime,
  writtenTimeOf,
  type FeedTime,
} from '../time/time-input.js';
import { MINUTE, UTC, dayOfWall, timeOfDay, zoneFor, type Wall, type Zone } from '../time/zone.js';

/** What gives an event's times their meaning. */
export interface TimeContext extends Clock {
  zone: Zone;
}

/** A time input that is taken for a whole day. */
export interface DayReading {
  day: Day;
  /** The time of day that came with it. */
  time: number;
  /** The zone in which it is that day and time. */
  zone: Zone;
}

export const isEndOfDay = (time: number): boolean => time >= MS_PER_DAY - MINUTE;

const isEdgeOfDay = (wall: Wall): boolean => !timeOfDay(wall) || isEndOfDay(timeOfDay(wall));

const readingOf = (wall: Wall, zone: Zone): DayReading => ({
  day: dayOfWall(wall),
  time: timeOfDay(wall),
  zone,
});

function read(input: unknown, context: TimeContext): DayReading | undefined {
  const written = writtenTimeOf(input);
  // Text means the date that it shows, unless it is in UTC, where it may be a local midnight.
  if (written && (written.stamp.suffix.offset !== 0 || isLibraryTime(input)))
    return readingOf(written.stamp.wall, written.zone ?? UTC);
  if (written && !written.stamp.time) return readingOf(written.stamp.wall, UTC);

  const instant = readTime(input, context.zone)?.instant;
  const isMoment = typeof (input as { year?: unknown } | null)?.year === 'function';
  if (instant === undefined || isMoment) {
    // `today+1`, a month, or a Day.js or Moment object, which knows its own day.
    const isDay = typeof input === 'string' ? /^\s*today/i.test(input) : typeof input === 'object';
    const day = isDay ? readDay(input, context, () => undefined) : undefined;
    if (day === undefined) return;
    const zone = zoneFor(undefined);
    const walls = instant === undefined ? [] : [instant, zone.wallOf(instant)];
    const isLast = walls.some((wall) => dayOfWall(wall) === day && isEndOfDay(timeOfDay(wall)));
    return { day, time: isLast ? MS_PER_DAY - 1 : 0, zone };
  }
  const usual = kindOf(input) === 'Date' ? zoneFor(undefined) : context.zone;
  // In London's winter, a local midnight is also one in UTC. Only text says which was meant.
  const zones = written ? [UTC, usual] : [usual, UTC, context.zone];
  const zone = zones.find((each) => isEdgeOfDay(each.wallOf(instant)));
  return readingOf((zone ?? usual).wallOf(instant), zone ?? usual);
}

export function readWholeDay(input: unknown, context: TimeContext): DayReading | undefined {
  const reading = read(input, context);
  return reading && reading.day >= FIRST_DAY && reading.day <= LAST_DAY ? reading : undefined;
}

/** Writes a day in the form of `model`, an earlier input, if that reads back as the same day. */
export function writeWholeDay(day: Day, model: unknown, context: TimeContext): FeedTime {
  const reading = readWholeDay(model, context);
  const time = readTime(model, context.zone);
  // As a `Date`, a `Temporal.PlainDate` would turn its event into a timed one.
  if (!reading || !time || (time.isDay && isLibraryTime(model))) return toIso(day);
  const zone = isLibraryTime(model) ? zoneFor(undefined) : reading.zone;
  const form = writeTime(zone.instantOf(day * MS_PER_DAY + reading.time), model, zone);
  return readWholeDay(form, context)?.day === day ? form : toIso(day);
}
