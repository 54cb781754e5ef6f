import { isRightToLeft } from '../../element/dom.js';
import { HOUR, timeOfDay } from '../../time/zone.js';
import type { ColumnHeader } from './column-header.js';
import type { DayColumn } from './day-columns.js';
import type { Hours } from './hours.js';
import type { ViewProps } from './base-view.js';

/** An hour's label is centred on its line, and so reaches this many pixels above it. */
const LABEL_ROOM = 10;

/** Where a time grid is scrolled to: at first, on request, and after it was hidden or moved. */
export class HourScroll {
  /** A time of day to scroll to, once there is a layout. */
  wanted: number | undefined;
  /** Whether to scroll sideways to `date`, once there are events to give the columns their widths. */
  wantsDate = false;
  /** Chromium fires the scroll event of a print only after it, so that event must be ignored. */
  isPrinted = false;
  /** The time that it was scrolled to at first. */
  firstTime = 0;
  #scrollTime: number | undefined;
  #isSettled = false;
  #top = 0;
  /** The height of the hours at the last layout. */
  #height = 0;
  readonly #scroller: HTMLElement;

  constructor(scroller: HTMLElement) {
    this.#scroller = scroller;
    for (const type of ['pointerdown', 'focusin'])
      scroller.addEventListener(type, () => this.settle());
    scroller.addEventListener('scroll', () => {
      if (!this.isPrinted && this.#isOnScreen && scroller.scrollTop !== this.#top) this.settle();
    });
  }

  /** Hiding and printing both reset the scroll position, which must then not be remembered. */
  get #isOnScreen(): boolean {
    return this.#scroller.clientHeight > 0 && !matchMedia('print').matches;
  }

  /** Stops following the events, since the user has scrolled or begun to work. */
  settle(): void {
    this.#isSettled = true;
    this.wantsDate = false;
    this.#top = this.#scroller.scrollTop;
  }

  /** Where the days do not all fit, as on a phone, this brings the column of `date` to the start. */
  showDate(props: ViewProps, columns: DayColumn[], headers: ColumnHeader[]): void {
    const scroller = this.#scroller;
    if (!this.wantsDate || props.dateProfile.days.length < 2 || !scroller.clientWidth) return;
    this.wantsDate = !props.model.instances.length;
    const first = headers[0]?.element;
    const own = headers[columns.findIndex(({ day }) => day === props.date)]?.element;
    if (!first || !own || scroller.scrollWidth <= scroller.clientWidth) return;
    const startOf = ({ offsetLeft, offsetWidth }: HTMLElement): number =>
      offsetLeft + (isRightToLeft(scroller) ? offsetWidth : 0);
    scroller.scrollLeft = startOf(own) - startOf(first);
  }

  restore(props: ViewProps, hours: Hours, body: HTMLElement): void {
    const scroller = this.#scroller;
    const { scrollTime } = props.options;
    if (scrollTime !== this.#scrollTime) this.wanted ??= scrollTime;
    this.#scrollTime = scrollTime;
    if (this.wanted !== undefined) this.wanted = hours.late(this.wanted);
    if (!this.#isSettled) this.firstTime = this.wanted ?? timeOfInterest(props, hours);
    if (!this.#isOnScreen) return;
    const oldHeight = this.#height;
    this.#height = body.offsetHeight;

    if (!this.#isSettled || this.wanted !== undefined) {
      scroller.scrollTop =
        hours.shareOf(this.wanted ?? this.firstTime) * body.offsetHeight - LABEL_ROOM;
      this.#top = scroller.scrollTop;
      // With no events yet, it scrolls again when they arrive.
      this.#isSettled = props.model.instances.length > 0 || this.wanted !== undefined;
      this.wanted = undefined;
    } else if (oldHeight !== this.#height || (!scroller.scrollTop && this.#top)) {
      // The same hour stays at the top when the slots change their height.
      scroller.scrollTop = (this.#top * this.#height) / (oldHeight || this.#height);
      this.#top = scroller.scrollTop;
    }
  }
}

/** The hour of the earliest event, or else the one before now. */
function timeOfInterest({ model, options, dateProfile }: ViewProps, hours: Hours): number {
  let earliest = Infinity;
  for (const { allDay, start, from } of model.instances) {
    const time = hours.late(timeOfDay(options.zone.wallOf(start)));
    if (!allDay && from >= dateProfile.from && time >= hours.start)
      earliest = Math.min(earliest, time);
  }
  const time = earliest < Infinity ? earliest : hours.late(timeOfDay(model.now)) - HOUR;
  return Math.floor(time / HOUR) * HOUR;
}
