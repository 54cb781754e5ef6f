import type { Content } from '../../element/content.js';
import { arrange, make, setStyle, setText, update } from '../../element/dom.js';
import type { ViewModel } from '../../board/view-model.js';
import type { Point, FocusTarget } from '../../board/view.js';
import type { Segment } from '../../board/tile.js';
import { sentence } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import { groupTitle, isIn, type DayColumn } from './day-columns.js';
import { SegmentTiles } from './segment-tiles.js';

/** All the events of one day, which "+3 more" opens. */
export class DayList {
  /** What it lists. It is closed without one. */
  column: DayColumn | undefined;
  readonly #element = make('div', { class: 'day-list', part: 'day-list', role: 'dialog' });
  readonly #heading = make('div', { class: 'day-list-title' }, this.#element);
  readonly #events = make(
    'div',
    { role: 'toolbar', 'aria-orientation': 'vertical', tabindex: '-1' },
    this.#element,
  );
  readonly #close = make(
    'button',
    { type: 'button', class: 'close', part: 'button close', tabindex: '0' },
    this.#element,
  );
  readonly #view: HTMLElement;
  readonly #tiles: SegmentTiles;

  /** `onClose` is told whether focus has already gone elsewhere. */
  constructor(view: HTMLElement, content: Content, onClose: (isLeft: boolean) => void) {
    this.#view = view;
    this.#tiles = new SegmentTiles(content);
    this.#close.addEventListener('click', () => onClose(false));
    // Not when focus leaves the element, as for the app's dialog, from which it will come back.
    view.addEventListener('focusin', ({ target }) => {
      if (!this.#element.contains(target as Node)) onClose(true);
    });
  }

  hide(): void {
    this.column = undefined;
    this.#element.remove();
  }

  show(
    column: DayColumn,
    model: ViewModel,
    segmentOf: (instance: EventInstance) => Segment,
    anchor: Element,
  ): void {
    const { wording } = model;
    const title = sentence(wording.date(column.day), groupTitle(column.group, model));
    const placed = model.instances
      .filter((instance) => isIn(instance, column, model))
      .map((instance) => ({ instance, segment: segmentOf(instance) }));
    this.column = column;
    setText(this.#heading, title);
    update(this.#element, { 'aria-label': title });
    update(this.#events, { 'aria-label': wording.phrase('events') });
    update(this.#close, { 'aria-label': wording.phrase('close') });
    arrange(this.#events, this.#tiles.drawAll(placed, model));
    if (!this.#element.parentNode) this.#view.append(this.#element);
    this.#place(anchor);
  }

  /** Its column, if it lies under the point. */
  columnAt({ clientX: x, clientY: y }: Point): DayColumn | undefined {
    const { left, right, top, bottom } = this.#element.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom ? this.column : undefined;
  }

  focusTargets(): FocusTarget[] {
    return this.#tiles.focusTargets();
  }

  /** Over its button, and within the view. Shares of the view's size hold under any transform. */
  #place(anchor: Element): void {
    const view = this.#view.getBoundingClientRect();
    const own = this.#element.getBoundingClientRect();
    const { left, top, width } = anchor.getBoundingClientRect();
    const share = (at: number, size: number, room: number): number =>
      (100 * Math.max(0, Math.min(at, room - size))) / room;
    const x = share(left + (width - own.width) / 2 - view.left, own.width, view.width);
    const y = share(top - own.height / 2 - view.top, own.height, view.height);
    setStyle(this.#element, `left:${x}%;top:${y}%`);
  }
}
