import { html } from 'lit';
import {
  can,
  canDelete,
  canEdit,
  eventDetailOf,
  type EventInstance,
} from '../events/event-instance.js';
import { textOf } from '../events/groups.js';
import { detailOf, type Placement } from '../events/placement.js';
import { memo } from '../time/memo.js';
import { flagsOf, type Content } from '../element/content.js';
import { isSameList } from '../inputs/same-list.js';
import {
  findOnPath,
  make,
  setStyle,
  setText,
  update,
  words,
  type Attributes,
} from '../element/dom.js';
import { hintIdsOf } from './hints.js';
import type { ViewModel } from './view-model.js';
import type { Draft, DragHandle } from './view.js';
import { sentence } from './wording.js';

/** One box of an event. An event that is cut by a day's or a week's end has several. */
export interface Segment {
  /** Its position among the event's segments, from 0. */
  index: number;
  hasStart: boolean;
  hasEnd: boolean;
  /** Class names, of which the first is `block`, `bar`, `line` or `item`. */
  shape: string;
  /** Its place, as CSS declarations. */
  style: string;
  /** Shown beside or under the title, if there is room. */
  times: string;
  /** Shown after the title. */
  note?: string | undefined;
}

const DRAG_HANDLES: DragHandle[] = ['start', 'move', 'end'];

let idCount = 0;
const tiles = new WeakMap<EventTarget, Tile>();

export const tileOfEvent = (event: Event): Tile | undefined => findOnPath(event, tiles);

export const tileOfElement = (element: Element): Tile | undefined => tiles.get(element);

/** The elements in a view that draw the event with this key. */
export const elementsOfEvent = (view: Element, key: string): Element[] =>
  [...view.querySelectorAll('.event')].filter((each) => tiles.get(each)?.instance.key === key);

export const dragHandleOfEvent = (event: Event): DragHandle | undefined =>
  DRAG_HANDLES.find(
    (dragHandle) => tileOfEvent(event)?.handle(dragHandle) === event.composedPath()[0],
  );

/** A set of handles, to be cloned. They share a hidden parent, so that the browser styles only that. */
const handlesFor = memo((dragHandles: string): HTMLElement => {
  const parent = make('div', { class: 'handles' });
  for (const dragHandle of dragHandles.match(/\w+/g) ?? [])
    make('span', { class: `handle ${dragHandle}`, part: `handle ${dragHandle}` }, parent);
  return parent;
});

const isColor = memo((color: string) => !!Object.assign(make('i').style, { color }).color, 500);

export const colorStyle = (color: unknown): string =>
  typeof color === 'string' && isColor(color) ? `;--_color:${color}` : '';

export const colorOf = (
  { color, group }: EventInstance,
  { options }: ViewModel,
  id = group,
): string => colorStyle(color) || colorStyle(options.groups.get(id)?.color);

/** The attributes by which an app finds an event's element. */
export const identityOf = ({ raw, source, occurrence }: EventInstance): Attributes => ({
  'data-id': textOf(raw.id) || false,
  'data-source': source.id || false,
  'data-recurrence-id': occurrence?.recurrenceId,
});

const overflows = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 2;

/** The element of one segment. It lasts as long as its event has that segment, and so keeps focus. */
export class Tile {
  instance: EventInstance;
  readonly element = make('div', { role: 'button', tabindex: '-1' });
  readonly #text = make('div', { class: 'content' }, this.element);
  readonly #title = make('span', { class: 'title', dir: 'auto' }, this.#text);
  readonly #times = make('span', { class: 'times' }, this.#text);
  #note: HTMLElement | undefined;
  #custom: HTMLElement | undefined;
  #handles: HTMLElement | undefined;
  /** The handles and the button that `#handles` has. */
  #controls = '';
  #painted: unknown[] = [];

  constructor(instance: EventInstance) {
    this.instance = instance;
    tiles.set(this.element, this);
  }

