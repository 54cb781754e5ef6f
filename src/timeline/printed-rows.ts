import { drawMarks, type Mark } from '../board/marks.js';
import type { Content } from '../element/content.js';
import { make } from '../element/dom.js';
import { EventLayer, type PlacedRow } from './event-layer.js';
import type { Frame } from './frame.js';

/**
 * A row's events and marks, for paper. They go inside the row, and not in a layer over all rows, so
 * that they move with it when a page ends. `common` are the marks that cross every row.
 */
export function printedRow(
  placed: PlacedRow,
  frame: Frame,
  pitch: number,
  common: readonly Mark[],
  content: Content,
): HTMLElement {
  const element = make('div', { class: 'printed-row' });
  const row = { ...placed, top: 0 };
  const events = new EventLayer(content);
  const viewport = { top: 0, bottom: Infinity, overscan: 0, pitch };
  const own = events.draw([row], frame, viewport, [], undefined, () => row);
  drawMarks(make('div', { class: 'layer' }, element), [...common, ...own]);
  element.append(events.element);
  return element;
}
