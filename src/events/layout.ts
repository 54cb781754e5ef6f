import { byTime, type Interval } from './placement.js';

export interface Stacked<Item> {
  item: Item;
  lane: number;
}

/** An item's share of the width: `span` lanes from `lane`, out of `lanes`. */
export interface Beside<Item> extends Stacked<Item> {
  span: number;
  lanes: number;
}

/** Gives each item the first lane that is free, in time order. Items need a length. */
export function stack<Item extends Interval>(items: readonly Item[]): Stacked<Item>[] {
  const laneEnds: number[] = [];
  return items.toSorted(byTime).map((item) => {
    const free = laneEnds.findIndex((end) => end <= item.start);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = item.end;
    return { item, lane };
  });
}

export const laneCount = (stacked: readonly Stacked<unknown>[]): number =>
  stacked.reduce((count, { lane }) => Math.max(count, lane + 1), 0);

/** Runs of items that overlap, directly or through others. */
function clustersOf<Item extends Interval>(stacked: Stacked<Item>[]): Stacked<Item>[][] {
  const clusters: Stacked<Item>[][] = [];
  let reach = -Infinity;
  for (const each of stacked) {
    if (each.item.start >= reach) clusters.push([]);
    clusters.at(-1)?.push(each);
    reach = Math.max(reach, each.item.end);
  }
  return clusters;
}

/** Sets overlapping items side by side, each as wide as the free lanes next to it allow. */
export function sideBySide<Item extends Interval>(items: readonly Item[]): Beside<Item>[] {
  return clustersOf(stack(items)).flatMap((cluster) => {
    const lanes: Item[][] = [];
    for (const { item, lane } of cluster) (lanes[lane] ??= []).push(item);
    return cluster.map(({ item, lane }) => {
      const isFree = (other: Item): boolean => other.end <= item.start || other.start >= item.end;
      let span = 1;
      while (lanes[lane + span]?.every(isFree)) span++;
      return { item, lane, span, lanes: lanes.length };
    });
  });
}
