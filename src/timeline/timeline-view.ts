import type { Board } from '../board/board.js';
import { isRightToLeft } from '../element/dom.js';
import type { ViewModel } from '../board/view-model.js';
import { placeSlots, slotOfButton } from '../board/slot-button.js';
import type { Draft, KeyMove, Point, Slot, Hit, FocusTarget, Delta, View } from '../board/view.js';
import { tileOfElement } from '../board/tile.js';
import { Tooltip } from '../board/tooltip.js';
import type { EventInstance } from '../events/event-instance.js';
import { overlaps, type Interval, type Placement } from '../events/placement.js';
import { MS_PER_DAY, clamp, type Day } from '../time/day.js';
import { timeOfDay, type Instant } from '../time/zone.js';
import type { Chart } from './chart.js';
import { ClusterList } from './cluster-list.js';
import { isDrawn } from './lanes.js';
import {
  cellAt,
  edgeOfView,
  instancesOf,
  isPinned,
  slotAfter,
  focusTargetAfter,
  deltaOf,
} from './navigation.js';
import type { TimeWindow } from './time-window.js';

/** The ems that are shown around an event that is brought into view. */
const AROUND = 2;

/** The chart, as the pointer, the keys and focus need to know it. */
export class TimelineView implements View {
  readonly element: HTMLElement;
  readonly scroller: HTMLElement;
  readonly tooltip: Tooltip;
  readonly #list: ClusterList;
  readonly #chart: Chart;
  readonly #window: TimeWindow;
  readonly #board: () => Board;
  #model!: ViewModel;
  #draft: Draft | undefined;
  /** What is about to get focus, or to be scrolled to. */
  #nextSlot: Slot | undefined;
  #nextKey = '';
  /** The event that the user was last at. No cluster hides it. */
  #unclusteredKey = '';
  /** What had focus before. If it left the page at once, Orca would not say where focus has gone. */
  #left: Element | undefined;

