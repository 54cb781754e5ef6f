import type { Board } from '../board/board.js';
import { isRightToLeft } from '../board/dom.js';
import type { Scene } from '../board/scene.js';
import { placeSlots, slotOfButton } from '../board/slot-button.js';
import type { Draft, Move, Point, Slot, Spot, Stop, Stride, Surface } from '../board/surface.js';
import { tileOfElement } from '../board/tile.js';
import type { Entry } from '../events/entry.js';
import { overlaps, type Interval, type Placement } from '../events/placement.js';
import { MS_PER_DAY, clamp, type Day } from '../time/day.js';
import { timeOfDay, type Instant } from '../time/zone.js';
import type { Chart } from './chart.js';
import { isDrawn } from './lanes.js';
import {
  cellAt,
  edgeOfView,
  entriesOf,
  isPinned,
  slotAfter,
  stopAfter,
  strideOf,
} from './navigation.js';
import type { TimeWindow } from './time-window.js';

/** The ems that are shown around an event that is brought into view. */
const AROUND = 2;

/** The chart, as the pointer, the keys and focus need to know it. */
export class TimelineSurface implements Surface {
  readonly element: HTMLElement;
  readonly scroller: HTMLElement;
  readonly #chart: Chart;
  readonly #window: TimeWindow;
  readonly #board: () => Board;
  #scene!: Scene;
  #draft: Draft | undefined;
  /** What is about to get focus, or to be scrolled to. */
  #comingSlot: Slot | undefined;
  #comingKey = '';
  /** The event that the user was last at. No sum hides it. */
  #singledKey = '';
  /** What had focus before. If it left the page at once, Orca would not say where focus has gone. */
  #left: Element | undefined;

  constructor(chart: Chart, window: TimeWindow, board: () => Board) {
    this.#chart = chart;
    this.#window = window;
    this.#board = board;
    this.element = chart.element;
    this.scroller = chart.scroller;
    this.element.addEventListener('focusin', ({ target, relatedTarget }) => {
      this.#left = (relatedTarget ?? undefined) as Element | undefined;
      this.#singledKey = tileOfElement(target as Element)?.entry.key ?? this.#singledKey;
    });
  }

  paint(scene: Scene, draft: Draft | undefined): void {
    this.#scene = scene;
    this.#draft = draft;
    this.#comingKey = '';
    this.#repaint();
  }

