import { tzOffset } from '@date-fns/tz/tzOffset';
import { MS_PER_DAY, type Day } from './day.js';
import { memo } from './memo.js';

/** Milliseconds since 1970-01-01T00:00Z. */
export type Instant = number;

/** What a clock on the wall shows, in milliseconds since it showed 1970-01-01T00:00. */
export type Wall = number;

export const MINUTE = 6e4;
export const HOUR = 36e5;

export const dayOfWall = (wall: Wall): Day => Math.floor(wall / MS_PER_DAY);

export const timeOfDay = (wall: Wall): number => wall - dayOfWall(wall) * MS_PER_DAY;

/** Converts between instants and one time zone's wall times. */
export class Zone {
  /** How far the wall clock is ahead of UTC, in milliseconds. */
  readonly offsetAt: (instant: Instant) => number;

  constructor(offsetAt: (instant: Instant) => number) {
    this.offsetAt = offsetAt;
  }

  wallOf(instant: Instant): Wall {
    return instant + this.offsetAt(instant);
  }

  dayOf(instant: Instant): Day {
    return dayOfWall(this.wallOf(instant));
  }

  /** A skipped time moves forward, and a repeated one is the first, as in `Temporal`. */
  instantOf(wall: Wall): Instant {
    const byOldOffset = wall - this.offsetAt(wall - MS_PER_DAY);
    if (this.wallOf(byOldOffset) === wall) return byOldOffset;
    const byNewOffset = wall - this.offsetAt(wall + MS_PER_DAY);
    return this.wallOf(byNewOffset) === wall ? byNewOffset : byOldOffset;
  }

  startOf(day: Day): Instant {
    return this.instantOf(day * MS_PER_DAY);
  }

  /** Whether the clocks jump over this time. */
  skips(wall: Wall): boolean {
    return this.wallOf(this.instantOf(wall)) !== wall;
  }

  /** Whether the clocks show this time twice. */
  repeats(wall: Wall): boolean {
    const byNewOffset = wall - this.offsetAt(wall + MS_PER_DAY);
    return byNewOffset !== this.instantOf(wall) && this.wallOf(byNewOffset) === wall;
  }
}

const offsetFormat = memo(
  (timeZone: string) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
);

/** No zone has changed its clocks twice within this time. */
const BLOCK = 3 * MS_PER_DAY;

/** `Intl` is slow, so it is asked once for each block, and more often only where the clocks change. */
function cachedOffsets(name: string): (instant: Instant) => number {
  const ask = (instant: Instant): number => {
    const length = Math.round(tzOffset(name, new Date(instant)) * 60) * 1000;
    // `tzOffset` loses the sign of an offset under an hour, such as Monrovia's -00:44:30.
    if (!length || Math.abs(length) >= HOUR) return length;
    return Math.abs(length) * (/[-−]/.test(offsetFormat(name).format(instant)) ? -1 : 1);
  };
  const atStartOf = memo((block: number) => ask(block * BLOCK));
  const changeIn = memo((block: number): Instant => {
    let before = block * BLOCK;
    let after = before + BLOCK;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (ask(middle) === atStartOf(block)) before = middle;
      else after = middle;
    }
    return after;
  });
  return (instant) => {
    const block = Math.floor(instant / BLOCK);
    const early = atStartOf(block);
    const late = atStartOf(block + 1);
    return early === late || instant < changeIn(block) ? early : late;
  };
}

/** Not cached: it is fast, and a machine that travels changes its zone. */
const localOffset = (instant: Instant): number =>
  Math.round(new Date(instant).getTimezoneOffset() * -MINUTE);

/** A zone whose clocks never change. */
export const fixedZone = memo((offset: number) => new Zone(() => offset), 1000);

export const UTC = /* @__PURE__ */ new Zone(() => 0);

/** The zone of an IANA name, by default the machine's. */
export const zoneFor = memo(
  (name: string | undefined) => new Zone(name ? cachedOffsets(name) : localOffset),
);
