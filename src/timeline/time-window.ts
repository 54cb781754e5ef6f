import { shownDay } from '../board/days.js';
import type { Interval } from '../events/placement.js';
import type { Settings } from '../inputs/settings.js';
import { MS_PER_DAY, clamp } from '../time/day.js';
import { MINUTE, dayOfWall, timeOfDay, type Instant, type Wall } from '../time/zone.js';
import { Axis } from './axis.js';
import type { TimelineOptions } from './timeline-properties.js';
import { DAY, PAGES, WEEK, type HeaderUnit } from './header-units.js';

/** How many days the view may go from the origin of its axis. */
const DRIFT = 2000;

const toSeconds = (instant: Instant): Instant => Math.round(instant / 1000) * 1000;

export const isSameInterval = (a: Interval, b: Interval | undefined): boolean =>
  a.start === b?.start && a.end === b.end;

/** The time in view, and the ways to change it. It knows nothing of pixels. */
export class TimeWindow {
  /** Where the user has gone since the app last set `start` or `end`. */
  #chosen: Interval | undefined;
  /** The length to keep in view if the app sets `start` alone. */
  #length: number | undefined;
  #lastSet = 'end';
  #known: { options: TimelineOptions; range: Interval } | undefined;
  #axis: Axis | undefined;
  #activeRange: Interval | undefined;
  readonly #settings: Settings<TimelineOptions>;
  readonly #redraw: () => void;

  constructor(settings: Settings<TimelineOptions>, redraw: () => void) {
    this.#settings = settings;
    this.#redraw = redraw;
  }

