import { LAST_DAY, MS_PER_DAY } from '../../time/day.js';
import { dayOfWall, type Instant, type Wall, type Zone } from '../../time/zone.js';
import { Pattern } from './pattern.js';
import { isWithinDays, type Rule } from './rule.js';

export const LAST_WALL = (LAST_DAY + 1) * MS_PER_DAY - 1;

/** The Gregorian calendar repeats after 400 years, so a rule that has not matched by then never will. */
export const CYCLE_DAYS = 146_097;

/** Where a series begins. */
export interface Origin {
  /** The zone whose clock the series follows. For whole days, it is UTC. */
  zone: Zone;
  allDay: boolean;
  start: Wall;
  /**
   * Whether `start` is an occurrence even if no rule gives it, as RFC 5545 says. In FullCalendar's
   * forms, it is only where the rule begins.
   */
  includesStart: boolean;
}

/** The last instant that a rule's `UNTIL` allows. A date includes the whole of its day. */
export function untilOf({ until }: Rule, zone: Zone): Instant {
  if (!until) return Infinity;
  if (until.form === 'date') return zone.instantOf(until.wall + MS_PER_DAY) - 1;
  return (until.form === 'utc' ? until.wall : zone.instantOf(until.wall)) + 999;
}

/** The offsets of the day before and the day after. Any instant nearby has one of the two. */
const offsetsAround = (instant: Instant, zone: Zone): number[] => [
  zone.offsetAt(instant - MS_PER_DAY),
  zone.offsetAt(instant + MS_PER_DAY),
];

/** A rule's pattern, from the start of its series to its `UNTIL` or `COUNT`. */
export class RuleDates {
  readonly rule: Rule;
  readonly pattern: Pattern;
  readonly until: Instant;
  /** How many times the pattern may give. A start that it does not give uses up one of `COUNT`. */
  readonly count: number;
  readonly #origin: Origin;
  /** The time at which `COUNT` runs out, once it has been found. */
  #last: Wall | undefined;
  #searchedDay = -Infinity;

  constructor(rule: Rule, origin: Origin) {
    this.rule = rule;
    this.#origin = origin;
    this.pattern = new Pattern(rule, origin.start);
    this.until = untilOf(rule, origin.zone);
    const isStartExtra = !!rule.count && origin.includesStart && !this.pattern.has(origin.start);
    this.count = (rule.count ?? Infinity) - Number(isStartExtra);
  }

  get canMatch(): boolean {
    const { start } = this.#origin;
    return this.pattern.nth(start, 1, dayOfWall(start) + CYCLE_DAYS) !== undefined;
  }

  /** The first wall time at or after `from`. */
  next(from: Wall): Wall | undefined {
    const start = Math.max(from, this.#origin.start);
    const wall = this.pattern.nth(start, 1, dayOfWall(start) + CYCLE_DAYS);
    return wall !== undefined && this.has(wall) ? wall : undefined;
  }

  has(wall: Wall): boolean {
    const { start, zone } = this.#origin;
    if (wall < start || !this.pattern.has(wall)) return false;
    return wall <= this.#endBy(wall) && zone.instantOf(wall) <= this.until;
  }

  /** The instants from `from` to `to`, both included. It stops soon after it has `limit` of them. */
  between(from: Instant, to: Instant, limit: number): Instant[] {
    const { start, zone } = this.#origin;
    const end = Math.min(to, this.until, LAST_WALL + MS_PER_DAY);
    if (end < from || end < start - MS_PER_DAY) return [];
    const earliest = Math.max(from, start - MS_PER_DAY);
    const [early, late] = [offsetsAround(earliest, zone), offsetsAround(end, zone)];
    const first = Math.max(start, earliest + Math.min(...early));
    const last = this.#endBy(Math.min(end + Math.max(...late), LAST_WALL));
    // Where the clocks change, some wall times at each end lie outside the range.
    const spare = (Math.max(...early) - Math.min(...early)) / 500;
    return this.pattern
      .between(first, last, limit + spare)
      .map((wall) => zone.instantOf(wall))
      .filter((instant) => instant >= from && instant <= end);
  }

  /** Whether the range surely has more than `limit` times. It finds that out without listing them. */
  exceeds(from: Instant, to: Instant, limit: number): boolean {
    const { start, zone } = this.#origin;
    const end = Math.min(to, this.until, LAST_WALL) - MS_PER_DAY;
    const first = Math.max(start, from + MS_PER_DAY);
    if (!isWithinDays(this.rule) || end <= first || this.count <= limit) return false;
    const beyond = this.pattern.nth(first, 2 * limit, dayOfWall(end));
    return beyond !== undefined && beyond < this.#endBy(zone.wallOf(end));
  }

  /** The earlier of `wall` and the time at which `COUNT` runs out. */
  #endBy(wall: Wall): Wall {
    if (!this.count) return -Infinity;
    if (this.count < Infinity && this.#last === undefined && dayOfWall(wall) > this.#searchedDay) {
      // Looking well ahead spares a new search for each page.
      this.#searchedDay = dayOfWall(wall) + 366;
      this.#last = this.pattern.nth(this.#origin.start, this.count, this.#searchedDay);
    }
    return Math.min(wall, this.#last ?? Infinity);
  }
}
