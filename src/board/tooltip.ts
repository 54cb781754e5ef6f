import { make, setStyle, setText } from '../element/dom.js';
import { clamp } from '../time/day.js';
import { tileOfElement, tileOfEvent, type Tile } from './tile.js';
import { timeLabel } from './time-label.js';
import type { ViewModel } from './view-model.js';
import { sentence } from './wording.js';

/** In pixels, between an event and its tooltip. The delete button stands in the gap above. */
const GAP = { below: 4, above: 10 };

/** Shows the whole title of an event that is cut short, while it is hovered or has keyboard focus. */
export class Tooltip {
  /** The event's name already says all this. */
  readonly #element = make('div', { class: 'tooltip', part: 'tooltip', 'aria-hidden': 'true' });
  readonly #title = make('div', { dir: 'auto' }, this.#element);
  readonly #details = make('div', { class: 'details' }, this.#element);
  readonly #view: HTMLElement;
  /** There is none while an event is being moved. */
  #model: ViewModel | undefined;
  #tile: Tile | undefined;
  #escapeListener: AbortController | undefined;

  constructor(view: HTMLElement) {
    this.#view = view;
    const focused = (): Tile | undefined => {
      const element = view.querySelector('.event:focus');
      return element?.matches(':focus-visible') ? tileOfElement(element) : undefined;
    };
    view.addEventListener('pointerover', (event) => {
      if (event.pointerType !== 'touch') this.#show(tileOfEvent(event) ?? focused());
    });
    view.addEventListener('pointerleave', () => this.#show(focused()));
    view.addEventListener('pointerdown', () => this.hide());
    view.addEventListener('focusin', () => this.#show(focused()));
    view.addEventListener('focusout', () => this.hide());
    view.addEventListener('scroll', () => this.#show(this.#tile), { capture: true });
  }

  /** Follows a paint, which may have moved, changed or removed the event. */
  update(model: ViewModel, isEditing: boolean): void {
    this.#model = isEditing ? undefined : model;
    if (this.#tile) this.#show(this.#tile);
  }

  hide(): void {
    this.#tile = undefined;
    this.#remove();
  }

  #show(tile: Tile | undefined): void {
    const model = this.#model;
    this.#tile = model && tile?.element.isConnected ? tile : undefined;
    if (!model || !this.#tile?.isCutShort) {
      this.#remove();
      return;
    }
    const { instance, element } = this.#tile;
    setText(this.#title, model.wording.title(instance));
    setText(
      this.#details,
      sentence(timeLabel(instance, model), model.wording.group(instance.group)),
    );
    if (!this.#element.parentNode) this.#insert();
    this.#place(element);
  }

  /** Escape hides it wherever focus is, as WCAG asks of content that covers other content. */
  #insert(): void {
    this.#view.append(this.#element);
    const { signal } = (this.#escapeListener = new AbortController());
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') this.hide();
    };
    this.#view.ownerDocument.defaultView?.addEventListener('keydown', onKey, {
      signal,
      capture: true,
    });
  }

  #remove(): void {
    this.#escapeListener?.abort();
    this.#element.remove();
  }

  /** Under the event if there is room, or else above it. Percentages hold under any transform. */
  #place(anchor: HTMLElement): void {
    const view = this.#view.getBoundingClientRect();
    const own = this.#element.getBoundingClientRect();
    const box = anchor.getBoundingClientRect();
    const { innerHeight } = anchor.ownerDocument.defaultView ?? window;
    const bottom = Math.min(view.bottom, innerHeight) - own.height;
    const below = box.bottom + GAP.below;
    const above = box.top - GAP.above - own.height;
    const top = clamp(below <= bottom ? below : above, Math.max(view.top, 0), bottom);
    const left = clamp(box.left, view.left, view.right - own.width);
    const x = (100 * (left - view.left)) / view.width;
    const y = (100 * (top - view.top)) / view.height;
    const isInSight =
      box.bottom > view.top &&
      box.top < view.bottom &&
      box.right > view.left &&
      box.left < view.right;
    setStyle(this.#element, `left:${x}%;top:${y}%${isInSight ? '' : ';visibility:hidden'}`);
  }
}
