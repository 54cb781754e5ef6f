import type { Order, Stacked } from '../../events/layout.js';
import type { Interval } from '../../events/placement.js';
import { times } from '../../time/day.js';

/** Runs across columns, from `start` up to `end`. */
export interface Run extends Interval {
  height: number;
}

export interface RowSpace {
  columns: number;
  /** The height that there is, and the height of a "+3 more" button. */
  room: number;
  moreHeight: number;
}

export interface Fit<Item> {
  shown: { item: Item; top: number }[];
  /** For each column, how many did not fit. */
  hidden: number[];
  /** Where "+3 more" stands. */
  moreTop: number;
  height: number;
}

/** No bar is lower, in pixels. That bounds the lanes that are worth searching. */
const LEAST_HEIGHT = 8;

/**
 * Gives each run, in the order given, the first lane that is free in all its columns. With an
 * `order`, that lane is under the runs that it follows. Runs that get none go to `onOverflow`.
 */
function assignLanes<Item extends Run>(
  items: readonly Item[],
  { columns, room }: RowSpace,
  order: Order<Item> | undefined,
  onOverflow: (item: Item) => void,
): Stacked<Item>[] {
  const maxLanes = room / LEAST_HEIGHT;
  const taken = times(columns, () => new Set<number>());
  // For each column: the first lane to try, and the lane under all that it has.
  let firstFree = taken.map(() => 0);
  const bottoms = taken.map(() => 0);
  const stacked: Stacked<Item>[] = [];
  for (const [index, item] of items.entries()) {
    if (index && order?.(items[index - 1] as Item, item)) firstFree = [...bottoms];
    const own = taken.slice(item.start, item.end);
    let lane = Math.max(...firstFree.slice(item.start, item.end));
    while (lane < maxLanes && own.some((lanes) => lanes.has(lane))) lane++;
    if (lane >= maxLanes) {
      onOverflow(item);
      continue;
    }
    for (let column = item.start; column < item.end; column++) {
      const lanes = taken[column] as Set<number>;
      lanes.add(lane);
      while (lanes.has(firstFree[column] as number)) (firstFree[column] as number)++;
      bottoms[column] = Math.max(bottoms[column] as number, lane + 1);
    }
    stacked.push({ item, lane });
  }
  return stacked;
}

/** Stacks runs into a row. A column that cannot show all of its own keeps room for a button. */
export function fitLanes<Item extends Run>(
  items: readonly Item[],
  space: RowSpace,
  order?: Order<Item>,
): Fit<Item> {
  const { columns, room, moreHeight } = space;
  const hidden = times(columns, () => 0);
  const hide = ({ start, end }: Item): void => {
    for (let column = start; column < end; column++) (hidden[column] as number)++;
  };
  const stacked = assignLanes(items, space, order, hide);

  const heights: number[] = [];
  for (const { item, lane } of stacked) heights[lane] = Math.max(heights[lane] ?? 0, item.height);
  const tops = [0];
  for (const [lane, height] of heights.entries()) tops.push((tops[lane] as number) + height);
  const lanesWithin = (height: number): number =>
    Math.max(
      0,
      tops.findLastIndex((top) => top <= height),
    );
  const allLanes = lanesWithin(room);
  const lanesAboveButton = lanesWithin(room - moreHeight);

  const mustGo = ({ item, lane }: Stacked<Item>): boolean =>
    lane >= allLanes ||
    (lane >= lanesAboveButton && hidden.slice(item.start, item.end).some(Boolean));
  // Hiding a run calls for a button in each of its columns, which may hide further runs.
  const shown = new Set(stacked);
  for (let count = Infinity; shown.size < count;) {
    count = shown.size;
    for (const each of [...shown].filter(mustGo)) {
      shown.delete(each);
      hide(each.item);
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
