import { byTime, type Interval } from './placement.js';

export interface Stacked<Item> {
  item: Item;
  lane: number;
}

/** Compares two items, as `sort` wants it. */
export type Order<Item> = (a: Item, b: Item) => number;

/**
 * Puts items in lanes, so that no two in a lane overlap, and returns them in time order. Each takes
 * the first free lane. With an `order`, it also lies below every item that it overlaps and follows.
 * Items must have a length.
 */
export function stack<Item extends Interval>(
  items: readonly Item[],
  order?: Order<Item>,
): Stacked<Item>[] {
  if (!order) return firstFit(items);
  const skyline = new Skyline();
  return tiersOf(items, order)
    .flatMap((tier) => firstFit(tier).sort((a, b) => a.lane - b.lane))
    .map(({ item }) => ({ item, lane: skyline.drop(item) }))
    .sort((a, b) => byTime(a.item, b.item));
}

export const laneCount = (stacked: readonly { lane: number }[]): number =>
  stacked.reduce((count, { lane }) => Math.max(count, lane + 1), 0);

/** A binary tree holds the earliest end among its lanes, since a row may have thousands of them. */
function firstFit<Item extends Interval>(items: readonly Item[]): Stacked<Item>[] {
  const leaves = 2 ** Math.ceil(Math.log2(items.length || 1));
  const ends = new Array<number>(2 * leaves).fill(-Infinity);
  const endAt = (node: number): number => ends[node] as number;
  return items.toSorted(byTime).map((item) => {
    let node = 1;
    while (node < leaves) node = endAt(2 * node) <= item.start ? 2 * node : 2 * node + 1;
    const lane = node - leaves;
    ends[node] = item.end;
    while ((node >>= 1)) ends[node] = Math.min(endAt(2 * node), endAt(2 * node + 1));
    return { item, lane };
  });
}

/** Sorts items into groups that `order` does not tell apart. */
function tiersOf<Item>(items: readonly Item[], order: Order<Item>): Item[][] {
  const tiers: Item[][] = [];
  for (const item of items.toSorted(order)) {
    const tier = tiers.at(-1);
    if (tier && !order(tier[0] as Item, item)) tier.push(item);
    else tiers.push([item]);
  }
  return tiers;
}

/** How many lanes are in use at each time. */
class Skyline {
  /** Each step lasts until the next one starts. */
  readonly #steps = [{ start: -Infinity, lanes: 0 }];

  /** Returns the first lane under all that the interval overlaps, and takes it. */
  drop({ start, end }: Interval): number {
    const first = this.#indexAt(start);
    const covered = this.#steps.slice(first, this.#indexAt(end) + 1);
    const lane = covered.reduce(
      (most, step) => (step.start < end ? Math.max(most, step.lanes) : most),
      0,
    );
    const before = covered.slice(0, 1).filter((step) => step.start < start);
    const after = { start: end, lanes: covered.at(-1)?.lanes ?? 0 };
    this.#steps.splice(first, covered.length, ...before, { start, lanes: lane + 1 }, after);
    return lane;
  }

  #indexAt(time: number): number {
    let low = 0;
    for (let high = this.#steps.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#steps[middle]?.start as number) > time) high = middle - 1;
      else low = middle;
    }
    return low;
  }
}
