import { MS_PER_DAY } from '../../time/day.js';
import { HOUR, type Instant, type Wall } from '../../time/zone.js';
import type { Interval } from '../placement.js';
import { endAfter, type Duration } from './duration.js';
import { CYCLE_DAYS, RuleDates, type Origin } from './rule-dates.js';
import { distinct, isWithinDays, type Rule } from './rule.js';

export type Fields = Partial<Record<string, unknown>>;

/** When an occurrence is. Whole days begin and end at midnight in UTC, so no zone can move them. */
export interface EventTimes extends Interval {
  allDay: boolean;
}

export interface Override {
  /** Everything that it changes other than the times. */
  fields: Fields;
  times: EventTimes | undefined;
}

/**
 * When a series happens, whatever form it was written in. An occurrence's id is the instant of its
 * original start.
 */
export interface Recurrence extends Origin {
  duration: Duration;
  rules: readonly Rule[];
  exrules: readonly Rule[];
  rdates: readonly Instant[];
  exdates: readonly Instant[];
  overrides: ReadonlyMap<Instant, Override>;
}

/** RFC 5545 advises against a second rule, and no calendar writes more than a few. */
const MAX_RULES = 20;

/** How many times a search for the next occurrence looks at in each of its steps. */
const SEARCH_LIMIT = 5000;

export const isSameTimes = (a: EventTimes, b: EventTimes): boolean =>
  a.start === b.start && a.end === b.end && a.allDay === b.allDay;

/** The times of an occurrence before any override. */
export const originalTimes = (id: Instant, { duration, zone, allDay }: Recurrence): EventTimes => ({
  start: id,
  end: endAfter(id, duration, zone),
  allDay,
});

/** The ids of a series' occurrences: its start, rules and extra dates, less its exceptions. */
export class RecurrenceSet {
  readonly rules: readonly RuleDates[];
  readonly #recurrence: Recurrence;
  readonly #exrules: readonly RuleDates[];
  readonly #dates: ReadonlySet<Instant>;
  readonly #exdates: ReadonlySet<Instant>;

  constructor(recurrence: Recurrence) {
    const { zone, allDay, start, includesStart, rules, exrules, rdates } = recurrence;
    this.#recurrence = recurrence;
    this.rules = rules.map((rule) => new RuleDates(rule, recurrence));
    this.#exrules = exrules.map(
      (rule) => new RuleDates(rule, { zone, allDay, start, includesStart: false }),
    );
    const first = zone.instantOf(start);
    // Calendars delete a whole series by giving it an UNTIL before its start.
    const hasBegun = !rules.length || this.rules.some(({ until }) => until >= first);
    this.#dates = new Set(includesStart && hasBegun ? [first, ...rdates] : rdates);
    this.#exdates = new Set(recurrence.exdates);
  }

  /** What makes the series unusable, as words that follow its name. */
  get problem(): string | undefined {
    const { allDay, rules, exrules } = this.#recurrence;
    if (rules.length + exrules.length > MAX_RULES) return `has more than ${MAX_RULES} rules`;
    if (allDay && rules.some(isWithinDays))
      return 'repeats within a day, but its start has no time of day';
    if (!this.rules.every((rule) => rule.canMatch)) return 'has a rule that never matches a date';
  }

  has(id: Instant): boolean {
    if (this.#isExcluded(id)) return false;
    const wall = this.wallOf(id);
    if (this.#dates.has(id)) return true;
    return (
      this.#recurrence.zone.instantOf(wall) === id && this.rules.some((each) => each.has(wall))
    );
  }

  /** The wall time that a rule gave. It is not what the clock shows if the clocks skipped it. */
  wallOf(id: Instant): Wall {
    const { zone, start } = this.#recurrence;
    const [shown, skipped] = [zone.wallOf(id), id + zone.offsetAt(id - MS_PER_DAY)];
    if (skipped >= shown || zone.instantOf(skipped) !== id) return shown;
    const isGiven = (wall: Wall) => wall === start || this.rules.some((rule) => rule.has(wall));
    return isGiven(skipped) ? skipped : shown;
  }

  /** The ids from `from` to `to`, both included, in order. Beyond `limit`, it gives `undefined`. */
  between(from: Instant, to: Instant, limit: number): Instant[] | undefined {
    const room = limit + this.#exdates.size;
    if (this.rules.some((rule) => rule.exceeds(from, to, room))) return;
    const given = this.#given(from, to, room + 1);
    if (given.length > room) return;
    const ids = this.#kept(given);
    return ids.length > limit ? undefined : ids;
  }

  /** The first id at or after `from`. */
  next(from: Instant): Instant | undefined {
    const { zone, start } = this.#recurrence;
    let first = zone.instantOf(start);
    for (const date of this.#dates) first = Math.min(first, date);
    const origin = Math.max(from, first);
    return this.#search((near, far) => this.#found(origin + near, origin + far)[0]);
  }

  /** The last id before `before`. */
  previous(before: Instant): Instant | undefined {
    return this.#search((near, far) => this.#found(before - far, before - near - 1).at(-1));
  }

  /** Looks ever further away, so that a near answer is cheap. */
  #search(look: (near: number, far: number) => Instant | undefined): Instant | undefined {
    for (let near = 0, far = HOUR; near < CYCLE_DAYS * MS_PER_DAY; near = far, far *= 2) {
      const id = look(near, far);
      if (id !== undefined) return id;
    }
  }

  #found(from: Instant, to: Instant): Instant[] {
    return this.#kept(this.#given(from, to, SEARCH_LIMIT + this.#exdates.size));
  }

  #given(from: Instant, to: Instant, limit: number): Instant[] {
    const ids = this.rules.flatMap((rule) => rule.between(from, to, limit));
    for (const date of this.#dates) if (date >= from && date <= to) ids.push(date);
    return ids;
  }

  #kept(ids: Instant[]): Instant[] {
    return (ids.length > 1 ? distinct(ids) : ids).filter((id) => !this.#isExcluded(id));
  }

  #isExcluded(id: Instant): boolean {
    return this.#exdates.has(id) || this.#exrules.some((rule) => rule.has(this.wallOf(id)));
  }
}
