import { wallsOf, type Interval, type Placement } from '../../events/placement.js';
import { MS_PER_DAY, times, within, type Day } from '../../time/day.js';
import { MINUTE, dayOfWall, timeOfDay, type Wall, type Zone } from '../../time/zone.js';
import type { ScheduleOptions } from '../schedule-properties.js';

/** The part of a day that a placement takes, in milliseconds after midnight. It may pass the next midnight. */
export interface DayPart extends Interval {
  hasStart: boolean;
  hasEnd: boolean;
}

/** The hours that a time grid shows, and where times fall among them. */
export class Hours {
  readonly start: number;
  readonly end: number;
  readonly step: number;
  /** Each slot's part of the day. */
  readonly slots: Interval[];
  readonly #zone: Zone;

  constructor(options: ScheduleOptions, start = options.startTime, end = options.endTime) {
    const step = options.step * MINUTE;
    this.#zone = options.zone;
    this.start = start;
    this.end = end;
    this.step = step;
    this.slots = times(Math.ceil((end - start) / step), (row) => ({
      start: start + row * step,
      end: Math.min(start + (row + 1) * step, end),
    }));
  }

  /** The time that the grid's height stands for. Its last slot may be cut short. */
  get length(): number {
    return this.slots.length * this.step;
  }

  /** The time that `--day-picker-slot-size` stands for. A slot of over half an hour is taller. */
  get slotSizeLength(): number {
    return Math.min(this.step, 30 * MINUTE);
  }

  /** A time of day as the grid counts it: an early one is past 24:00, if only that is shown. */
  late(time: number): number {
    return time < this.start && time + MS_PER_DAY < this.end ? time + MS_PER_DAY : time;
  }

  /** The day in whose column a time is drawn. */
  dayOf(wall: Wall): Day {
    return dayOfWall(wall - this.late(timeOfDay(wall)));
  }

  /** Whether a day's column stands for any of a placement's time, be it in the shown hours or not. */
  holds(placement: Placement, day: Day): boolean {
    if (placement.allDay || this.end <= MS_PER_DAY) return within(day, placement);
    const { start, end } = wallsOf(placement, this.#zone);
    const isOwn = day >= this.dayOf(start) && day <= this.dayOf(Math.max(start, end - 1));
    return isOwn || !!this.partOf(placement, day);
  }

  rowOf(time: number): number {
    const row = Math.floor((time - this.start) / this.step);
    return Math.max(0, Math.min(row, this.slots.length - 1));
  }

  /** How far down a time is, from 0 to 1. */
  shareOf(time: number): number {
    return (time - this.start) / this.length;
  }

  /** Goes by the wall clock, so that the other hours stay in place on a day when the clocks change. */
  partOf(placement: Placement, day: Day): DayPart | undefined {
    const runsLate = this.end > MS_PER_DAY && !placement.allDay;
    if (day > placement.to || day < placement.from - (runsLate ? 1 : 0)) return;
    if (placement.allDay)
      return { start: this.start, end: this.end, hasStart: false, hasEnd: false };
    const walls = wallsOf(placement, this.#zone);
    const first = walls.start - day * MS_PER_DAY;
    // In the repeated hour an event may end, by the clock, before it starts.
    const last = Math.max(first, walls.end - day * MS_PER_DAY);
    if (first >= this.end || Math.max(last, first + 1) <= this.start) return;
    return {
      start: Math.max(first, this.start),
      end: Math.min(last, this.end),
      hasStart: first >= this.start,
      hasEnd: last <= this.end || (day === placement.to && this.end === MS_PER_DAY),
    };
  }

  styleOf({ start, end }: Interval): string {
    return `top:${this.shareOf(start) * 100}%;height:${((end - start) / this.length) * 100}%`;
  }
}
