import { textWidth } from '../board/text-width.js';
import { ViewModel } from '../board/view-model.js';
import { isSameList } from '../inputs/same-list.js';
import type { EventInstance } from '../events/event-instance.js';
import { addTo } from '../events/interval-index.js';
import { laneCount, stack, type Order, type Stacked } from '../events/layout.js';
import { byTime, overlaps, type Interval, type Placement } from '../events/placement.js';
import { positionsOf, type Frame } from './frame.js';
import { within, type Row } from './rows.js';
import type { TimeColumn } from './time-columns.js';
import { widenInLane, type Box } from './widen.js';

/** The least widths in ems. Whole days keep to their slots for longer, as a hotel's nights must. */
const LEAST_WIDTH = { timed: 3, allDay: 1.5 };
/** A slot with more small events than it has room for, at this width each, gets one cluster. */
const CLUSTER_WIDTH = 1.5;
/** On paper, a title claims this much more than its guessed width. */
const TITLE_MARGIN = 1.15;
/** A Matcher may hide every day. */
const LONGEST_GAP = 400;

const leastOf = ({ allDay }: Placement, { em }: Frame): number =>
  LEAST_WIDTH[allDay ? 'allDay' : 'timed'] * em;

/** The ems that an event needs to show its whole title. */
export const titleWidth = (instance: EventInstance, { wording }: ViewModel): number =>
  0.8125 * textWidth(wording.title(instance)) + 0.6;

/** Its positions, at least `least` apart. */
export function widened(
  placement: Placement,
  frame: Frame,
  least = leastOf(placement, frame),
): Interval {
  const { start, end } = positionsOf(placement, frame);
  const first = Math.min(start, frame.axis.positionOf(frame.activeRange.end) - least);
  return { start: first, end: Math.max(end, first + least) };
}

/** A model of one row's events alone. */
export const modelOf = (row: Row, { inputs }: ViewModel): ViewModel =>
  new ViewModel({ ...inputs, events: { within: (range) => within(row, range) } });

export const isDrawn = ({ from, to }: Placement, { options: { hiddenDays } }: Frame): boolean => {
  for (let day = from; day <= Math.min(to, from + LONGEST_GAP); day++)
    if (!hiddenDays.has(day)) return true;
  return false;
};

/** Later boxes lie over earlier ones, and of two that start together, the shorter is on top. */
function inOneLane(stacked: readonly Stacked<Box>[]): Stacked<Box>[] {
  let reached = -Infinity;
  return stacked
    .map(({ item }) => item)
    .sort(byTime)
    .map((box) => {
      const item = { ...box, isOver: box.start < reached };
      reached = Math.max(reached, box.end);
      return { item, lane: 0 };
    });
}

/** One row's events: stacked where they overlap, and clustered where they are too small. */
export class Lanes {
  readonly model: ViewModel;
  /** In time order. */
  boxes: Stacked<Box>[] = [];
  count = 1;
  #inputs: unknown[] = [];

  constructor(row: Row, model: ViewModel) {
    this.model = modelOf(row, model);
  }

  /** The events whose keys are in `unclustered` are always drawn by themselves. */
  layOut(frame: Frame, unclustered: readonly string[]): void {
    const inputs = [frame.em, frame.axis, frame.lower, ...unclustered];
    if (isSameList(inputs, this.#inputs)) return;
    this.#inputs = inputs;
    const mayCluster = ({ key }: EventInstance): boolean =>
      frame.canZoomIn && !unclustered.includes(key);
    const boxes = this.#boxesOf(frame, mayCluster);
    this.boxes = this.model.inputs.isPrinting
      ? this.#stackWithTitles(boxes, frame)
      : this.#stackAndWiden(boxes, frame, mayCluster);
    // Paper has no other way to show a title that is covered, so it keeps the lanes.
    if (frame.options.stacking === 'none' && !this.model.inputs.isPrinting)
      this.boxes = inOneLane(this.boxes);
    this.count = Math.max(1, laneCount(this.boxes));
    const nextStarts: number[] = [];
    for (const { item, lane } of this.boxes.toReversed()) {
      item.room = (nextStarts[lane] ?? Infinity) - item.end;
      nextStarts[lane] = item.start;
    }
  }

  get #order(): Order<{ instance: EventInstance }> | undefined {
    const { order } = this.model;
    return order && ((a, b) => order(a.instance, b.instance));
  }

  /** Only events that truly overlap get separate lanes. Small ones then widen within their lane. */
  #stackAndWiden(
    boxes: Box[],
    frame: Frame,
    mayCluster: (instance: EventInstance) => boolean,
  ): Stacked<Box>[] {
    const lanes: Box[][] = [];
    for (const { item, lane } of stack(boxes, this.#order)) (lanes[lane] ??= []).push(item);
    const rules = {
      bounds: positionsOf(frame.activeRange, frame),
      em: frame.em,
      leastOf: ({ instance, cluster }: Box) => (cluster ? 0 : leastOf(instance, frame)),
      mayCluster,
    };
    const widenedLanes = lanes.map((lane) => widenInLane(lane, rules));
    const squeezed = widenedLanes.flatMap((each) => each.squeezed);
    const extra = stack(squeezed.map((box) => ({ ...box, ...widened(box.instance, frame) })));
    return [
      ...widenedLanes.flatMap((each, lane) => each.boxes.map((item) => ({ item, lane }))),
      ...extra.map(({ item, lane }) => ({ item, lane: lanes.length + lane })),
    ].sort((a, b) => a.item.start - b.item.start);
  }

  /** Paper has no tooltips and no zoom, so each event keeps the room for its title. */
  #stackWithTitles(boxes: Box[], frame: Frame): Stacked<Box>[] {
    const claims = boxes
      .filter((box) => overlaps(box, frame.extent))
      .map((box) => {
        const { instance, start, end, cluster } = box;
        const { extent, em } = frame;
        const title = cluster ? 0 : TITLE_MARGIN * titleWidth(instance, this.model) * em;
        const first = Math.max(start, extent.start);
        const hasTitleBefore = extent.end - first < Math.min(title, first - extent.start);
        return hasTitleBefore
          ? { box: { ...box, hasTitleBefore }, instance, start: start - title, end }
          : { box, instance, start, end: Math.max(end, first + title) };
      });
    return stack(claims, this.#order).map(({ item: { box }, lane }) => ({
      item: { ...box, end: Math.max(box.end, box.start + frame.em / 2) },
      lane,
    }));
  }

  /** A box for each event at its true length, or one for all the small events of a full slot. */
  #boxesOf(frame: Frame, mayCluster: (instance: EventInstance) => boolean): Box[] {
    const { axis, lower } = frame;
    const width = CLUSTER_WIDTH * frame.em;
    const boxes: Box[] = [];
    const add = (instance: EventInstance): void => {
      const { start, end } = positionsOf(instance, frame);
      // A moment also needs a length, to be stacked.
      boxes.push({ start, end: Math.max(end, start + 1), instance });
    };
    const small = new Map<TimeColumn, EventInstance[]>();
    for (const instance of this.model.instances) {
      if (!isDrawn(instance, frame)) continue;
      const isSmall = instance.end - instance.start < width && mayCluster(instance);
      if (isSmall) addTo(small, lower.at(instance.start), instance);
      else add(instance);
    }
    for (const [column, cluster] of small) {
      const instance = cluster[0] as EventInstance;
      if (cluster.length <= Math.max(1, axis.lengthOf(column) / width)) cluster.forEach(add);
      else boxes.push({ ...positionsOf(column, frame), instance, cluster });
    }
    return boxes;
  }
}
