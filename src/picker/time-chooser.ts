import type { FormServices } from '../form/form-control.js';
import { phrase } from '../locale/sentences.js';
import { clockText } from '../locale/time-text.js';
import { carryTimes } from '../selection/choose-times.js';
import { datesOf, isOpenRange, selectionFrom, type Selection } from '../selection/selection.js';
import { isTimed } from '../selection/time-validation.js';
import { dateAt, type DateValue } from '../time/date-time.js';
import type { PickerOptions } from './picker-properties.js';

/** Days with the times that they were given, and what the user must be told about those. */
export interface TimedChoice {
  selection: Selection;
  /** Says that an earlier time is not available on the new day. */
  remark: string;
  clocks: (number | undefined)[];
}

/** Changes the times of the value, and carries them over to other days. An index of 1 is a range's end. */
export class TimeChooser {
  /** Times that wait for their day: one that was typed first, or the end's while a range is open. */
  #waiting: (number | undefined)[] = [];
  readonly #services: FormServices<PickerOptions>;

  constructor(services: FormServices<PickerOptions>) {
    this.#services = services;
  }

  get indexes(): number[] {
    return this.#services.settings.options.mode === 'range' ? [0, 1] : [0];
  }

  dateOf(index: number): DateValue | undefined {
    return datesOf(this.#services.value.selection)[index];
  }

  /** The start of the range, if the index is that of its end. */
  startFor(index: number): DateValue | undefined {
    return index ? this.dateOf(0) : undefined;
  }

  clockOf(index: number): number | undefined {
    const date = this.dateOf(index);
    return date ? date.time?.clock : this.#waiting[index];
  }

  nameOf(index: number): string {
    const { options } = this.#services.settings;
    return phrase(options, options.mode === 'range' ? (index ? 'endTime' : 'startTime') : 'time');
  }

  forget(): void {
    this.#waiting = [];
  }

  /** Gives newly chosen days their times. Call `keepWaiting` once they are the value. */
  carryTo(chosen: Selection): TimedChoice {
    const { options } = this.#services.settings;
    if (!isTimed(options)) return { selection: chosen, remark: '', clocks: [] };
    const clocks = this.indexes.map((index) => this.clockOf(index));
    const before = this.#services.value.selection;
    const { selection, dropped } = carryTimes(chosen, before, clocks, options);
    const remark =
      dropped === undefined
        ? ''
        : phrase(options, 'timeDropped', { time: clockText(options, dropped) });
    return { selection, remark, clocks };
  }

  keepWaiting({ selection, clocks }: TimedChoice): void {
    this.#waiting = isOpenRange(selection) ? [undefined, clocks[1]] : [];
  }

  /**
   * Sets or removes one time. With `dropsEarlierEnd`, a start that passes the range's end removes
   * the end's time. Returns false if a listener cancelled the change.
   */
  set(index: number, clock: number | undefined, dropsEarlierEnd = false): boolean {
    const { value, settings, redraw } = this.#services;
    const { timing } = settings.options;
    const dates = datesOf(value.selection);
    const date = dates[index];
    const waiting = [...this.#waiting];
    if (!date || !timing) waiting[index] = clock;
    else if (clock !== date.time?.clock) {
      dates[index] = clock === undefined ? { day: date.day } : dateAt(date.day, clock, timing);
      const [start, end] = dates;
      if (dropsEarlierEnd && start?.time && end?.time && end.time.instant < start.time.instant)
        dates[1] = { day: end.day };
      if (!value.commit(selectionFrom(value.selection.shape, dates))) return false;
    }
    this.#waiting = waiting;
    redraw();
    return true;
  }
}
