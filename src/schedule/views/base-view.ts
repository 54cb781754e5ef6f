import { Content, flagsOf } from '../../element/content.js';
import { make } from '../../element/dom.js';
import type { ViewModel } from '../../board/view-model.js';
import { SizeWatch } from '../../board/size-watch.js';
import { placeSlots } from '../../board/slot-button.js';
import { Tooltip } from '../../board/tooltip.js';
import type {
  Draft,
  KeyMove,
  Point,
  Slot,
  Hit,
  FocusTarget,
  Delta,
  View,
} from '../../board/view.js';
import type { EventInstance } from '../../events/event-instance.js';
import { overlaps, type Placement } from '../../events/placement.js';
import type { Warn } from '../../inputs/warnings.js';
import type { DaySet } from '../../selection/day-set.js';
import { MS_PER_DAY, clamp, toDate, toIso, type Day } from '../../time/day.js';
import type { DateProfile } from '../date-profile.js';
import type { ScheduleOptions } from '../schedule-properties.js';
import type { ViewDefinition } from '../view-definitions.js';

export interface ViewHost {
  redraw: () => void;
  warnFor: (property: string) => Warn;
  /** The same place on the next or the previous page. */
  stepFrom: (day: Day, direction: number) => Day;
}

/** What a view is asked to draw. */
export interface ViewProps {
  model: ViewModel;
  options: ScheduleOptions;
  definition: ViewDefinition;
  dateProfile: DateProfile;
  date: Day;
  title: string;
  isLoading: boolean;
}

export const slotOfDay = (day: Day, group?: string): Hit => {
  const start = day * MS_PER_DAY;
  return { start, end: start + MS_PER_DAY, time: start, allDay: true, group };
};

/** The index of the element that holds a coordinate, or else is nearest to it. */
export function nearest(elements: readonly Element[], at: number, axis: 'x' | 'y'): number {
  const distances = elements.map((element) => {
    const box = element.getBoundingClientRect();
    const end = axis === 'x' ? box.right : box.bottom;
    return Math.max(box[axis] - at, at - end);
  });
  return distances.indexOf(Math.min(...distances));
}

/** Fills a day's holder with what `renderDay` gives. */
export function fillDay(
  holder: HTMLElement,
  day: Day,
  modifiers: readonly string[],
  { model, options }: ViewProps,
  content: Content,
): void {
  const produce = (): unknown =>
    options.renderDay?.({ day: toIso(day), date: toDate(day), modifiers: flagsOf(modifiers) });
  const inputs = [model.inputs.version, day, modifiers.join()];
  holder.hidden = !content.fill(holder, 'renderDay', inputs, produce);
}

/** What all views share. A view is laid out once for a model, and drawn again at each step of an edit. */
export abstract class BaseView implements View {
  readonly element: HTMLElement;
  readonly isList: boolean = false;
  /** Firefox would make it a tab stop. */
  readonly scroller = make('div', { class: 'scroller', part: 'grid', tabindex: '-1' });
  protected readonly host: ViewHost;
  protected readonly content: Content;
  protected props!: ViewProps;
  #model: ViewModel | undefined;
  #draft: Draft | undefined;
  #mustDraw = false;
  /** A layout during an edit keeps its old sizes, so another must follow the edit. */
  #wasLaidOutInEdit = false;
  readonly #sizes: SizeWatch;
  readonly #tooltip: Tooltip;

  constructor(host: ViewHost, name: string) {
    this.host = host;
    this.content = new Content(host.warnFor);
    this.element = make('div', { class: `view ${name}` });
    this.element.append(this.scroller);
    this.#tooltip = new Tooltip(this.element);
    this.#sizes = new SizeWatch(() => {
      this.invalidate();
      host.redraw();
    });
  }

  paint(props: ViewProps, draft: Draft | undefined): void {
    // The size of the paper may be known only at a later paint.
    const isNew =
      props.model !== this.#model ||
      props.model.inputs.isPrinting ||
      (this.#wasLaidOutInEdit && !draft);
    this.props = props;
    if (isNew) this.layOut(draft);
    if (isNew || this.#mustDraw || draft !== this.#draft) this.draw(draft);
    if (isNew) this.#wasLaidOutInEdit = !!draft;
    this.#mustDraw = false;
    this.#model = props.model;
    this.#draft = draft;
    this.tick?.();
    this.#tooltip.update(props.model, !!draft);
    this.content.sweep(this.element);
    if (isNew && this.element.isConnected)
      this.#sizes.watch([this.scroller, ...this.measured(), ...this.content.holders]);
  }

  invalidate(): void {
    this.#model = undefined;
  }

  disconnect(): void {
    this.#sizes.stop();
    this.#tooltip.hide();
    // The view leaves the page only after this call.
    queueMicrotask(() => this.content.sweep(this.element));
  }

  firstIn(slot: Slot): EventInstance | undefined {
    const { instances, options } = this.props.model;
    const { allDay, group } = slot;
    const times = placeSlots(slot, slot, options.zone);
    const isInGroup = (instance: EventInstance): boolean =>
      group === undefined || group === (options.groups.has(instance.group) ? instance.group : '');
    return instances.find(
      (instance) =>
        overlaps(instance, times) && isInGroup(instance) && (allDay || !instance.allDay),
    );
  }

  /** Every arrow key walks the same order. */
  focusTargetAfter(key: string, { axis, by }: KeyMove): string | undefined {
    if (axis === 'page') return;
    const targets = this.walkOrder();
    const steps = axis === 'edge' ? by * Infinity : by;
    const index = targets.findIndex((target) => target.key === key) + steps;
    return targets[clamp(index, 0, targets.length - 1)]?.key;
  }

  get hiddenDays(): DaySet {
    return this.props.options.hiddenDays;
  }

  freeArea(): DOMRect {
    return this.scroller.getBoundingClientRect();
  }

  scrollTo(element: Element): void {
    (element as Partial<Element>).scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  }

  /** Has the events drawn again, with no new layout. */
  protected redrawEvents(): void {
    this.#mustDraw = true;
    this.host.redraw();
  }

  /** Has the next paint scroll to the element's `date`. */
  scrollToDate?(): void;
  /** Has the next paint scroll to a time of day. */
  scrollToTime?(time: number): void;
  /** The events and buttons in the order of the arrow keys, with those that are not drawn for now. */
  protected abstract walkOrder(): readonly { key: string }[];
  /** Runs at every paint, to follow the clock. */
  protected tick?(): void;
  protected abstract layOut(draft: Draft | undefined): void;
  protected abstract draw(draft: Draft | undefined): void;
  /** What the layout has measured, besides the scroller and the app's content. */
  protected abstract measured(): HTMLElement[];

  abstract hitAt(point: Point, allDay?: boolean): Hit | undefined;
  abstract buttonOf(slot: Slot | undefined): HTMLElement | undefined;
  abstract slotAfter(slot: Slot, move: KeyMove): Slot | undefined;
  abstract deltaOf(placement: Placement, day: Day, move: KeyMove): Delta | undefined;
  abstract draws(placement: Placement): boolean;
  abstract focusTargets(): FocusTarget[];
  abstract uncover(instance: EventInstance): void;
  abstract dismiss(): string | undefined;
}
