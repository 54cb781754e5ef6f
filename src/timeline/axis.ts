import type { Interval } from '../events/placement.js';
import { NO_DAYS, type DaySet } from '../selection/day-set.js';
import { clamp, type Day } from '../time/day.js';
import type { Instant, Zone } from '../time/zone.js';

/** A place on an axis, in milliseconds. */
export type Position = number;

/** How many days from its origin an axis hides any. A Matcher may hide every day. */
const REACH = 25_000;

/** Real time, with the hidden days taken out. With none, a position is its instant. */
export class Axis {
  readonly zone: Zone;
  readonly hidden: DaySet;
  readonly origin: Day;
  /** For each day from the origin on, and from it back, the time that is hidden between the two. */
  readonly #later = [0];
  readonly #earlier = [0];

  constructor(zone: Zone, hidden: DaySet, origin: Day) {
    this.zone = zone;
    this.hidden = hidden;
    this.origin = origin;
  }

  positionOf(instant: Instant): Position {
    if (this.hidden === NO_DAYS) return instant;
    const day = this.zone.dayOf(instant);
    const lost = this.#lostBefore(day);
    return (lost === this.#lostBefore(day + 1) ? instant : this.zone.startOf(day)) - lost;
  }

  /** Where hidden days were taken out, it gives the instant after them. */
  instantAt(position: Position): Instant {
    if (this.hidden === NO_DAYS) return position;
    const { zone } = this;
    const startOf = (day: Day): Position => zone.startOf(day) - this.#lostBefore(day);
    let day = zone.dayOf(position);
    while (startOf(day) > position) day--;
    while (startOf(day + 1) <= position) day++;
    return position + this.#lostBefore(day);
  }

  lengthOf({ start, end }: Interval): number {
    return this.positionOf(end) - this.positionOf(start);
  }

  /** The instant that lies a length of shown time further on. */
  advance(instant: Instant, length: number): Instant {
    return this.instantAt(this.positionOf(instant) + length);
  }

  #lostBefore(day: Day): number {
    const { zone, origin } = this;
    const count = clamp(day - origin, -REACH, REACH);
    const sums = count < 0 ? this.#earlier : this.#later;
    for (let known = sums.length; known <= Math.abs(count); known++) {
      const next = count < 0 ? origin - known : origin + known - 1;
      const length = this.hidden.has(next) ? zone.startOf(next + 1) - zone.startOf(next) : 0;
      sums.push((sums[known - 1] as number) + length * Math.sign(count));
    }
    return sums[Math.abs(count)] as number;
  }
}