  freeArea(): DOMRect {
    const { head, headers } = this.#chart;
    const { side, end } = headers.lower;
    const whole = this.scroller.getBoundingClientRect();
    const [before, after] = [side, end].map((cell) => cell.getBoundingClientRect().width) as [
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
    const { axis, extent, reach } = frame;
    const free = this.freeArea();
    const { left, right, width } = plot.getBoundingClientRect();
    const x = clamp(clientX, free.left, free.right);
    const share = (isRightToLeft(plot) ? right - x : x - left) / width || 0;
    const instant = axis.instantAt(extent.start + share * (extent.end - extent.start));
    return clamp(Math.round(instant), reach.start, reach.end - 1);
  }

  spotAt(point: Point, allDay?: boolean): Spot | undefined {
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
    this.#comingSlot = slot;
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const chart = this.#chart;
    const { frame, rows, rowScroll } = chart;
    const isWanted = !!this.#comingSlot || !!(this.#active && slotOfButton(this.#active));
    this.#comingSlot = undefined;
    const own = slot && isWanted && this.#elementOf(slot);
    if (own) return own;

    // The tab stop is in view, so that Tab does not scroll.
    const [top, bottom] = rowScroll.inView;
    const now = frame.options.zone.instantOf(frame.scene.now);
    const isNowInView = overlaps({ start: now, end: now }, frame.range);
    const instant = slot ? chart.columnOf(slot).start : isNowInView ? now : -Infinity;
    const index = clamp(rows.indexOf(slot?.group), top, bottom);
    const time = clamp(instant, edgeOfView(chart, -1), edgeOfView(chart, 1));
    return this.#elementOf(cellAt(chart, index, time));
  }

  scrollTo(element: Element): void {
    const { scroller } = this;
    const slot = slotOfButton(element);
    const times = this.timesOf(element);
    if (times) this.#window.reveal(times);
    this.#comingSlot = slot;
    this.#repaint();
    this.#comingSlot = undefined;
    // The browser does the rest, and scrolls the page too. It would chase what is pinned.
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
    const [summed] = chart.events.sumOf(element) ?? [];
    if (summed) return lower.at(summed.start);
    const entry = tileOfElement(element.closest('.event') ?? element)?.entry;
    if (!entry) return;
    const { start, end } = entry.key === this.#draft?.entry?.key ? this.#draft.placement : entry;
    const first = element.matches('.end') ? end : start;
    const last = element.matches('.start') ? start : end;
    const { range } = this.#window;
    if (range.start <= first && last <= range.end && first < range.end)
      return { start: first, end: last };
    return { start: axis.advance(first, -AROUND * em), end: axis.advance(last, AROUND * em) };
  }

  slotAfter(slot: Slot, move: Move): Slot | undefined {
    return slotAfter(this.#chart, slot, move);
  }

  firstIn(slot: Slot): Entry | undefined {
    const { rows, frame } = this.#chart;
    const times = placeSlots(slot, slot, frame.options.zone);
    const row = rows.shown[rows.indexOf(slot.group)];
    return entriesOf(this.#chart, row).find((entry) => overlaps(entry, times));
  }

  strideOf(placement: Placement, day: Day, move: Move): Stride | undefined {
    return strideOf(this.#chart, placement, day, move);
  }

  draws(placement: Placement): boolean {
    return isDrawn(placement, this.#chart.frame);
  }

  stops(): Stop[] {
    return this.#chart.events.stops;
  }

  stopAfter(key: string, move: Move): string | Slot | undefined {
    const entry = this.#entryOf(key);
    return entry && stopAfter(this.#chart, entry, move, this.#window.range);
  }

  uncover(entry: Entry): void {
    const { rows } = this.#chart;
    rows.uncover(rows.idOf(entry));
    this.#comingKey = this.#singledKey = entry.key;
    this.#repaint();
  }

  dismiss(): undefined {
    // It opens nothing.
  }

  get #active(): Element | undefined {
    return (this.element.getRootNode() as Partial<ShadowRoot>).activeElement ?? undefined;
  }

  #entryOf(key: string | undefined): Entry | undefined {
    return this.#board().store.list.entryOf(key ?? '');
  }

  #elementOf(slot: Slot): HTMLElement | undefined {
    const chart = this.#chart;
    const { heads, group } = slot;
    if (heads === 'upper' || heads === 'lower')
      return chart.headers[heads].buttonOf(chart.columnOf(slot));
    const row = chart.groupRows.get(group as string);
    if (heads) return heads === 'end' ? row?.end : row?.header;
    return row?.buttonOf(chart.columnOf(slot));
  }

  #repaint(): void {
    const { store, stage, focus } = this.#board();
    const active = this.#active;
    const held = this.#draft?.entry;
    const nodes = [active, this.#left].filter((node) => !!node);
    // The app's content in a group's header may have focus too.
    const slots = nodes.map(
      (node) => slotOfButton(node) ?? slotOfButton(node.closest('.side') ?? node),
    );
    const keys = [this.#comingKey, ...nodes.map((node) => focus.keyOf(node))];
    const others = [...new Set(keys)].map((key) => key !== held?.key && this.#entryOf(key));
    this.#chart.paint(this.#scene, store.list, stage.title, this.#draft, {
      slots: [this.#comingSlot, ...slots].filter((slot) => !!slot),
      entries: [held, ...others].filter(
        (entry): entry is Entry => !!entry && !entry.source.background,
      ),
      singled: [
        held,
        this.#entryOf(this.#singledKey),
        active && tileOfElement(active)?.entry,
      ].filter((entry) => !!entry),
    });
  }
}