  get #options(): TimelineOptions {
    return this.#settings.options;
  }

  get axis(): Axis {
    return this.#axisNear(this.range.start);
  }

  get bounds(): Interval {
    const { zone, min, max } = this.#options;
    return { start: zone.startOf(min), end: zone.startOf(Math.max(min, max) + 1) };
  }

  get range(): Interval {
    const options = this.#options;
    if (this.#known?.options !== options)
      this.#known = { options, range: this.#allowed(this.#chosen ?? this.#given()) };
    return this.#known.range;
  }

  /** The length of the time in view, without its hidden days. */
  get length(): number {
    return this.axis.lengthOf(this.range);
  }

  /** Whole days around the view. They stay the same until the view nears an end, or is far shorter. */
  get activeRange(): Interval {
    const { axis, bounds } = this;
    const old = this.#activeRange;
    const near = this.widened(0.3);
    const fits =
      old &&
      old.start <= near.start &&
      near.end <= old.end &&
      bounds.start <= old.start &&
      old.end <= bounds.end &&
      axis.lengthOf(old) < 8 * this.length + 3 * MS_PER_DAY;
    if (fits) return old;
    const { start, end } = this.widened(1);
    const options = this.#options;
    return (this.#activeRange = {
      start: DAY.around(start, options).start,
      end: DAY.around(end - 1, options).end,
    });
  }

  /** The view with a share of its length added at each end, within the bounds. */
  widened(share: number): Interval {
    const { axis, range, bounds } = this;
    const length = Math.round(share * this.length);
    return {
      start: Math.max(bounds.start, axis.advance(range.start, -length)),
      end: Math.min(bounds.end, axis.advance(range.end, length)),
    };
  }

  /** Undoes the user's own scrolling and zooming, even if the app sets the value that it set before. */
  set(name: 'start' | 'end', input: unknown): void {
    const settings = this.#settings;
    if (this.#chosen) {
      this.#length = this.length;
      settings.write('start', this.range.start);
      settings.write('end', undefined);
    }
    this.#chosen = this.#known = undefined;
    this.#lastSet = name;
    settings.write(name, input);
    this.#redraw();
  }

  show({ start, end }: Interval): void {
    this.#chosen = this.#allowed({ start: toSeconds(start), end: toSeconds(end) });
    this.#known = { options: this.#options, range: this.#chosen };
    this.#redraw();
  }

  showFrom(start: Instant, length = this.length): void {
    this.show({ start, end: this.#axisNear(start).advance(start, length) });
  }

  canZoom(factor: number): boolean {
    const { length } = this;
    const isWhole = factor > 1 && isSameInterval(this.range, this.bounds);
    return !isWhole && Math.abs(this.#allowedLength(length * factor) - length) > 1000;
  }

  /** Multiplies the length in view. The time at `share` of the way across stays where it is. */
  zoom(factor: number, share = 0.5): void {
    const length = this.#allowedLength(this.length * factor);
    this.showFrom(this.axis.advance(this.range.start, (this.length - length) * share), length);
  }

  /** Scrolls as little as will show a stretch of time, or as much of it as fits. */
  reveal({ start, end }: Interval): void {
    const { axis, range } = this;
    const atStart = axis.lengthOf({ start: range.start, end: start });
    const atEnd = axis.lengthOf({ start: range.end, end });
    const by = clamp(0, Math.min(atStart, atEnd), Math.max(atStart, atEnd));
    if (by) this.showFrom(axis.advance(range.start, by));
  }

  canPage(direction: number): boolean {
    const { range, bounds } = this;
    return direction < 0 ? range.start > bounds.start : range.end < bounds.end;
  }

  page(direction: number): void {
    const { axis, range, length } = this;
    const options = this.#options;
    const unit = this.#unit;
    if (unit) {
      const beyond = direction < 0 ? axis.advance(range.start, -1) : axis.advance(range.end, 0);
      this.show(unit.around(beyond, options));
      return;
    }
    const dayAt = (instant: Instant): Instant => DAY.around(instant, options).start;
    const isWholeDays = range.start === dayAt(range.start) && range.end === dayAt(range.end);
    // A change of the clocks must not take the ends off midnight.
    const moved = (instant: Instant): Instant => {
      const next = axis.advance(instant, direction * length);
      return isWholeDays ? dayAt(next + MS_PER_DAY / 2) : next;
    };
    this.show({ start: moved(range.start), end: moved(range.end) });
  }

  /** Keeps the zoom. A view of under two days is centred on the time. A hidden day gives way to the next. */
  goTo(time: Wall): void {
    const options = this.#options;
    const { length } = this;
    const day = shownDay(dayOfWall(time), 1, options);
    const instant = options.zone.instantOf(day * MS_PER_DAY + timeOfDay(time));
    const unit = this.#unit;
    if (unit) this.show(unit.around(instant, options));
    else if (length < 2 * MS_PER_DAY && timeOfDay(time)) this.showFrom(instant - length / 2);
    else this.showFrom(options.zone.startOf(day));
  }

  /** The day, week, month or year that is exactly in view. */
  get #unit(): HeaderUnit | undefined {
    const { range } = this;
    return PAGES.find((unit) => isSameInterval(unit.around(range.start, this.#options), range));
  }

  #given(): Interval {
    const options = this.#options;
    const { zone, today, min, max, end } = options;
    const week = WEEK.around(zone.startOf(clamp(today, min, max)), options);
    const { start = week.start } = options;
    const axis = this.#axisNear(start);
    if (end !== undefined && start < end) {
      this.#length = axis.lengthOf({ start, end });
      return { start, end };
    }
    if (end !== undefined && this.#lastSet === 'end')
      this.#settings.warnFor('end')(this.#settings.input('end'), 'is not after start');
    const length = options.start === undefined ? undefined : this.#length;
    return {
      start,
      end: length ? axis.advance(start, length) : zone.instantOf(zone.wallOf(start) + WEEK.length),
    };
  }

  #allowedLength(length: number): number {
    const { minZoom, maxZoom } = this.#options;
    return clamp(length, minZoom * MINUTE, maxZoom * MINUTE);
  }

  /** The nearest range that keeps to the limits of the zoom, and to `min` and `max`. */
  #allowed(range: Interval): Interval {
    const { bounds } = this;
    let start = clamp(range.start, bounds.start, bounds.end);
    // Measured where it was asked for, which may be far out of bounds.
    const asked = this.#axisNear(range.start).lengthOf(range);
    const length = this.#allowedLength(asked);
    if (length === asked && start === range.start && range.end <= bounds.end) return range;
    const axis = this.#axisNear(start);
    const end = Math.min(axis.advance(start, length), bounds.end);
    if (end === bounds.end) start = Math.max(bounds.start, axis.advance(end, -length));
    return { start, end };
  }

  #axisNear(instant: Instant): Axis {
    const { zone, hiddenDays } = this.#options;
    const day = zone.dayOf(instant);
    const old = this.#axis;
    if (old?.zone === zone && old.hidden === hiddenDays && Math.abs(day - old.origin) < DRIFT)
      return old;
    return (this.#axis = new Axis(zone, hiddenDays, day));
  }
}
