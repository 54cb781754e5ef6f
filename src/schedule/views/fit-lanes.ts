import type { Stacked } from '../../events/layout.js';
import type { Interval } from '../../events/placement.js';
import { times } from '../../time/day.js';

/** Runs across columns, from `start` up to `end`. */
export interface Run extends Interval {
  height: number;
}

export interface Fit<Item> {
  shown: { item: Item; top: number }[];
  /** For each column, how many did not fit. */
  hidden: number[];
  /** Where "+3 more" stands. */
  moreTop: number;
  height: number;
}

/** Gives each run, in the order given, the first lane that is free in all its columns. */
function assignLanes<Item extends Run>(items: readonly Item[], columns: number): Stacked<Item>[] {
  const taken = times(columns, () => new Set<number>());
  const firstFree = taken.map(() => 0);
  return items.map((item) => {
    const own = taken.slice(item.start, item.end);
    let lane = firstFree[item.start] as number;
    while (own.some((lanes) => lanes.has(lane))) lane++;
    for (const lanes of own) lanes.add(lane);
    if (own.length === 1) firstFree[item.start] = lane + 1;
    return { item, lane };
  });
}

/** Stacks runs into `room`. A column that cannot show all of its own keeps room for a button. */
export function fitLanes<Item extends Run>(
  items: readonly Item[],
  columns: number,
  room: number,
  moreHeight: number,
): Fit<Item> {
  const stacked = assignLanes(items, columns);
  const heights: number[] = [];
  for (const { item, lane } of stacked) heights[lane] = Math.max(heights[lane] ?? 0, item.height);
  const tops = [0];
  for (const [lane, height] of heights.entries()) tops.push((tops[lane] as number) + height);
  const lanesWithin = (space: number): number =>
    Math.max(
      0,
      tops.findLastIndex((top) => top <= space),
    );
  const allLanes = lanesWithin(room);
  const lanesAboveButton = lanesWithin(room - moreHeight);

  const hidden = times(columns, () => 0);
  const mustGo = ({ item, lane }: Stacked<Item>): boolean =>
    lane >= allLanes ||
    (lane >= lanesAboveButton && hidden.slice(item.start, item.end).some(Boolean));
  // Hiding a run calls for a button in each of its columns, which may hide further runs.
  const shown = new Set(stacked);
  for (let count = Infinity; shown.size < count;) {
    count = shown.size;
    for (const each of [...shown].filter(mustGo)) {
      shown.delete(each);
      for (let column = each.item.start; column < each.item.end; column++)
        (hidden[column] as number)++;
    }
  }

  const moreTop = tops[lanesAboveButton] as number;
  return {
    shown: [...shown].map(({ item, lane }) => ({ item, top: tops[lane] as number })),
    hidden,
    moreTop,
    height: Math.max(tops[allLanes] as number, hidden.some(Boolean) ? moreTop + moreHeight : 0),
  };
}
