import { isSameList } from '../element/content.js';
import { ViewModel } from '../board/view-model.js';
import type { EventInstance } from '../events/event-instance.js';
import { addTo } from '../events/interval-index.js';
import { laneCount, stack, type Stacked } from '../events/layout.js';
import type { Interval, Placement } from '../events/placement.js';
import type { TimeColumn } from './time-columns.js';
import { positionsOf, type Frame } from './frame.js';
import { within, type Row } from './rows.js';

/** The least width of an event, in ems. */
const LEAST = 1.5;

/** What takes room in a lane, between two positions. */
export interface Box extends Interval {
  /** An event, or the first of those in a sum. */
  instance: EventInstance;
  /** The events that are too small and too many to be drawn one by one. */
  cluster?: EventInstance[];
  /** The free time after it in its lane. */
  room?: number;
}

/** Its positions, widened to what can be read and hit. */
export function widened(placement: Placement, frame: Frame): Interval {
  const { start, end } = positionsOf(placement, frame);
  const least = LEAST * frame.em;
  const first = Math.min(start, frame.axis.positionOf(frame.reach.end) - least);
  return { start: first, end: Math.max(end, first + least) };
}

/** A scene of one row's events alone. */
export const modelOf = (row: Row, { inputs }: ViewModel): ViewModel =>
  new ViewModel({ ...inputs, events: { within: (range) => within(row, range) } });

export const isDrawn = ({ from, to }: Placement, { options: { hiddenDays } }: Frame): boolean => {
  for (let day = from; day <= Math.min(to, from + 400); day++)
    if (!hiddenDays.has(day)) return true;
  return false;
};

/** One row's events, summed where they are too small, and stacked where they overlap. */
export class Lanes {
  readonly model: ViewModel;
  boxes: Stacked<Box>[] = [];
  count = 1;
  #inputs: unknown[] = [];

  constructor(row: Row, model: ViewModel) {
    this.model = modelOf(row, model);
  }

  /** The events in `singled` are never summed. */
  layOut(frame: Frame, unclustered: readonly string[]): void {
    const inputs = [frame.em, frame.axis, frame.lower, ...unclustered];
    if (isSameList(inputs, this.#inputs)) return;
    this.#inputs = inputs;
    this.boxes = stack(this.#boxesOf(frame, unclustered));
    const nextStarts: number[] = [];
    for (const { item, lane } of this.boxes.toReversed()) {
      item.room = (nextStarts[lane] ?? Infinity) - item.end;
      nextStarts[lane] = item.start;
    }
    this.count = Math.max(1, laneCount(this.boxes));
  }

  #boxesOf(frame: Frame, unclustered: readonly string[]): Box[] {
    const { axis, lower, canZoomIn } = frame;
    const least = LEAST * frame.em;
    const boxes: Box[] = [];
    const add = (instance: EventInstance): number =>
      boxes.push({ ...widened(instance, frame), instance });
    const small = new Map<TimeColumn, EventInstance[]>();
    for (const instance of this.model.instances) {
      if (!isDrawn(instance, frame)) continue;
      const isSmall =
        canZoomIn && instance.end - instance.start < least && !unclustered.includes(instance.key);
      if (isSmall) addTo(small, lower.at(instance.start), instance);
      else add(instance);
    }
    for (const [column, cluster] of small) {
      const fit = Math.max(1, axis.lengthOf(column) / least);
      if (cluster.length > fit)
        boxes.push({
          ...positionsOf(column, frame),
          instance: cluster[0] as EventInstance,
          cluster,
        });
      else cluster.forEach(add);
    }
    return boxes;
  }
}
