import type { ViewModel } from '../../board/view-model.js';
import type { FocusTarget, Point } from '../../board/view.js';
import { sentence } from '../../board/wording.js';
import type { Content } from '../../element/content.js';
import { make, setStyle, setText, update } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import { dayOfWall, type Instant, type Wall } from '../../time/zone.js';
import { groupTitle, keyOfColumn, type DayColumn } from './day-columns.js';
import { DayList } from '../../board/day-list.js';
import { inEventOrder, listSegment } from '../../board/event-rows.js';

/** A "+3 more" button, which stands for events that do not fit. */
export interface MoreLink {
  column: DayColumn;
  /** Among the hours, where it starts. */
  start?: Wall;
  count: number;
  style: string;
  /** Its place among the events that the arrow keys walk. */
  time: Instant;
  /** Whether its list has an event. The list also has the neighbours that did fit. */
  lists: (instance: EventInstance) => boolean;
}

interface Drawn {
  link: MoreLink;
  button: HTMLElement;
}

const keyOf = ({ column, start }: MoreLink): string => `\0more ${keyOfColumn(column)} ${start}`;

/** The "+3 more" buttons of a view, and the one list that they open. */
export class MoreLinks {
  /** By the layer that holds them, and then by their key. */
  readonly #layers = new Map<Element, Map<string, Drawn>>();
  readonly #list: DayList;
  readonly #redraw: () => void;
  #model!: ViewModel;
  #openKey: string | undefined;
  #isEditing = false;

  constructor(view: HTMLElement, content: Content, redraw: () => void) {
    this.#redraw = redraw;
    this.#list = new DayList(view, content, (hasLeft) => {
      const opener = this.#find(this.dismiss());
      if (!hasLeft) opener?.button.focus();
    });
  }

  /** The events of the list, if it is open. */
  get listed(): readonly EventInstance[] | undefined {
    return this.#openKey === undefined ? undefined : this.#list.instances;
  }

  /** Returns the buttons, for the caller to put in `layer`. */
  draw(layer: Element, links: readonly MoreLink[], model: ViewModel): HTMLElement[] {
    const old = this.#layers.get(layer);
    const drawn = new Map<string, Drawn>();
    this.#model = model;
    this.#layers.set(layer, drawn);
    return links.map((link) => {
      const key = keyOf(link);
      const button = old?.get(key)?.button ?? this.#makeButton(key);
      const text = model.wording.phrase('moreEvents', { count: link.count });
      update(button, {
        'aria-label': sentence(text, this.#titleOf(link)),
        // The styles show this where the words have no room.
        'data-count': `+${model.options.locale.formatNumber(link.count)}`,
      });
      setText(button.firstElementChild as Element, text);
      setStyle(button, link.style);
      drawn.set(key, { link, button });
      return button;
    });
  }

  /** Brings the open list up to date, once every layer is drawn. */
  refresh(isEditing: boolean): void {
    this.#isEditing = isEditing;
    if (this.#openKey !== undefined) this.#open(this.#openKey);
  }

  /** The buttons among `events` in time order, or while the list is open, its events alone. */
  focusTargets(events: readonly FocusTarget[]): FocusTarget[] {
    if (this.listed) return this.#list.focusTargets();
    const buttons = this.#all.map(([key, { link, button }]) => ({
      key,
      element: button,
      time: link.time,
    }));
    return [...events, ...buttons].sort((a, b) => a.time - b.time);
  }

  /** The keys in the order of the arrows. Unlike focus targets, `events` need not be drawn. */
  walkOrder(events: readonly Omit<FocusTarget, 'element'>[]): readonly { key: string }[] {
    const buttons = this.#all.map(([key, { link }]) => ({ key, time: link.time }));
    return this.listed ?? [...events, ...buttons].sort((a, b) => a.time - b.time);
  }

  /** The link whose open list lies under a point. */
  linkAt(point: Point): MoreLink | undefined {
    return this.listed && this.#list.contains(point) ? this.#find(this.#openKey)?.link : undefined;
  }

  /** Opens a list that has the event, or closes the list if the event has a tile outside it. */
  uncover(instance: EventInstance, hasTile: boolean): void {
    const key = this.listed?.includes(instance)
      ? this.#openKey
      : !hasTile && this.#all.find(([, { link }]) => link.lists(instance))?.[0];
    if (key) this.#open(key, instance.key);
    else this.dismiss();
  }

  /** Closes the list, and returns the key of the button that opened it. */
  dismiss(): string | undefined {
    const key = this.#openKey;
    if (key === undefined) return;
    this.close();
    this.#redraw();
    return key;
  }

  close(): void {
    this.#openKey = undefined;
    this.#list.hide();
  }

  get #all(): [string, Drawn][] {
    return [...this.#layers.values()].flatMap((drawn) => [...drawn]);
  }

  #find(key: string | undefined): Drawn | undefined {
    return this.#all.find(([each]) => each === key)?.[1];
  }

  #titleOf({ column, start }: MoreLink): string {
    const { wording } = this.#model;
    const time = start !== undefined && wording.time(start);
    const day = start === undefined ? column.day : dayOfWall(start);
    return sentence(wording.date(day), time, groupTitle(column.group, this.#model));
  }

  #makeButton(key: string): HTMLElement {
    const button = make('button', {
      type: 'button',
      class: 'more',
      part: 'more',
      tabindex: '-1',
      'aria-haspopup': 'dialog',
    });
    make('span', {}, button);
    button.addEventListener('click', () => {
      // While an event is picked up, the click drops it.
      if (this.#isEditing) return;
      this.#open(key);
      this.#list.focus();
      this.#redraw();
    });
    return button;
  }

  #open(key: string, keptKey?: string): void {
    const drawn = this.#find(key);
    if (!drawn) {
      this.close();
      return;
    }
    const { link, button } = drawn;
    const model = this.#model;
    if (key !== this.#openKey) this.#list.hide();
    this.#openKey = key;
    const props = {
      title: this.#titleOf(link),
      instances: inEventOrder(model.instances.filter(link.lists), model),
      segmentOf: (instance: EventInstance) => listSegment(instance, link.column.day, model),
      model,
    };
    this.#list.show(props, button, keptKey);
  }
}
