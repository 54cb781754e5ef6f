import { html } from 'lit';
import { can, canEdit, type Entry } from '../events/entry.js';
import { textOf } from '../events/groups.js';
import { detailOf, type Placement } from '../events/placement.js';
import { memo } from '../time/memo.js';
import { flagsOf, isSameList, type Content } from './content.js';
import { findOnPath, make, setStyle, setText, update, words } from './dom.js';
import type { Scene } from './scene.js';
import type { Draft, Grip } from './surface.js';
import { sentence } from './wording.js';

/** One box of an event. An event that is cut by a day's or a week's end has several. */
export interface Piece {
  /** Tells it from the event's other pieces. The first has 0. */
  index: number;
  hasStart: boolean;
  hasEnd: boolean;
  /** Class names, of which the first is `block`, `bar`, `line` or `item`. */
  shape: string;
  /** Its place, as CSS declarations. */
  style: string;
  /** Shown before or under the title. */
  times: string;
  /** Shown after the title. */
  note?: string | undefined;
}

/** The id of the text that tells how to pick an event up. */
export const HINT_ID = 'edit-hint';

const GRIPS: Grip[] = ['start', 'move', 'end'];

let idCount = 0;
const tiles = new WeakMap<EventTarget, Tile>();

export const tileOfEvent = (event: Event): Tile | undefined => findOnPath(event, tiles);

export const tileOfElement = (element: Element): Tile | undefined => tiles.get(element);

export const gripOfEvent = (event: Event): Grip | undefined =>
  GRIPS.find((grip) => tileOfEvent(event)?.handle(grip) === event.composedPath()[0]);

/** Handles for some grips, to be cloned. They share a hidden parent, so that only that is styled. */
const handlesFor = memo((grips: string): HTMLElement => {
  const parent = make('div', { class: 'handles' });
  for (const grip of grips.match(/\w+/g) ?? [])
    make('span', { class: `handle ${grip}`, part: `handle ${grip}` }, parent);
  return parent;
});

const isColor = memo((color: string) => !!Object.assign(make('i').style, { color }).color, 500);

export const colorStyle = (color: unknown): string =>
  typeof color === 'string' && isColor(color) ? `;--_color:${color}` : '';

export const colorOf = ({ source, group }: Entry, { options }: Scene, id = group): string =>
  colorStyle(source.color) || colorStyle(options.groups.get(id)?.source.color);

/** The element of one piece. It lasts as long as its event has such a piece, and so keeps focus. */
export class Tile {
  entry: Entry;
  readonly element = make('div', { role: 'button', tabindex: '-1' });
  readonly #text = make('div', { class: 'text' }, this.element);
  readonly #title = make('span', { class: 'name', dir: 'auto' }, this.#text);
  readonly #times = make('span', { class: 'times' }, this.#text);
  #note: HTMLElement | undefined;
  #custom: HTMLElement | undefined;
  #handles: HTMLElement | undefined;
  #grips = '';
  #painted: unknown[] = [];

  constructor(entry: Entry) {
    this.entry = entry;
    tiles.set(this.element, this);
  }

  /** With a `draft`, it is drawn as that, but keeps its name: the live region tells each step. */
  paint(entry: Entry, piece: Piece, scene: Scene, content: Content, draft?: Draft): void {
    const placement = draft?.placement ?? entry;
    const { style, shape, hasStart, hasEnd, times, note } = piece;
    const color = colorOf(entry, scene, placement.group);
    setStyle(this.element, style + color);
    // A zoom changes little but the place.
    const inputs = [entry, scene, draft, shape, hasStart, hasEnd, times, note];
    if (isSameList(inputs, this.#painted)) return;
    this.#painted = inputs;
    this.entry = entry;

    const { wording, options } = scene;
    const own = scene.modifiersOfEntry(entry);
    const states = words(draft && 'editing', draft?.refusal && 'refused');
    const isEditable = canEdit(entry, options.editable);
    update(this.element, {
      class: words(
        'event',
        shape,
        states,
        color && 'colored',
        !draft && own.includes('conflict') && 'conflict',
        !hasStart && 'cut-start',
        !hasEnd && 'cut-end',
      ),
      part: words('event', ...own, states),
      'data-id': textOf(entry.source.id) || false,
      'aria-label': sentence(wording.event(entry), wording.states(own)),
      'aria-describedby': isEditable && HINT_ID,
    });

    const title = wording.title(entry);
    setText(this.#title, title);
    // The styles draw these, so that the title alone is the label that the name must begin with.
    update(this.#times, { 'data-text': times || false });
    if (note) this.#note ??= make('span', { class: 'note' }, this.#text);
    if (this.#note) update(this.#note, { 'data-text': note });
    // A narrow event's title is cut short.
    update(this.#text, { title });

    const hasCustom = this.#fill(piece, placement, words(...own, states), scene, content);
    // The app's content is spoken after the usual name.
    update(this.element, {
      'aria-labelledby': hasCustom && `${this.element.id} ${this.element.id}-content`,
    });
    const grips = GRIPS.filter((grip) => this.#offers(grip, piece, scene)).join();
    if (grips !== this.#grips) {
      this.#handles?.remove();
      this.#handles = this.element.appendChild(handlesFor(grips).cloneNode(true) as HTMLElement);
      this.#grips = grips;
    }
    const shown = hasCustom ? (this.#custom as HTMLElement) : this.#text;
    if (!shown.parentNode) this.element.firstChild?.replaceWith(shown);
  }

  handle(grip: Grip): HTMLElement | null | undefined {
    return this.#handles?.querySelector<HTMLElement>(`.${grip}`);
  }

  /** Where a drag or a key has hold of it. */
  partAt(grip: Grip): HTMLElement {
    return (grip !== 'move' && this.handle(grip)) || this.element;
  }

  #offers(grip: Grip, piece: Piece, { options: { editable } }: Scene): boolean {
    const { entry } = this;
    if (grip === 'move') return can(entry, 'move', editable) || can(entry, 'group', editable);
    return (grip === 'start' ? piece.hasStart : piece.hasEnd) && can(entry, grip, editable);
  }

  /** Returns whether the app has content of its own for it. */
  #fill(
    piece: Piece,
    placement: Placement,
    names: string,
    scene: Scene,
    content: Content,
  ): boolean {
    const { renderEvent, groups, zone } = scene.options;
    const { source } = this.entry;
    const slot = `event-${textOf(source.id)}`;
    const isSlotted = piece.index === 0 && scene.inputs.slotNames.has(slot);
    if (!isSlotted && !renderEvent) return false;

    const { start, end, group } = placement;
    const inputs = [source, start, end, group, names, isSlotted, scene.inputs.version];
    this.element.id ||= `event${++idCount}`;
    this.#custom ??= make('div', { class: 'text custom', id: `${this.element.id}-content` });
    return content.fill(this.#custom, 'renderEvent', inputs, () => {
      if (isSlotted) return html`<slot name=${slot}></slot>`;
      const modifiers = flagsOf(names.match(/\S+/g) ?? []);
      return renderEvent?.({ ...detailOf(placement, groups, zone), event: source, modifiers });
    });
  }
}
