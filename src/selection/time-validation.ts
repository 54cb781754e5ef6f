import { dateAt, wallOf, type DateValue, type TimeOfDay, type Timing } from '../time/date-time.js';
import { MS_PER_DAY, ascending, type Day } from '../time/day.js';
import { openSpansOn, runsOn, timeFrom, type Run, type TimeRules } from './open-times.js';
import type { Problem } from './problem.js';
import { datesOf, type Selection } from './selection.js';

export type TimedRules = TimeRules & { timing: Timing };

export const isTimed = <Rules extends TimeRules>(rules: Rules): rules is Rules & TimedRules =>
  !!rules.timing;

/** Checks what does not depend on the hours or the step. */
function checkMoment(
  day: Day,
  { clock, instant }: TimeOfDay,
  { timing, earliest, latest }: TimedRules,
  start: DateValue | undefined,
): Problem | undefined {
  if (timing.zone.wallOf(instant) !== day * MS_PER_DAY + clock)
    return { error: 'noSuchTime', day, clock };
  if (earliest?.time && instant < earliest.time.instant)
    return { error: 'tooEarly', day: earliest.day, clock: earliest.time.clock };
  if (latest?.time && instant > latest.time.instant)
    return { error: 'tooLate', day: latest.day, clock: latest.time.clock };
  if (start?.time && instant < start.time.instant) return { error: 'endBeforeStart', day, clock };
}

/** The times that can be chosen on one day. With a `start`, they are for the end of that range. */
export class DayTimes {
  readonly #day: Day;
  readonly #rules: TimedRules;
  readonly #start: DateValue | undefined;
  readonly #runs: Run[];

  /** `usualStep` counts where there is no `time-step`. */
  constructor(day: Day, rules: TimedRules, start?: DateValue, usualStep = rules.timing.unit) {
    this.#day = day;
    this.#rules = rules;
    this.#start = start;
    this.#runs = runsOn(day, !!start, usualStep, rules);
  }

  /** The first allowed time from `clock` on, or with a negative direction the last up to it. */
  from(clock: number, direction: number): number | undefined {
    let found = timeFrom(this.#runs, this.#withinBounds(clock, direction), direction);
    while (found !== undefined) {
      const error = this.#errorAt(found);
      if (!error) return found;
      const isPast = direction > 0 ? error === 'tooLate' : error !== 'tooLate';
      if (isPast && error !== 'noSuchTime') return;
      found = timeFrom(this.#runs, found + direction, direction);
    }
  }

  /** Every allowed time, in order. */
  list(): number[] {
    const clocks = new Set<number>();
    for (const { first, last, step } of this.#runs)
      for (let clock = first; clock <= last; clock += step) clocks.add(clock);
    return [...clocks].filter((clock) => !this.#errorAt(clock)).sort(ascending);
  }

  /** The allowed times on either side of one, or the two nearest on the side that has any. */
  nearestTo(clock: number): number[] {
    const [before, after] = [this.from(clock, -1), this.from(clock, 1)];
    const pair = [
      before !== undefined && after === undefined ? this.from(before - 1, -1) : undefined,
      before,
      after,
      after !== undefined && before === undefined ? this.from(after + 1, 1) : undefined,
    ];
    return pair.filter((each) => each !== undefined);
  }

  /** Checks a time against the hours, the step and the availability. */
  checkOffer(clock: number): Problem | undefined {
    const day = this.#day;
    const { dayRules } = this.#rules;
    if (dayRules.isLoading(day) || timeFrom(this.#runs, clock, 1) === clock) return;
    if (dayRules.on(day).times) return { error: 'unavailable', day, clock };
    const hours = openSpansOn(day, this.#rules);
    return hours.some(({ start, end }) => clock >= start && clock < end)
      ? { error: 'offStep', day, clock, nearest: this.nearestTo(clock) }
      : { error: 'outsideHours', day, clock, hours };
  }

  #errorAt(clock: number): Problem['error'] | undefined {
    const { day, time } = dateAt(this.#day, clock, this.#rules.timing);
    return time && checkMoment(day, time, this.#rules, this.#start)?.error;
  }

  /** Skips the times that a bound rules out, so that a search need not try each of them. */
  #withinBounds(clock: number, direction: number): number {
    const { earliest, latest } = this.#rules;
    const clocks = (direction > 0 ? [earliest, this.#start] : [latest]).flatMap((bound) =>
      bound?.time ? wallOf(bound) - this.#day * MS_PER_DAY : [],
    );
    return direction > 0 ? Math.max(clock, ...clocks) : Math.min(clock, ...clocks);
  }
}

/** Checks the time of a date, if it has one. With a `start`, the date is the end of that range. */
export const checkTime = (
  { day, time }: DateValue,
  rules: TimedRules,
  start?: DateValue,
): Problem | undefined =>
  time &&
  (checkMoment(day, time, rules, start) ?? new DayTimes(day, rules, start).checkOffer(time.clock));

const sideOf = ({ shape }: Selection, index: number): NonNullable<Problem['side']> =>
  shape === 'range' ? (index ? 'end' : 'start') : 'only';

/** Checks the times that a selection has. */
export function checkTimes(selection: Selection, rules: TimeRules): Problem | undefined {
  if (!isTimed(rules)) return;
  const dates = datesOf(selection);
  for (const [index, date] of dates.entries()) {
    const problem = checkTime(date, rules, index ? dates[0] : undefined);
    if (problem) return { ...problem, side: sideOf(selection, index) };
  }
}

export function checkForMissingTime(selection: Selection, rules: TimeRules): Problem | undefined {
  const index = rules.timing ? datesOf(selection).findIndex(({ time }) => !time) : -1;
  if (index >= 0) return { error: 'timeMissing', side: sideOf(selection, index) };
}
