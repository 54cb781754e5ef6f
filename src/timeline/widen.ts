import type { EventInstance } from '../events/event-instance.js';
import type { Interval } from '../events/placement.js';

/** What takes room in a lane, between two positions. */
export interface Box extends Interval {
  /** An event, or the first of those in a cluster. */
  instance: EventInstance;
  /** The events that are too small and too close to be drawn one by one. */
  cluster?: EventInstance[];
  /** The free time after it in its lane. */
  room?: number;
  /** Whether it lies over an earlier box of its lane, as it may with `stacking="none"`. */
  isOver?: boolean;
  /** Whether its title stands before it, as on paper, where the page ends too soon after it. */
  hasTitleBefore?: boolean;
}

export interface WideningRules {
  /** No box may leave these positions. */
  bounds: Interval;
  /** The time that is one em wide. */
  em: number;
  /** The width that a box should have. */
  leastOf: (box: Box) => number;
  mayCluster: (instance: EventInstance) => boolean;
}

/** A box with this share of its least width counts as wide enough. */
const TOLERANCE = 0.8;
/** A box that gets fewer ems between its neighbours could not be hit. */
const LEAST_TARGET = 1;

const eventsOf = ({ instance, cluster }: Box): EventInstance[] => cluster ?? [instance];

/**
 * Widens the narrow boxes of a lane into the free time after them, or else before them. One that has
 * no room joins a narrow neighbour in a cluster. `squeezed` are those that need another lane.
 */
export function widenInLane(
  lane: readonly Box[],
  { bounds, em, leastOf, mayCluster }: WideningRules,
): { boxes: Box[]; squeezed: Box[] } {
  const boxes: Box[] = [];
  const squeezed: Box[] = [];
  const isNarrow = (box: Box): boolean => box.end - box.start < TOLERANCE * leastOf(box);
  const mayJoin = (box: Box | undefined): box is Box =>
    !!box && isNarrow(box) && mayCluster(box.instance);
  /** The last of `boxes`, if a narrow box after it may join it. */
  let joinable: Box | undefined;

  for (let index = 0; index < lane.length; index++) {
    let box = lane[index] as Box;
    if (!isNarrow(box)) {
      boxes.push(box);
      joinable = undefined;
      continue;
    }
    const least = leastOf(box);
    const mayBoxJoin = mayJoin(box);
    const from = boxes.at(-1)?.end ?? bounds.start;
    const limit = (): number => lane[index + 1]?.start ?? bounds.end;
    const isTight = (): boolean => limit() - from < TOLERANCE * least;
    while (mayBoxJoin && isTight() && mayJoin(lane[index + 1])) {
      const next = lane[++index] as Box;
      box = { ...box, end: next.end, cluster: [...eventsOf(box), next.instance] };
    }

    if (mayBoxJoin && isTight() && joinable) {
      joinable.cluster = [...eventsOf(joinable), ...eventsOf(box)];
      joinable.end = box.end;
    } else if (limit() - from < LEAST_TARGET * em) squeezed.push(box);
    else {
      const width = Math.max(box.end - box.start, Math.min(least, limit() - from));
      const start = Math.min(box.start, limit() - width);
      boxes.push({ ...box, start, end: start + width });
      joinable = mayBoxJoin ? boxes.at(-1) : undefined;
    }
  }
  return { boxes, squeezed };
}
