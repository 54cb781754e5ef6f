// Lays out the events of one column of a time grid. All lengths are in ems, down and across.
import type { Order } from './layout.js';
import { byTime, type Interval } from './placement.js';

/** No event is narrower, unless its column is. */
const LEAST_WIDTH = 3;
/** Where some events must be hidden anyway, a third lane is added only if each gets this much. */
const CROWDED_WIDTH = 4;
/** The top of an event, which holds two lines of its title. Nothing may lie over it. */
const TITLE_HEIGHT = 2.2;
/** How far an event is indented on the one under it, and how many may lie on one another. */
const INDENT = 0.625;
const MAX_DEPTH = 3;
/** An event is laid over another only if it keeps this width. */
const LEAST_INDENTED_WIDTH = 3.4;
/** A shorter event grows to this height where nothing follows it, so that it is easy to hit. */
export const TARGET_HEIGHT = 1.5625;
/** The width of a "+3" button, and the most height whose events it collects. */
const MORE_WIDTH = 1.5;
const MORE_HEIGHT = 3.2;

export interface Rect extends Interval {
  left: number;
  right: number;
}

export interface ColumnBox<Item> extends Rect {
  item: Item;
  /** Where the first event that lies over it starts, or else its own end. */
  clearUntil: number;
}

/** A "+3" button, and the items that it stands for. */
export interface Overflow<Item> extends Rect {
  items: Item[];
}

export interface ColumnLayout<Item> {
  /** In time order, which is also from the bottom up. */
  boxes: ColumnBox<Item>[];
  overflows: Overflow<Item>[];
}

export interface ColumnOptions<Item> {
  width: number;
  height: number;
  /** Decides which of two overlapping items is further left, and which is hidden first. */
  order?: Order<Item> | undefined;
  /** Without an `order`, this item is never hidden. */
  preferred?: Item | undefined;
}

interface Seat<Item> {
  item: Item;
  lane: number;
  /** How many items lie under it. */
  depth: number;
}

const meet = (a: Interval, b: Interval): boolean => a.start < b.end && b.start < a.end;

const mayLieOver = (upper: Interval, lower: Interval): boolean =>
  upper.start >= lower.start + TITLE_HEIGHT;

/** Items must have a height. */
export function layOutColumn<Item extends Interval>(
  items: readonly Item[],
  options: ColumnOptions<Item>,
): ColumnLayout<Item> {
  const layouts = clustersOf(items).map((cluster) => layOutCluster(cluster, options));
  const boxes = layouts.flatMap((each) => each.boxes).sort((a, b) => byTime(a.item, b.item));
  const overflows = layouts.flatMap((each) => each.overflows);
  const all = [...boxes, ...overflows];
  const nextUnder = (rect: Rect): number =>
    all.reduce((top, { start, left, right }) => {
      const isUnder = start > rect.start && left < rect.right - 0.01 && rect.left < right - 0.01;
      return isUnder ? Math.min(top, start) : top;
    }, options.height);
  const grow = (rect: Rect, limit: number): number =>
    Math.max(rect.end, Math.min(rect.start + TARGET_HEIGHT, limit));
  for (const box of boxes) {
    const next = nextUnder(box);
    box.end = grow(box, next);
    box.clearUntil = Math.min(box.end, next);
  }
  for (const overflow of overflows) overflow.end = grow(overflow, nextUnder(overflow));
  return { boxes, overflows };
}

/** Runs of items that overlap, directly or through others. */
function clustersOf<Item extends Interval>(items: readonly Item[]): Item[][] {
  const clusters: Item[][] = [];
  let end = -Infinity;
  for (const item of items.toSorted(byTime)) {
    if (item.start >= end) clusters.push([]);
    clusters.at(-1)?.push(item);
    end = Math.max(end, item.end);
  }
  return clusters;
}

