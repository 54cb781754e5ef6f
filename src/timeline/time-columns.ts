import { daysTitle } from '../board/days.js';
import type { ViewModel } from '../board/view-model.js';
import type { Slot } from '../board/view.js';
import { sentence } from '../board/wording.js';
import { overlaps, timed, wallsOf, wholeDays, type Interval } from '../events/placement.js';
import { clamp } from '../time/day.js';
import type { Instant } from '../time/zone.js';
import type { Axis } from './axis.js';
import type { TimelineOptions } from './timeline-properties.js';
import type { HeaderUnit } from './header-units.js';

/** One cell of a header row, between two instants. */
export interface TimeColumn extends Interval {
  /** Its slot, with no group. */
  slot: Slot;
  label: string;
  /** Its time in words. */
  name: string;
  modifiers: string[];
  /** The labels of the markers in it. */
  marks: string;
}

/** The columns of one unit. Each is worked out when it is first needed. */
export class TimeColumns {
  readonly unit: HeaderUnit;
  readonly model: ViewModel;
  readonly #bounds: Interval;
  readonly #known = new Map<Instant, TimeColumn>();
  #last: TimeColumn | undefined;

  constructor(unit: HeaderUnit, model: ViewModel, bounds: Interval) {
    this.unit = unit;
    this.model = model;
    this.#bounds = bounds;
  }

  /** The one that holds an instant, or else the nearest within `min` and `max`. */
  at(instant: Instant): TimeColumn {
    const last = this.#last;
    if (last && last.start <= instant && instant < last.end) return last;
    const bounds = this.#bounds;
    const options = this.model.options as TimelineOptions;
    const cell = this.unit.around(clamp(instant, bounds.start, bounds.end - 1), options);
    const column =
      this.#known.get(cell.start) ??
      this.#describe(Math.max(cell.start, bounds.start), Math.min(cell.end, bounds.end));
    this.#known.set(cell.start, column);
    return (this.#last = column);
  }

  /** Those that touch a stretch of time, and are not hidden. */
  within({ start, end }: Interval, axis: Axis): TimeColumn[] {
    const columns = [];
    let time = axis.advance(start, 0);
    while (time < end) {
      const column = this.at(time);
      columns.push(column);
      time = axis.advance(Math.max(column.end, time + 1), 0);
    }
    return columns;
  }

  #describe(start: Instant, end: Instant): TimeColumn {
    const { model, unit } = this;
    const { wording } = model;
    const options = model.options as TimelineOptions;
    const { zone, markers } = options;
    const times = timed(start, end, '', zone);
    const { from, to } = times;
    const modifiers = from === to ? model.modifiersOfDay(from) : [];
    const marks = markers.filter(({ time }) => overlaps({ start: time, end: time }, times));
    const column = { start, end, modifiers, marks: sentence(...marks.map(({ label }) => label)) };
    if (unit.label) {
      const slot = { ...wallsOf(wholeDays(from, to, '', zone), zone), allDay: true };
      const label = unit.label(from, options);
      return { ...column, slot, label, name: daysTitle(from, to, options) };
    }
    const wall = zone.wallOf(start);
    const slot = { start: wall, end: wall + end - start, allDay: false, instants: { start, end } };
    if (!modifiers.includes('closed') && model.isClosed(slot)) modifiers.push('closed');
    return { ...column, slot, label: wording.briefTime(wall), name: wording.place(times) };
  }
}

interface ColumnFrame {
  axis: Axis;
  options: TimelineOptions;
  lower: TimeColumns;
  upper: TimeColumns;
}

/** The column of a slot or a header, at the zoom of `frame`. */
export function columnOf(slot: Slot, { axis, options, lower, upper }: ColumnFrame): TimeColumn {
  const start = slot.instants?.start ?? options.zone.instantOf(slot.start);
  return (slot.heads === 'upper' ? upper : lower).at(axis.advance(start, 0));
}
