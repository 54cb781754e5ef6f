// Where the keys lead.
import { shownDay } from '../board/days.js';
import type { KeyMove, Slot, Delta } from '../board/view.js';
import type { EventInstance } from '../events/event-instance.js';
import { byTime, overlaps, wallsOf, type Interval, type Placement } from '../events/placement.js';
import { MS_PER_DAY, clamp, type Day } from '../time/day.js';
import { MINUTE, dayOfWall, type Instant } from '../time/zone.js';
import type { Chart } from './chart.js';
import { HEADER_ROWS } from './grid.js';
import { isDrawn } from './lanes.js';
import type { Row } from './rows.js';

/** The cell of a row at an instant. The rows of the header have the indexes before 0. */
export function cellAt({ frame, rows }: Chart, index: number, instant: Instant): Slot {
  const heads = HEADER_ROWS[index + HEADER_ROWS.length];
  const { slot } = frame[heads ?? 'lower'].at(frame.axis.advance(instant, 0));
  return heads ? { ...slot, heads } : { ...slot, group: rows.shown[index]?.id };
}

/** The first or the last instant in view. A sliver of a column does not count. */
export function edgeOfView({ frame: { axis, range, em } }: Chart, direction: number): Instant {
  return axis.advance(direction < 0 ? range.start : range.end, (-direction * em) / 2);
}

export const isPinned = ({ heads }: Slot): boolean => heads === 'group' || heads === 'end';

/** Home and End lead to the edge of the view, and from there to the pinned cell, where keys walk the rows. */
export function slotAfter(chart: Chart, slot: Slot, { axis, by }: KeyMove): Slot | undefined {
  const { frame, rows, rowScroll } = chart;
  const last = rows.shown.length - 1;
  const index =
    slot.group === undefined ? (slot.heads === 'upper' ? -2 : -1) : rows.indexOf(slot.group);

  if (isPinned(slot)) {
    const side = slot.heads === 'group' ? -1 : 1;
    if (axis === 'across')
      return by === side ? undefined : cellAt(chart, index, edgeOfView(chart, side));
    const [top, bottom] = rowScroll.inView;
    const count = { down: 1, page: Math.max(1, bottom - top), edge: last }[axis];
    return { ...slot, group: rows.shown[clamp(index + by * count, 0, last)]?.id };
  }

  const column = chart.columnOf(slot);
  if (axis === 'down') {
    // An upper header may begin long before the view.
    const instant = clamp(edgeOfView(chart, -1), column.start, column.end - 1);
    return cellAt(chart, clamp(index + by, -HEADER_ROWS.length, last), instant);
  }
  if (axis === 'across')
    return cellAt(chart, index, by < 0 ? frame.axis.advance(column.start, -1) : column.end);
  if (axis === 'page') {
    const length = by * frame.axis.lengthOf(frame.range) + frame.axis.lengthOf(column) / 2;
    return cellAt(chart, index, frame.axis.advance(column.start, length));
  }
  const edge = cellAt(chart, index, edgeOfView(chart, by));
  const leaves = index >= 0 && chart.columnOf(edge) === column;
  if (leaves && by < 0) return { ...slot, heads: 'group' };
  return leaves && frame.options.renderGroupEnd ? { ...slot, heads: 'end' } : edge;
}

/** An arrow moves by `snap` and a page key by a day, or where hours are too small to see, by a day and a week. */
export function deltaOf(
  { frame, rows }: Chart,
  placement: Placement,
  day: Day,
  { axis, by }: KeyMove,
): Delta | undefined {
  const { options } = frame;
  if (axis === 'edge') return;
  if (axis === 'down') {
    const row = rows.shown[rows.indexOf(rows.idOf(placement)) + by];
    return row && { time: 0, group: row.id };
  }
  const [small, large] =
    frame.isFine && !placement.allDay
      ? [options.snap * MINUTE, MS_PER_DAY]
      : [MS_PER_DAY, 7 * MS_PER_DAY];
  const time = by * (axis === 'page' ? large : small);
  const { start, end } = wallsOf(placement, options.zone);
  const landing = dayOfWall((day === placement.from ? start : end - 1) + time);
  return { time: time + (shownDay(landing, by, options) - landing) * MS_PER_DAY };
}

/** The events of a row that can be walked, in time order. */
export const instancesOf = ({ frame }: Chart, row: Row | undefined): EventInstance[] =>
  (row?.instances ?? [])
    .filter((instance) => !instance.background && isDrawn(instance, frame))
    .sort(byTime);

/** The key of the event, or of the cluster, that a move leads to. `range` is the time in view. */
export function focusTargetAfter(
  chart: Chart,
  instance: EventInstance,
  { axis, by }: KeyMove,
  range: Interval,
): string | Slot | undefined {
  const { rows } = chart;
  const inView = (row: Row | undefined): EventInstance[] =>
    instancesOf(chart, row).filter((each) => overlaps(each, range));
  let index = rows.indexOf(rows.idOf(instance));
  let found: (EventInstance | undefined)[] = [];

  if (axis === 'down') {
    const distanceOf = ({ start }: EventInstance): number => Math.abs(start - instance.start);
    while (!found.length && rows.shown[(index += by)])
      found = inView(rows.shown[index]).sort((a, b) => distanceOf(a) - distanceOf(b));
  } else if (axis === 'across') {
    const instances = instancesOf(chart, rows.shown[index]);
    if (by < 0) instances.reverse();
    found = instances.slice(instances.indexOf(instance) + 1);
  } else found = [inView(rows.shown[index]).at(axis === 'edge' && by > 0 ? -1 : 0)];

  // Focus must not stay behind on the old page.
  if (axis === 'page' && !found[0]) return cellAt(chart, index, range.start);
  const row = rows.shown[index];
  const clusters = row ? chart.lanesOf(row).boxes.map(({ item }) => item.cluster ?? []) : [];
  const keyOf = (each: EventInstance): string =>
    (clusters.find((cluster) => cluster.includes(each))?.[0] ?? each).key;
  const next = found.find((each) => each && keyOf(each) !== instance.key);
  return next && keyOf(next);
}
