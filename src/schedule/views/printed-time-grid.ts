import type { ViewModel } from '../../board/view-model.js';
import { sentence } from '../../board/wording.js';
import type { Content } from '../../element/content.js';
import { make, setText } from '../../element/dom.js';
import { HOUR } from '../../time/zone.js';
import type { ViewProps } from './base-view.js';
import { groupTitle, isOfGroup, type DayColumn } from './day-columns.js';
import { inEventOrder, listSegment } from '../../board/event-rows.js';
import { Hours } from './hours.js';
import { SegmentTiles } from '../../board/segment-tiles.js';

/** The hours that paper always has, as far as the grid does. */
const WORKING_DAY = { start: 8 * HOUR, end: 18 * HOUR };

/** This share of the events at each end of the day may be left to the list. */
const OUTLIERS = 0.03;

/** Leaves out the hours of the night with few or no events, so that the rest get the page. */
export function printedHours(all: Hours, { model, options, dateProfile }: ViewProps): Hours {
  const parts = model.instances
    .filter(({ allDay }) => !allDay)
    .flatMap((instance) => dateProfile.days.flatMap((day) => all.partOf(instance, day) ?? []));
  const skipped = Math.floor(parts.length * OUTLIERS);
  const first = parts.map(({ start }) => start).sort((a, b) => a - b)[skipped] ?? Infinity;
  const last = parts.map(({ end }) => end).sort((a, b) => b - a)[skipped] ?? 0;
  const start = Math.min(WORKING_DAY.start, Math.floor(first / HOUR) * HOUR);
  const end = Math.max(WORKING_DAY.end, Math.ceil((last + 1) / HOUR) * HOUR);
  const slots = all.slots.filter((slot) => slot.end > start && slot.start < end);
  return new Hours(options, slots[0]?.start, slots.at(-1)?.end);
}

/** Whether a column has an event of which the printed hours show less than the screen does. */
export function losesTime(
  column: DayColumn,
  all: Hours,
  printed: Hours,
  model: ViewModel,
): boolean {
  return model.instances.some((instance) => {
    const part =
      !instance.allDay && isOfGroup(instance, column, model) && all.partOf(instance, column.day);
    return !!part && (part.start < printed.start || part.end > printed.end);
  });
}

/** Paper has no tooltips and no "+3" to press, so crowded columns are listed in full under the grid. */
export function printedList(
  columns: DayColumn[],
  hours: Hours,
  model: ViewModel,
  content: Content,
): HTMLElement {
  const element = make('div', { class: 'printed-list' });
  for (const column of columns) {
    const section = make('div', {}, element);
    const title = sentence(model.wording.date(column.day), groupTitle(column.group, model));
    setText(make('div', { class: 'printed-title' }, section), title);
    const instances = model.instances.filter(
      (instance) => isOfGroup(instance, column, model) && hours.holds(instance, column.day),
    );
    const placed = inEventOrder(instances, model).map((instance) => ({
      instance,
      segment: listSegment(instance, column.day, model),
    }));
    for (const tile of new SegmentTiles(content).drawAll(placed, model)) section.append(tile);
  }
  return element;
}
