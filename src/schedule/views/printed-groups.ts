import type { ViewModel } from '../../board/view-model.js';
import { titlesOf } from '../../board/wording.js';
import type { Content } from '../../element/content.js';
import { make, setText } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Style } from '../../locale/locale.js';
import { MS_PER_DAY, type Day } from '../../time/day.js';
import { groupTitle, isOfGroup, type DayColumn } from './day-columns.js';
import { inEventOrder, listSegment } from '../../board/event-rows.js';
import type { Hours } from './hours.js';
import { SegmentTiles } from '../../board/segment-tiles.js';

const DAYS_PER_TABLE = 7;
const DATE: Style = { weekday: 'short', month: 'short', day: 'numeric' };

function fillCell(
  cell: HTMLElement,
  column: DayColumn,
  hours: Hours,
  model: ViewModel,
  content: Content,
): void {
  const isInCell = (instance: EventInstance): boolean =>
    isOfGroup(instance, column, model) && hours.holds(instance, column.day);
  const { day, group } = column;
  const holidays = model.backgrounds.filter((instance) => instance.allDay && isInCell(instance));
  setText(make('div', { class: 'holidays' }, cell), titlesOf(holidays));
  cell.classList.toggle('closed', model.modifiersOfDay(day, group).includes('closed'));
  const placed = inEventOrder(model.instances.filter(isInCell), model).map((instance) => {
    const segment = { ...listSegment(instance, day, model), note: undefined };
    // A night's work is one entry, under the day on which it begins.
    const isNight =
      !instance.allDay && segment.hasStart && instance.end - instance.start < MS_PER_DAY;
    if (isNight) segment.times = model.wording.shownTimes(instance, true);
    return { instance, segment };
  });
  for (const tile of new SegmentTiles(content).drawAll(placed, model)) cell.append(tile);
}

/**
 * Days with a column for each group are far too wide for paper. They are printed as a rota is: a
 * table with a row for each group and a column for each day.
 */
export function printedGroupTables(
  columns: DayColumn[],
  hours: Hours,
  model: ViewModel,
  content: Content,
): HTMLElement {
  const element = make('div', { class: 'printed-groups' });
  const allDays: Day[] = [...new Set(columns.map(({ day }) => day))];
  const groups = new Set(columns.map(({ group }) => group));
  for (let first = 0; first < allDays.length; first += DAYS_PER_TABLE) {
    const days = allDays.slice(first, first + DAYS_PER_TABLE);
    const table = make('table', {}, element);
    const head = make('tr', {}, make('thead', {}, table));
    make('td', {}, head);
    for (const day of days)
      setText(make('th', { scope: 'col' }, head), model.options.locale.formatDay(day, DATE));
    const body = make('tbody', {}, table);
    for (const group of groups) {
      const row = make('tr', {}, body);
      setText(make('th', { scope: 'row' }, row), groupTitle(group, model) ?? '');
      for (const day of days) fillCell(make('td', {}, row), { day, group }, hours, model, content);
    }
  }
  return element;
}