  /** Whether some of its title, or of the app's content, is out of sight. */
  get isCutShort(): boolean {
    if (this.#custom?.parentNode) return overflows(this.#custom);
    const { width, height } = this.#title.getBoundingClientRect();
    return (
      overflows(this.#title) || !width || height > this.#text.getBoundingClientRect().height + 2
    );
  }

  /** With a `draft`, it is drawn in the draft's place but keeps its name. The live region tells each step. */
  paint(
    instance: EventInstance,
    segment: Segment,
    model: ViewModel,
    content: Content,
    draft?: Draft,
  ): void {
    const placement = draft?.placement ?? instance;
    const { style, shape, hasStart, hasEnd, times, note } = segment;
    const color = colorOf(instance, model, placement.group);
    setStyle(this.element, style + color);
    // Most frames of a zoom change only the place.
    const inputs = [instance, model, draft, shape, hasStart, hasEnd, times, note];
    if (isSameList(inputs, this.#painted)) return;
    this.#painted = inputs;
    this.instance = instance;

    const { wording, options } = model;
    const own = model.modifiersOfEvent(instance);
    const states = words(draft && 'editing', draft?.refusal && 'refused');
    update(this.element, {
      class: words(
        'event',
        shape,
        states,
        color && 'colored',
        !draft && own.includes('conflict') && 'conflict',
        own.includes('pending') && 'pending',
        instance.occurrence && 'recurring',
        canEdit(instance, options.editable) && 'editable',
        !hasStart && 'cut-start',
        !hasEnd && 'cut-end',
      ),
      part: words('event', ...own, states),
      ...identityOf(instance),
      'aria-label': sentence(wording.event(instance), wording.states(own)),
      'aria-describedby': hintIdsOf(instance, options),
    });

    const title = wording.title(instance);
    setText(this.#title, title);
    // The styles draw these, so that the visible label is just the title, with which the name begins.
    update(this.#times, { 'data-text': times || false });
    if (note) this.#note ??= make('span', { class: 'note' }, this.#text);
    if (this.#note) update(this.#note, { 'data-text': note });

    const hasCustom = this.#fill(segment, placement, words(...own, states), model, content);
    // The app's content is spoken after the usual name.
    update(this.element, {
      'aria-labelledby': hasCustom && `${this.element.id} ${this.element.id}-content`,
    });
    this.#drawHandles(segment, model);
    const shown = hasCustom ? (this.#custom as HTMLElement) : this.#text;
    if (!shown.parentNode) this.element.firstChild?.replaceWith(shown);
  }

  handle(dragHandle: DragHandle): HTMLElement | null | undefined {
    return this.#handles?.querySelector<HTMLElement>(`.${dragHandle}`);
  }

  /** The element to keep in sight while this part of the event is moved. */
  partAt(dragHandle: DragHandle): HTMLElement {
    return (dragHandle !== 'move' && this.handle(dragHandle)) || this.element;
  }

  #drawHandles(segment: Segment, model: ViewModel): void {
    const dragHandles = DRAG_HANDLES.filter((each) => this.#offers(each, segment, model)).join();
    const title = canDelete(this.instance, model.options.deletable)
      ? model.wording.phrase('deleteEvent')
      : '';
    if (dragHandles + title === this.#controls) return;
    this.#controls = dragHandles + title;
    this.#handles?.remove();
    this.#handles = this.element.appendChild(
      handlesFor(dragHandles).cloneNode(true) as HTMLElement,
    );
    // It is only for a pointer, since a button may not hold another. The keyboard has Delete.
    if (title)
      make(
        'span',
        { class: 'delete', part: 'delete', 'aria-hidden': 'true', title },
        this.#handles,
      );
  }

  #offers(dragHandle: DragHandle, segment: Segment, { options: { editable } }: ViewModel): boolean {
    const { instance } = this;
    if (dragHandle === 'move')
      return can(instance, 'move', editable) || can(instance, 'group', editable);
    return (
      (dragHandle === 'start' ? segment.hasStart : segment.hasEnd) &&
      can(instance, dragHandle, editable)
    );
  }

  /** Returns whether the app has content of its own for it. */
  #fill(
    segment: Segment,
    placement: Placement,
    names: string,
    model: ViewModel,
    content: Content,
  ): boolean {
    const { renderEvent, groups, zone } = model.options;
    const { raw, occurrence } = this.instance;
    const slot = `event-${textOf(raw.id)}`;
    // The app's one child cannot be in every occurrence of a series.
    const isSlotted = segment.index === 0 && !occurrence && model.inputs.slotNames.has(slot);
    if (!isSlotted && !renderEvent) return false;

    const { start, end, group } = placement;
    const inputs = [raw, start, end, group, names, isSlotted, model.inputs.version];
    this.element.id ||= `event${++idCount}`;
    this.#custom ??= make('div', { class: 'content custom', id: `${this.element.id}-content` });
    return content.fill(this.#custom, 'renderEvent', inputs, () => {
      // An event may also be in an open list, and only its first slot gets the app's child.
      if (isSlotted) return html`<slot name=${slot}>${model.wording.title(this.instance)}</slot>`;
      const modifiers = flagsOf(names.match(/\S+/g) ?? []);
      const detail = { ...detailOf(placement, groups, zone), ...eventDetailOf(this.instance) };
      return renderEvent?.({ ...detail, modifiers });
    });
  }
}
