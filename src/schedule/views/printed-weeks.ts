import { backgroundMark, drawMarks } from '../../board/marks.js';
import { Tile } from '../../board/tile.js';
import type { ViewModel } from '../../board/view-model.js';
import type { Content } from '../../element/content.js';
import { make } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import { inLaneOrder, segmentOfSpan, spansOf } from './bars.js';
import { gridArea } from './day-columns.js';
import type { DayRow } from './day-rows.js';

/** A page may end within a week that has more events than this on one day. */
const MAX_UNBROKEN = 10;

/**
 * The events of each week, for paper. They lie in the flow of their week, and not in a layer over
 * the month, so that titles can wrap, a week grows to hold them, and a page can end between weeks.
 */
export function printedWeeks(
  rows: DayRow[],
  backgrounds: readonly EventInstance[],
  model: ViewModel,
  content: Content,
): HTMLElement[] {
  const weeks = rows.map((columns) => {
    const element = make('div', { class: 'printed-week' });
    const marks = make('div', { class: 'printed-marks' }, element);
    const bars = make('div', { class: 'printed-bars' }, element);
    const days = make('div', { class: 'printed-days' }, element);
    // The first column holds the week number.
    make('div', {}, days);
    drawMarks(
      marks,
      backgrounds.flatMap((instance) =>
        spansOf(instance, [columns], model).map(({ start, end }) =>
          backgroundMark(instance, gridArea(start, end - start), model),
        ),
      ),
    );
    return { element, bars, days: columns.map(() => make('div', {}, days)) };
  });

  for (const instance of inLaneOrder(model.instances, model)) {
    for (const span of spansOf(instance, rows, model)) {
      const { row, start, end } = span;
      const style = `grid-column:${start + 2}/${end + 2}`;
      const tile = new Tile(instance);
      tile.paint(
        instance,
        { ...segmentOfSpan(instance, span, rows, model), style },
        model,
        content,
      );
      (end - start > 1 ? weeks[row]?.bars : weeks[row]?.days[start])?.append(tile.element);
    }
  }
  for (const { element, bars, days } of weeks) {
    const count = bars.childElementCount + Math.max(...days.map((day) => day.childElementCount));
    element.classList.toggle('long-week', count > MAX_UNBROKEN);
  }
  return weeks.map(({ element }) => element);
}
