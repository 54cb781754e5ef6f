import type { Segment } from './tile.js';
import type { ViewModel } from './view-model.js';
import type { FocusTarget, Point } from './view.js';
import type { Content } from '../element/content.js';
import { arrange, make, setStyle, setText, update } from '../element/dom.js';
import type { EventInstance } from '../events/event-instance.js';
import { SegmentTiles } from './segment-tiles.js';
import { VirtualRows } from './virtual-rows.js';

/** A longer list draws only the rows near its view. */
const MAX_ROWS = 200;
/** Between two rows, in pixels, as in the styles. */
const GAP = 2;

export interface DayListProps {
  title: string;
  instances: readonly EventInstance[];
  segmentOf: (instance: EventInstance) => Segment;
  model: ViewModel;
}

/** The popover with the events that "+3 more" stands for. */
export class DayList {
  readonly #element = make('div', { class: 'day-list', part: 'day-list', role: 'dialog' });
  readonly #heading = make('div', { class: 'day-list-title' }, this.#element);
  /** Firefox would make it a tab stop. */
  readonly #scroller = make(
    'div',
    { role: 'toolbar', 'aria-orientation': 'vertical', tabindex: '-1' },
    this.#element,
  );
  readonly #rows = make('div', { class: 'day-list-rows' }, this.#scroller);
  readonly #empty = make('div', { class: 'day-list-empty', id: 'day-list-empty' }, this.#element);
  readonly #close = make(
    'button',
    { type: 'button', class: 'close', part: 'button close', tabindex: '0' },
    this.#element,
  );
  readonly #virtual = new VirtualRows(this.#scroller);
  readonly #view: HTMLElement;
  readonly #tiles: SegmentTiles;
  #props: DayListProps | undefined;
  /** The event that has focus or is about to get it. It is drawn even far out of view. */
  #keptKey = '';

  /** `onClose` is told whether focus has already gone elsewhere. */
  constructor(view: HTMLElement, content: Content, onClose: (hasLeft: boolean) => void) {
    this.#view = view;
    this.#tiles = new SegmentTiles(content);
    this.#close.addEventListener('click', () => onClose(false));
    this.#scroller.addEventListener('scroll', () => this.#draw());
    // It stays open when focus leaves the whole element, since it comes back from an app's dialog.
    view.addEventListener('focusin', ({ target }) => {
      if (!this.#element.contains(target as Node)) onClose(true);
    });
  }

  get instances(): readonly EventInstance[] {
    return this.#props?.instances ?? [];
  }

  hide(): void {
    this.#props = undefined;
    this.#keptKey = '';
    this.#element.remove();
  }

  show(props: DayListProps, anchor: Element, keptKey = this.#keptKey): void {
    const { title, model } = props;
    this.#props = props;
    this.#keptKey = keptKey;
    setText(this.#heading, title);
    const isEmpty = !props.instances.length;
    setText(this.#empty, isEmpty ? model.wording.phrase('noEvents') : '');
    this.#scroller.hidden = isEmpty;
    update(this.#element, { 'aria-label': title, 'aria-describedby': isEmpty && this.#empty.id });
    update(this.#scroller, { 'aria-label': model.wording.phrase('events') });
    update(this.#close, { 'aria-label': model.wording.phrase('close') });
    if (!this.#element.parentNode) this.#view.append(this.#element);
    this.#draw();
    this.#place(anchor);
  }

  /** Gives focus to the first event or, if there is none, to the close button. */
  focus(): void {
    (this.focusTargets()[0]?.element ?? this.#close).focus({ preventScroll: true });
  }

  holds(node: Node): boolean {
    return this.#element.contains(node);
  }

  contains({ clientX: x, clientY: y }: Point): boolean {
    const { left, right, top, bottom } = this.#element.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  focusTargets(): FocusTarget[] {
    return this.#tiles.focusTargets();
  }

  #draw(): void {
    if (!this.#props) return;
    const { instances, segmentOf, model } = this.#props;
    const virtual = instances.length > MAX_ROWS ? this.#virtual : undefined;
    if (virtual) virtual.reserve(this.#rows, instances.length);
    else setStyle(this.#rows, '');
    const kept = [this.#keptKey, this.#tiles.focusedKey].map((key) =>
      instances.findIndex((instance) => instance.key === key),
    );
    const indexes = virtual?.indexesOf(this.#rows, instances.length, kept) ?? [...instances.keys()];
    const placed = indexes.map((index) => {
      const instance = instances[index] as EventInstance;
      return {
        instance,
        segment: { ...segmentOf(instance), style: virtual?.styleOf(index) ?? '' },
      };
    });
    const elements = this.#tiles.drawAll(placed, model);
    arrange(this.#rows, elements);
    if (virtual?.measure(elements, GAP)) this.#draw();
  }

  /** Over its button, and within the view. Percentages hold under any transform. */
  #place(anchor: Element): void {
    const view = this.#view.getBoundingClientRect();
    const own = this.#element.getBoundingClientRect();
    const { left, top, width } = anchor.getBoundingClientRect();
    const percent = (at: number, size: number, room: number): number =>
      (100 * Math.max(0, Math.min(at, room - size))) / room;
    const x = percent(left + (width - own.width) / 2 - view.left, own.width, view.width);
    const y = percent(top - own.height / 2 - view.top, own.height, view.height);
    setStyle(this.#element, `left:${x}%;top:${y}%`);
  }
}
