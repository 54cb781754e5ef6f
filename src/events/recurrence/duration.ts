import { MS_PER_DAY } from '../../time/day.js';
import { HOUR, MINUTE, type Instant, type Zone } from '../../time/zone.js';

/** A length in milliseconds. The two parts differ only where the clocks change. */
export interface Duration {
  /** The part that is counted on the wall clock, as RFC 5545 counts days and weeks. */
  nominal: number;
  /** The part that is counted as time passes. */
  exact: number;
}

const WEEK = 7 * MS_PER_DAY;
const UNITS = new Map([
  ['week', WEEK],
  ['day', MS_PER_DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
  ['second', 1000],
  ['millisecond', 1],
  ['ms', 1],
]);

/** Some exporters put the T too early, or leave it out. */
const ISO = /^([+-])?P(?=.*\d)T?(?:(\d+)W)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/i;
const CLOCK = /^(?:(\d+)\.)?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

const LONGEST = 10_000 * 366 * MS_PER_DAY;

export const totalOf = ({ nominal, exact }: Duration): number => nominal + exact;

export const endAfter = (start: Instant, { nominal, exact }: Duration, zone: Zone): Instant =>
  Math.max(start, (nominal ? zone.instantOf(zone.wallOf(start) + nominal) : start) + exact);

/** Reads `P1DT2H`. The result may be negative. */
export function parseDuration(text: string): Duration | undefined {
  const match = ISO.exec(text.trim());
  // In ISO 8601, `P1M` is a month, which has no fixed length.
  if (!match || /P\d+M/i.test(text)) return;
  const part = (index: number, unit: number): number =>
    Number(match[index] ?? 0) * (match[1] === '-' ? -unit : unit);
  const nominal = part(2, WEEK) + part(3, MS_PER_DAY);
  const exact = part(4, HOUR) + part(5, MINUTE) + part(6, 1000);
  return Math.abs(nominal + exact) < LONGEST ? { nominal, exact } : undefined;
}

function parseClock(text: string): Duration | undefined {
  const [, days = 0, hours, minutes, seconds = 0] = CLOCK.exec(text.trim()) ?? [];
  const exact = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  return hours ? { nominal: Number(days) * MS_PER_DAY, exact } : undefined;
}

function sumOfUnits(input: object): Duration {
  const sum = { nominal: 0, exact: 0 };
  for (const [name, count] of Object.entries(input)) {
    const unit = UNITS.get(name) ?? UNITS.get(name.slice(0, -1)) ?? NaN;
    if (count) sum[unit >= MS_PER_DAY ? 'nominal' : 'exact'] += Number(count) * unit;
  }
  return sum;
}

/** Reads any `DurationInput`. A number below 1000 was hardly meant as milliseconds. */
export function readDuration(input: unknown): Duration | undefined {
  let duration: Duration | undefined;
  if (typeof input === 'string') duration = parseClock(input) ?? parseDuration(input);
  else if (typeof input === 'object' && input) duration = sumOfUnits(input);
  else if (typeof input === 'number' && (!input || input >= 1000))
    duration = { nominal: 0, exact: input };
  return duration && totalOf(duration) >= 0 && totalOf(duration) < LONGEST ? duration : undefined;
}

const fieldsOfTime = (time: number) => ({
  hours: Math.floor(time / HOUR),
  minutes: Math.floor(time / MINUTE) % 60,
  seconds: Math.floor(time / 1000) % 60,
});

/** `P1DT2H30M` */
export function durationText({ nominal, exact }: Duration): string {
  const days = Math.floor(nominal / MS_PER_DAY);
  const { hours, minutes, seconds } = fieldsOfTime(exact + (nominal % MS_PER_DAY));
  const time =
    (hours ? `${hours}H` : '') +
    (minutes || (hours && seconds) ? `${minutes}M` : '') +
    (seconds ? `${seconds}S` : '');
  return `P${days ? `${days}D` : ''}${time || !days ? `T${time || '0S'}` : ''}`;
}

/** Writes a duration in the form of `model`, an earlier input. */
export function writeDuration(duration: Duration, model: unknown): unknown {
  if (typeof model === 'number') return totalOf(duration);
  if (typeof model === 'string' && /p/i.test(model)) return durationText(duration);
  if ((typeof model === 'object' && model) || (duration.nominal && model == null)) {
    const fields = { days: duration.nominal / MS_PER_DAY, ...fieldsOfTime(duration.exact) };
    return Object.fromEntries(Object.entries(fields).filter(([, count]) => count));
  }
  const { hours, minutes, seconds } = fieldsOfTime(totalOf(duration));
  const hasSeconds = seconds || (typeof model === 'string' && /:.*:/.test(model));
  const fields = hasSeconds ? [hours, minutes, seconds] : [hours, minutes];
  return fields.map((field) => String(field).padStart(2, '0')).join(':');
}
