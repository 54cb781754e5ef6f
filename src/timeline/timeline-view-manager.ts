import { html, nothing, type TemplateResult } from 'lit';
import type { Board } from '../board/board.js';
import { daysTitle } from '../board/days.js';
import { wallOfNow } from '../board/now.js';
import type { ViewModel } from '../board/view-model.js';
import { slotOfButton } from '../board/slot-button.js';
import type { Draft, Point, ViewManager } from '../board/view.js';
import type { KeyTaker } from '../element/key-guard.js';
import type { Controller, Services } from '../element/services.js';
import { timed, type Interval } from '../events/placement.js';
import { MS_PER_DAY, clamp } from '../time/day.js';
import type { Instant, Wall } from '../time/zone.js';
import { Chart } from './chart.js';
import { TimeWindow } from './time-window.js';
import type { TimelineOptions } from './timeline-properties.js';
import { TimelineView } from './timeline-view.js';
import { listenForZoom } from './zoom-input.js';

/** By how much a key or a button multiplies the time in view. `=` is `+` without Shift. */
const FACTORS: Partial<Record<string, number>> = { '+': 0.5, '=': 0.5, '-': 2 };

/** The time in view, and what a timeline adds to the board's input: zooming and folding. */
export class TimelineViewManager implements ViewManager, Controller {
  readonly view = 'timeline';
  readonly followsDrafts = true;
  readonly window: TimeWindow;
  readonly currentView: TimelineView;
  readonly #chart: Chart;
  readonly #services: Services<TimelineOptions>;
  readonly #board: () => Board;
  /** Where a mouse rests over the rows. */
  #pointer: (Point & { isOnEvent: boolean }) | undefined;
  /** The instant that keys last zoomed around. A slot is too coarse to lead back to it. */
  #anchor: Instant | undefined;

  constructor(services: Services<TimelineOptions>, board: () => Board) {
    const { host, settings, redraw, keys } = services;
    this.#services = services;
    this.#board = board;
    this.window = new TimeWindow(settings, redraw);
    this.#chart = new Chart(this.window, redraw, settings.warnFor);
    this.currentView = new TimelineView(this.#chart, this.window, board, redraw);

    const { scroller } = this.#chart;
    listenForZoom(scroller, this.#zoomAround);
    scroller.addEventListener('click', this.#onClick);
    scroller.addEventListener('pointermove', this.#onPointer);
    scroller.addEventListener('pointerleave', this.#onPointer);
    keys.add(this.#onKey);
    host.addController(this);
  }

  get range(): Interval {
    return this.window.range;
  }

  get activeRange(): Interval {
    return this.window.activeRange;
  }

  get title(): string {
    const { options } = this.#services.settings;
    const { start, end } = this.range;
    const times = timed(start, end, '', options.zone);
    // A day may have 23 hours.
    return end - start < 0.9 * MS_PER_DAY
      ? this.#board().model.wording.place(times)
      : daysTitle(times.from, times.to, options);
  }

  canPage(direction: number): boolean {
    return this.window.canPage(direction);
  }

  page(direction: number): void {
    this.window.page(direction);
  }

  goTo(time: Wall): void {
    this.window.goTo(time);
  }

  goToToday(): void {
    this.goTo(wallOfNow(this.#services.settings.options));
  }

  follow(): void {
    // A timeline has no pages to turn. It scrolls to whatever gets focus.
  }

  renderChoices({ wording }: ViewModel): TemplateResult {
    const button = (name: 'in' | 'out', label: string, factor: number): TemplateResult =>
      html`<button
        type="button"
        class="zoom ${name}"
        part="button zoom-${name}"
        tabindex="0"
        aria-label=${label}
        aria-disabled=${this.window.canZoom(factor) ? nothing : 'true'}
        @click=${() => this.#zoom(factor)}
      ></button>`;
    return html`<div class="paging">
      ${button('out', wording.phrase('zoomOut'), 2)}${button('in', wording.phrase('zoomIn'), 0.5)}
    </div>`;
  }

  paint(model: ViewModel, draft: Draft | undefined): void {
    this.currentView.paint(model, draft);
    this.#drawPointer();
  }

  hostConnected(): void {
    this.#chart.invalidate();
  }

  hostMoved(): void {
    this.#chart.invalidate();
    this.#services.redraw();
  }

  hostDisconnected(): void {
    this.#chart.disconnect();
    this.currentView.tooltip.hide();
  }

  /** How far across the view an instant lies, from 0 to 1. */
  #shareOf(instant: Instant): number {
    const { axis, range, length } = this.window;
    return (
      axis.lengthOf({ start: range.start, end: clamp(instant, range.start, range.end) }) / length
    );
  }

  /** The last anchor while focus stays on it, or else the middle of what is in view of `times`. */
  #anchorIn({ start, end }: Interval): Instant {
    const { range } = this;
    const last = this.#anchor;
    if (last !== undefined && start <= last && last < end) return last;
    return (this.#anchor = (Math.max(start, range.start) + Math.min(end, range.end)) / 2);
  }

  #zoom(factor: number, share?: number): void {
    this.window.zoom(factor, share);
    this.#board().announce(this.title);
  }

  readonly #zoomAround = (factor: number, point: Point): void => {
    // A scroll in this frame may not have fired its event yet.
    this.#chart.timeScroll.follow();
    this.window.zoom(factor, this.#shareOf(this.currentView.instantAt(point)));
  };

  readonly #onKey: KeyTaker = (event, target) => {
    const factor = FACTORS[event.key];
    const isOurs = target?.matches('.event, .more') || (target && slotOfButton(target));
    if (!factor || !target || !isOurs || event.ctrlKey || event.metaKey || event.altKey)
      return false;
    event.preventDefault();
    const times = this.currentView.timesOf(target);
    const anchor = times && this.#anchorIn(times);
    this.#zoom(factor, anchor === undefined ? anchor : this.#shareOf(anchor));
    const slot = slotOfButton(target);
    if (slot && anchor !== undefined)
      this.#board().focus.toSlot({ ...slot, instants: { start: anchor, end: anchor } });
    return true;
  };

  readonly #onClick = (event: Event): void => {
    const chart = this.#chart;
    const button = (event.target as Element).closest('button');
    const slot = button && slotOfButton(button);
    const { announce } = this.#board();
    if (slot?.heads === 'group') {
      const row = chart.rows.shown[chart.rows.indexOf(slot.group)];
      if (row) chart.rows.toggle(row);
      this.#services.redraw();
    } else if (slot?.heads) {
      this.window.show(chart.columnOf(slot));
      announce(this.title);
    }
  };

  readonly #onPointer = (event: PointerEvent): void => {
    const isOver = event.type === 'pointermove' && event.pointerType !== 'touch';
    const { clientX, clientY } = event;
    const target = event.target as Element;
    const isOnEvent = !!target.closest('.event, .more');
    this.#pointer =
      isOver && !target.closest('.sidebar') ? { clientX, clientY, isOnEvent } : undefined;
    this.#drawPointer();
  };

  #drawPointer(): void {
    const { lines, frame, grid } = this.#chart;
    const pointer = this.#pointer;
    if (!pointer) {
      lines.point(undefined, frame);
      return;
    }
    const head = grid.head.getBoundingClientRect();
    // The label stays under the header, whose own labels it would cover.
    const y = Math.max(pointer.clientY - head.top, head.height);
    const time = this.currentView.instantAt(pointer);
    lines.point(
      { time, y: (y * grid.head.offsetHeight) / head.height, hasLabel: !pointer.isOnEvent },
      frame,
    );
  }
}