/** Uses as few lanes as will hold all the items. If the column has too few, the shortest are hidden. */
function layOutCluster<Item extends Interval>(
  items: Item[],
  { width, order, preferred }: ColumnOptions<Item>,
): ColumnLayout<Item> {
  const sorted = order ? items.toSorted(order) : items;
  for (let lanes = 1; lanes === 1 || width / lanes >= LEAST_WIDTH; lanes++) {
    const seating = new Seating<Item>(lanes, width / lanes, order);
    if (sorted.every((item) => seating.add(item)))
      return { boxes: seating.boxes([]), overflows: [] };
  }

  const room = width - MORE_WIDTH;
  const lanes = Math.max(room < 2 * LEAST_WIDTH ? 1 : 2, Math.floor(room / CROWDED_WIDTH));
  const seating = new Seating<Item>(lanes, room / lanes, order);
  const weightOf = (item: Item): number =>
    item === preferred ? Number.MAX_VALUE : Math.round((item.end - item.start) * 100);
  const byWeight = order ? sorted : items.toSorted((a, b) => weightOf(b) - weightOf(a));
  const hidden = byWeight.filter((item) => !seating.add(item));
  const overflows = overflowsOf(hidden, room, width);
  return { boxes: seating.boxes(overflows), overflows };
}

/** One button for the hidden items that start close together. */
function overflowsOf<Item extends Interval>(
  hidden: Item[],
  left: number,
  right: number,
): Overflow<Item>[] {
  const overflows: Overflow<Item>[] = [];
  for (const item of hidden.sort(byTime)) {
    const last = overflows.at(-1);
    const distance = item.start - (last?.start ?? -Infinity);
    if (last && distance < (item.start < last.end ? MORE_HEIGHT : TARGET_HEIGHT)) {
      last.items.push(item);
      last.end = Math.max(last.end, item.end);
    } else {
      if (last) last.end = Math.min(last.end, item.start);
      overflows.push({ start: item.start, end: item.end, left, right, items: [item] });
    }
  }
  return overflows;
}

/** Seats items in a fixed number of lanes: in a free one, or else over an earlier item. */
class Seating<Item extends Interval> {
  readonly #seats: Seat<Item>[] = [];
  readonly #lanes: number;
  readonly #laneWidth: number;
  readonly #order: Order<Item> | undefined;

  constructor(lanes: number, laneWidth: number, order: Order<Item> | undefined) {
    this.#lanes = lanes;
    this.#laneWidth = laneWidth;
    this.#order = order;
  }

  /** Returns whether it found a seat. */
  add(item: Item): boolean {
    const depths = new Array<number>(this.#lanes).fill(0);
    for (const { item: other, lane, depth } of this.#seats) {
      if (!meet(item, other)) continue;
      const needed = mayLieOver(item, other) ? depth + 1 : Infinity;
      depths[lane] = Math.max(depths[lane] as number, needed);
      if (this.#order?.(other, item)) depths.fill(Infinity, 0, lane);
    }
    const depth = Math.min(...depths);
    const isWideEnough = !depth || this.#laneWidth - depth * INDENT >= LEAST_INDENTED_WIDTH;
    if (depth > MAX_DEPTH || !isWideEnough) return false;
    this.#seats.push({ item, lane: depths.indexOf(depth), depth });
    return true;
  }

  /** Each item widens into the lanes beside it that are free, or whose items may lie over it. */
  boxes(overflows: readonly Overflow<Item>[]): ColumnBox<Item>[] {
    return this.#seats.map(({ item, lane, depth }) => {
      let limit = this.#lanes;
      for (const other of this.#seats) {
        if (other.lane > lane && meet(item, other.item) && !mayLieOver(other.item, item))
          limit = Math.min(limit, other.lane);
      }
      const passesButtons =
        limit === this.#lanes && overflows.length && !overflows.some((each) => meet(each, item));
      const { start, end } = item;
      const left = lane * this.#laneWidth + depth * INDENT;
      const right = limit * this.#laneWidth + (passesButtons ? MORE_WIDTH : 0);
      return { item, start, end, left, right, clearUntil: end };
    });
  }
}
