// Which times of a day a rule gives.
import { MS_PER_DAY, modulo, type Day } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { HOUR, MINUTE, timeOfDay, type Wall } from '../../time/zone.js';
import { distinct, type Rule } from './rule.js';

/** Milliseconds after midnight, in order. */
export type Times = readonly number[];

export const TIME_PARTS = [
  { name: 'byhour', unit: HOUR, count: 24 },
  { name: 'byminute', unit: MINUTE, count: 60 },
  { name: 'bysecond', unit: 1000, count: 60 },
] as const;

const UNITS: Partial<Record<Rule['freq'], number>> = {
  HOURLY: HOUR,
  MINUTELY: MINUTE,
  SECONDLY: 1000,
};

/** How many of the times are earlier than `time`. */
export function countBefore(times: Times, time: number): number {
  let low = 0;
  for (let high = times.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((times[middle] as number) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The time from one period of a rule to the next, if its frequency is shorter than a day. */
export const stepOf = (rule: Rule): number => (UNITS[rule.freq] ?? 0) * (rule.interval ?? 1);

/** The indexes that `BYSETPOS` picks from a list of this length, in order. */
export const pickedIndexes = (positions: readonly number[], length: number): number[] =>
  distinct(positions.map((position) => (position < 0 ? length + position : position - 1))).filter(
    (index) => index >= 0 && index < length,
  );

/** The times within one period. A part that is finer than the frequency multiplies them. */
function timesInPeriod(rule: Rule, startTime: number): number[] {
  let times = [startTime % 1000];
  for (const { name, unit, count } of TIME_PARTS) {
    if (unit >= (UNITS[rule.freq] ?? MS_PER_DAY)) continue;
    const values = rule[name]?.filter((value) => value < count) ?? [
      Math.floor(startTime / unit) % count,
    ];
    times = times.flatMap((time) => values.map((value) => time + value * unit));
  }
  if (!rule.bysetpos || !stepOf(rule)) return times;
  return pickedIndexes(rule.bysetpos, times.length).map((index) => times[index] as number);
}

/** `first` is when the day's first period begins. The other parts only limit the periods. */
function timesOfDay(rule: Rule, startTime: number, first: number): Times {
  const inPeriod = timesInPeriod(rule, startTime);
  const step = stepOf(rule);
  if (!step) return inPeriod;
  const limits = TIME_PARTS.filter(
    ({ name, unit }) => rule[name] && unit >= (UNITS[rule.freq] ?? 0),
  );
  const times = [];
  for (let period = first; period < MS_PER_DAY; period += step)
    if (
      limits.every(({ name, unit, count }) =>
        rule[name]?.includes(Math.floor(period / unit) % count),
      )
    )
      for (const time of inPeriod) times.push(period + time);
  return times;
}

/** A list may hold 86,400 times, so rules share their lists, and only some are kept. */
const sharedTimes = memo(
  (key: string) => timesOfDay(...(JSON.parse(key) as Parameters<typeof timesOfDay>)),
  200,
);

/** When the first period of a rule with a `stepOf` begins, counted from a day's midnight. */
export const phaseOn = (day: Day, rule: Rule, start: Wall): number =>
  modulo(start - modulo(start, UNITS[rule.freq] ?? 1) - day * MS_PER_DAY, stepOf(rule));

/** Makes the function that gives a rule's times on any day that the rule allows. */
export function timesOfRule(rule: Rule, start: Wall): (day: Day) => Times {
  const { freq, interval, byhour, byminute, bysecond, bysetpos } = rule;
  if (!stepOf(rule) && !byhour && !byminute && !bysecond) {
    const times = [timeOfDay(start)];
    return () => times;
  }
  const parts = JSON.stringify({ freq, interval, byhour, byminute, bysecond, bysetpos });
  return (day) => {
    const first = stepOf(rule) && phaseOn(day, rule, start);
    return first < MS_PER_DAY ? sharedTimes(`[${parts},${timeOfDay(start)},${first}]`) : [];
  };
}
