// Gives a time to the days that a user has chosen, typed or reached through a preset.
import type { TypedDate } from '../locale/parsing/parse-date-time.js';
import { dateAt, dateOfInstant, type DateValue } from '../time/date-time.js';
import { MS_PER_DAY, type Day } from '../time/day.js';
import { HOUR } from '../time/zone.js';
import type { TimeRules } from './open-times.js';
import type { ReadPreset } from './presets.js';
import { datesOf, selectionFrom, type Selection } from './selection.js';
import { DayTimes, checkTime, isTimed, type TimedRules } from './time-validation.js';

export type ChoosingRules = TimedRules & { defaultTime: readonly number[] };

/** The date, if the time is allowed on that day. With a `start`, it is the end of that range. */
function allowedAt(
  day: Day,
  clock: number | undefined,
  rules: TimedRules,
  start: DateValue | undefined,
): DateValue | undefined {
  const date = clock === undefined ? clock : dateAt(day, clock, rules.timing);
  return date && !checkTime(date, rules, start) ? date : undefined;
}

const atDefaultTime = (day: Day, rules: ChoosingRules, start?: DateValue): DateValue | undefined =>
  allowedAt(day, rules.defaultTime.at(start ? -1 : 0), rules, start);

/** Builds a selection date by date. A range's end is told its start. */
function mapDates(
  selection: Selection,
  map: (date: DateValue, start: DateValue | undefined, index: number) => DateValue,
): Selection {
  const dates: DateValue[] = [];
  datesOf(selection).forEach((date, index) => dates.push(map(date, dates[0], index)));
  return selectionFrom(selection.shape, dates);
}

/**
 * Gives newly chosen days the times that were chosen before, or else the default times.
 * `dropped` is an earlier time that is not allowed on its new day.
 */
export function carryTimes(
  chosen: Selection,
  before: Selection,
  clocks: readonly (number | undefined)[],
  rules: ChoosingRules,
): { selection: Selection; dropped: number | undefined } {
  let dropped: number | undefined;
  const selection = mapDates(chosen, ({ day }, start, index) => {
    const clock = clocks[index];
    if (clock === undefined) return atDefaultTime(day, rules, start) ?? { day };
    // An end that stays keeps its instant too, which matters where the clocks go back.
    const earlier = datesOf(before)[index];
    if (earlier?.day === day && earlier.time && !checkTime(earlier, rules, start)) return earlier;
    const date = allowedAt(day, clock, rules, start);
    if (!date) dropped ??= clock;
    return date ?? { day };
  });
  return { selection, dropped };
}

/** The date that typed text stands for. `2:30` is in the afternoon if only that is allowed. */
export function dateOfTyped(typed: TypedDate, rules: ChoosingRules, start?: DateValue): DateValue {
  const { day, clock, otherClock, offset } = typed;
  if (clock === undefined) return atDefaultTime(day, rules, start) ?? { day };
  if (offset !== undefined) return dateOfInstant(day * MS_PER_DAY + clock - offset, rules.timing);
  // A time that is only off the step, or taken, still shows which half of the day was meant.
  const isLikely = (each: number): boolean => {
    const error = checkTime(dateAt(day, each, rules.timing), rules, start)?.error;
    const { times } = rules.dayRules.on(day);
    if (error === 'unavailable') return each > (times?.[0] ?? 0) && each < (times?.at(-1) ?? 0);
    return !error || error === 'offStep' || error === 'noSuchTime';
  };
  const isOther = otherClock !== undefined && !isLikely(clock) && isLikely(otherClock);
  return dateAt(day, isOther ? otherClock : clock, rules.timing);
}

/**
 * What a preset chooses. A range of days runs from the first allowed time to the last, and a time
 * such as `now` moves onto the step.
 */
export function selectionOfPreset(
  { selection, isClamped }: ReadPreset,
  rules: TimeRules & { defaultTime: readonly number[] },
): Selection | undefined {
  if (!selection || !isTimed(rules)) return selection;
  return mapDates(selection, (date, start) => {
    const { day, time } = date;
    const times = new DayTimes(day, rules, start);
    const at = (clock: number | undefined): DateValue | undefined =>
      allowedAt(day, clock, rules, start);
    if (!time) {
      const edge = start ? times.from(MS_PER_DAY, -1) : times.from(0, 1);
      const whole = selection.shape === 'range' ? at(edge) : undefined;
      return atDefaultTime(day, rules, start) ?? whole ?? date;
    }
    const error = checkTime(date, rules, start)?.error;
    const isCut = isClamped && (error === 'tooEarly' || error === 'tooLate');
    if (error !== 'offStep' && !isCut) return date;
    // A range grows to the steps around it, and a single time moves on to the next one.
    const direction = selection.shape === 'range' && !start ? -1 : 1;
    return at(times.from(time.clock, direction) ?? times.from(time.clock, -direction)) ?? date;
  });
}

/** A time to show as an example. It is in the afternoon, to show the clock, and allowed if one is. */
export function exampleTimeOn(day: Day, rules: TimedRules): number {
  const usual = 14.5 * HOUR;
  const times = new DayTimes(day, rules, undefined, HOUR / 2);
  return times.from(usual, 1) ?? times.from(usual, -1) ?? usual;
}