  constructor(chart: Chart, window: TimeWindow, board: () => Board, redraw: () => void) {
    this.#chart = chart;
    this.#window = window;
    this.#board = board;
    this.element = chart.element;
    this.scroller = chart.scroller;
    this.tooltip = new Tooltip(this.element);
    this.#list = new ClusterList(chart, redraw);
    this.scroller.addEventListener('click', ({ target }) => {
      const cluster = chart.events.clusterOf(target as Element);
      // While an event is picked up, the click drops it.
      if (cluster && !this.#draft?.instance) this.#list.open(cluster);
    });
    this.scroller.addEventListener('focusin', ({ target, relatedTarget }) => {
      this.#left = (relatedTarget ?? undefined) as Element | undefined;
      this.#unclusteredKey = tileOfElement(target as Element)?.instance.key ?? this.#unclusteredKey;
    });
  }

  paint(model: ViewModel, draft: Draft | undefined): void {
    this.#model = model;
    this.#draft = draft;
    this.#nextKey = '';
    this.#repaint();
    this.tooltip.update(model, !!draft);
  }

  freeArea(): DOMRect {
    const { head, headers } = this.#chart.grid;
    const { sidebar, end } = headers.lower;
    const whole = this.scroller.getBoundingClientRect();
    const [before, after] = [sidebar, end].map((cell) => cell.getBoundingClientRect().width) as [
      number,
      number,
    ];
    const { bottom } = head.getBoundingClientRect();
    const left = whole.left + (isRightToLeft(head) ? after : before);
    return new DOMRect(left, bottom, whole.width - before - after, whole.bottom - bottom);
  }

  /** The time under a point, or the nearest that is in view. */
  instantAt({ clientX }: Point): Instant {
    const { plot, frame } = this.#chart;
    const { axis, extent, activeRange } = frame;
    const free = this.freeArea();
    const { left, right, width } = plot.getBoundingClientRect();
    const x = clamp(clientX, free.left, free.right);
    const share = (isRightToLeft(plot) ? right - x : x - left) / width || 0;
    const instant = axis.instantAt(extent.start + share * (extent.end - extent.start));
    return clamp(Math.round(instant), activeRange.start, activeRange.end - 1);
  }

  hitAt(pointer: Point, allDay?: boolean): Hit | undefined {
    const point = this.#list.pointUnder(pointer);
    const { plot, frame, rows, rowScroll } = this.#chart;
    const free = this.freeArea();
    const { top, height } = plot.getBoundingClientRect();
    // The page may be scaled.
    const y = ((clamp(point.clientY, free.top, free.bottom) - top) * rowScroll.total) / height;
    const group = rows.shown[rowScroll.indexAt(y)]?.id;
    const instant = this.instantAt(point);
    const time = frame.options.zone.wallOf(instant);
    if (allDay || !frame.isFine) {
      const start = time - timeOfDay(time);
      return { start, end: start + MS_PER_DAY, time: start, allDay: true, group };
    }
    const { slot } = frame.lower.at(instant);
    return { ...(slot.allDay ? { start: time, end: time } : slot), time, allDay: false, group };
  }

  prepare(slot: Slot): void {
    this.#nextSlot = slot;
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const chart = this.#chart;
    const { frame, rows, rowScroll } = chart;
    const isWanted = !!this.#nextSlot || !!(this.#active && slotOfButton(this.#active));
    this.#nextSlot = undefined;
    const own = slot && (isWanted || this.#isHeaderInView(slot)) && this.#elementOf(slot);
    if (own) return own;

    // The tab stop is in view, so that Tab does not scroll.
    const [top, bottom] = rowScroll.inView;
    const now = frame.options.zone.instantOf(frame.model.now);
    const isNowInView = overlaps({ start: now, end: now }, frame.range);
    const instant = slot ? chart.columnOf(slot).start : isNowInView ? now : -Infinity;
    const index = clamp(rows.indexOf(slot?.group), top, bottom);
    const time = clamp(instant, edgeOfView(chart, -1), edgeOfView(chart, 1));
    return this.#elementOf(cellAt(chart, index, time));
  }

  scrollTo(element: Element): void {
    const { scroller } = this;
    if (this.#list.holds(element)) {
      (element as Partial<Element>).scrollIntoView?.({ block: 'nearest' });
      return;
    }
    const slot = slotOfButton(element);
    const times = this.timesOf(element);
    if (times) this.#window.reveal(times);
    this.#nextSlot = slot;
    this.#repaint();
    this.#nextSlot = undefined;
    // The browser scrolls the rows and the page. It must not scroll the time, or toward a pinned header.
    const { scrollLeft, scrollTop } = scroller;
    const target = element.closest('.event') ?? element;
    (target as Partial<Element>).scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    scroller.scrollLeft = scrollLeft;
    if (slot && slot.group === undefined) scroller.scrollTop = scrollTop;
    else if (scroller.scrollTop !== scrollTop) this.#repaint();
  }

  /** The time that must be in view for one of its elements to be. */
  timesOf(element: Element): Interval | undefined {
    const chart = this.#chart;
    const { axis, em, lower } = chart.frame;
    const slot = slotOfButton(element);
    if (slot) return isPinned(slot) ? undefined : chart.columnOf(slot);
    const [member] = chart.events.clusterOf(element)?.instances ?? [];
    if (member) return lower.at(member.start);
    const instance = tileOfElement(element.closest('.event') ?? element)?.instance;
    if (!instance) return;
    const { start, end } =
      instance.key === this.#draft?.instance?.key ? this.#draft.placement : instance;
    const first = element.matches('.end') ? end : start;
    const last = element.matches('.start') ? start : end;
    const { range } = this.#window;
    if (range.start <= first && last <= range.end && first < range.end)
      return { start: first, end: last };
    return { start: axis.advance(first, -AROUND * em), end: axis.advance(last, AROUND * em) };
  }

  slotAfter(slot: Slot, move: KeyMove): Slot | undefined {
    return slotAfter(this.#chart, slot, move);
  }

  firstIn(slot: Slot): EventInstance | undefined {
    const { rows, frame } = this.#chart;
    const times = placeSlots(slot, slot, frame.options.zone);
    const row = rows.shown[rows.indexOf(slot.group)];
    return instancesOf(this.#chart, row).find((instance) => overlaps(instance, times));
  }

  deltaOf(placement: Placement, day: Day, move: KeyMove): Delta | undefined {
    return deltaOf(this.#chart, placement, day, move);
  }

  draws(placement: Placement): boolean {
    return isDrawn(placement, this.#chart.frame);
  }

  focusTargets(): FocusTarget[] {
    return this.#list.isOpen ? this.#list.focusTargets() : this.#chart.events.focusTargets;
  }

  focusTargetAfter(key: string, move: KeyMove): string | Slot | undefined {
    if (this.#list.isOpen && move.axis !== 'page') return this.#list.keyAfter(key, move);
    this.#list.dismiss();
    const instance = this.#instanceOf(key);
    return instance && focusTargetAfter(this.#chart, instance, move, this.#window.range);
  }

  uncover(instance: EventInstance): void {
    if (this.#list.uncover(instance)) return;
    const { rows } = this.#chart;
    this.#list.dismiss();
    rows.uncover(rows.idOf(instance));
    this.#nextKey = this.#unclusteredKey = instance.key;
    this.#repaint();
  }

  dismiss(): string | undefined {
    return this.#list.dismiss();
  }

  get #active(): Element | undefined {
    return (this.element.getRootNode() as Partial<ShadowRoot>).activeElement ?? undefined;
  }

  #instanceOf(key: string | undefined): EventInstance | undefined {
    return this.#board().store.list.instanceOf(key ?? '');
  }

  #elementOf(slot: Slot): HTMLElement | undefined {
    const chart = this.#chart;
    const { heads, group } = slot;
    if (heads === 'upper' || heads === 'lower')
      return chart.grid.headers[heads].buttonOf(chart.columnOf(slot));
    const row = chart.grid.groupRows.get(group as string);
    if (heads) return heads === 'end' ? row?.end : row?.header;
    return row?.buttonOf(chart.columnOf(slot));
  }

  /** Such a header stays the tab stop through a repaint, after focus has left it. */
  #isHeaderInView(slot: Slot): boolean {
    const chart = this.#chart;
    if (!slot.heads) return false;
    if (slot.heads === 'upper' || slot.heads === 'lower') {
      // After a zoom, the header in its place stands for another time.
      const element = this.#elementOf(slot);
      const isSame = !!element && slotOfButton(element)?.end === slot.end;
      return isSame && overlaps(chart.columnOf(slot), chart.frame.range);
    }
    const [top, bottom] = chart.rowScroll.inView;
    const index = chart.rows.indexOf(slot.group);
    return index >= top && index <= bottom;
  }

  #repaint(): void {
    const { store, viewManager, focus } = this.#board();
    // An event in the list stays in its cluster.
    const active = this.#active && this.#list.holds(this.#active) ? undefined : this.#active;
    const held = this.#draft?.instance;
    const nodes = [active, this.#left].filter((node) => !!node);
    // The app's content in a group's header may have focus too.
    const slots = nodes.map(
      (node) => slotOfButton(node) ?? slotOfButton(node.closest('.sidebar') ?? node),
    );
    const keys = [this.#nextKey, ...nodes.map((node) => focus.keyOf(node))];
    const others = [...new Set(keys)].map((key) => key !== held?.key && this.#instanceOf(key));
    this.#chart.paint(this.#model, store.list, viewManager.title, this.#draft, {
      slots: [this.#nextSlot, ...slots].filter((slot) => !!slot),
      instances: [held, ...others].filter(
        (instance): instance is EventInstance => !!instance && !instance.background,
      ),
      unclustered: [
        held,
        this.#instanceOf(this.#unclusteredKey),
        active && tileOfElement(active)?.instance,
      ].filter((instance) => !!instance),
    });
    this.#list.refresh();
  }
}
