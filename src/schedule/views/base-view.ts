import { Content, flagsOf } from '../../element/content.js';
import { make } from '../../element/dom.js';
import type { ViewModel } from '../../board/view-model.js';
import { SizeWatch } from '../../board/size-watch.js';
import { placeSlots } from '../../board/slot-button.js';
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
import { MS_PER_DAY, clamp, toDate, toIso, type Day } from '../../time/day.js';
import type { DateProfile } from '../date-profile.js';
import type { ScheduleOptions } from '../schedule-properties.js';

export interface ViewHost {
  redraw: () => void;
  warnFor: (property: string) => Warn;
  /** The same place on the next or the previous page. */
  stepFrom: (day: Day, direction: number) => Day;
}

/** What a sheet is asked to draw. */
export interface ViewProps {
  model: ViewModel;
  options: ScheduleOptions;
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

/** The drawing of a view. It is laid out once for a scene, and drawn again for each step of a gesture. */
export abstract class BaseView implements View {
  readonly element: HTMLElement;
  /** Firefox would make it a tab stop. */
  readonly scroller = make('div', { class: 'scroller', part: 'grid', tabindex: '-1' });
  protected readonly host: ViewHost;
  protected readonly content: Content;
  protected props!: ViewProps;
  #model: ViewModel | undefined;
  #draft: Draft | undefined;
  readonly #sizes: SizeWatch;

  constructor(host: ViewHost, name: string) {
    this.host = host;
    this.content = new Content(host.warnFor);
    this.element = make('div', { class: `view ${name}` });
    this.element.append(this.scroller);
    this.#sizes = new SizeWatch(() => {
      this.invalidate();
      host.redraw();
    });
  }

  paint(props: ViewProps, draft: Draft | undefined): void {
    const isNew = props.model !== this.#model;
    this.props = props;
    if (isNew) this.layOut(draft);
    if (isNew || draft !== this.#draft) this.draw(draft);
    this.#model = props.model;
    this.#draft = draft;
    this.tick?.();
    this.content.sweep(this.element);
    if (isNew && this.element.isConnected)
      this.#sizes.watch([this.scroller, ...this.measured(), ...this.content.holders]);
  }

  invalidate(): void {
    this.#model = undefined;
  }

  disconnect(): void {
    this.#sizes.stop();
    // By then it has left the page.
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

  /** The stops are in time order, and every arrow walks them. */
  focusTargetAfter(key: string, { axis, by }: KeyMove): string | undefined {
    if (axis === 'page') return;
    const focusTargets = this.focusTargets();
    const index =
      focusTargets.findIndex((stop) => stop.key === key) + (axis === 'edge' ? by * Infinity : by);
    return focusTargets[clamp(index, 0, focusTargets.length - 1)]?.key;
  }

  freeArea(): DOMRect {
    return this.scroller.getBoundingClientRect();
  }

  scrollTo(element: Element): void {
    (element as Partial<Element>).scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  }

  /** Fills a day's holder with what `renderDay` gives. */
  protected fillDay(holder: HTMLElement, day: Day, modifiers: readonly string[]): void {
    const { renderDay } = this.props.options;
    const produce = (): unknown =>
      renderDay?.({ day: toIso(day), date: toDate(day), modifiers: flagsOf(modifiers) });
    const inputs = [this.props.model.inputs.version, modifiers.join()];
    holder.hidden = !this.content.fill(holder, 'renderDay', inputs, produce);
  }

  scrollToTime?(time: number): void;
  /** Follows the clock. */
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
