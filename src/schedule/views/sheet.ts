import { Content, flagsOf } from '../../board/content.js';
import { make } from '../../board/dom.js';
import type { Scene } from '../../board/scene.js';
import { SizeWatch } from '../../board/size-watch.js';
import { placeSlots } from '../../board/slot-button.js';
import type { Draft, Move, Point, Slot, Spot, Stop, Stride, Surface } from '../../board/surface.js';
import type { Entry } from '../../events/entry.js';
import { overlaps, type Placement } from '../../events/placement.js';
import type { Warn } from '../../inputs/warnings.js';
import { MS_PER_DAY, clamp, toDate, toIso, type Day } from '../../time/day.js';
import type { Period } from '../periods.js';
import type { ScheduleOptions } from '../schedule-properties.js';

export interface SheetHost {
  redraw: () => void;
  warnFor: (property: string) => Warn;
  /** The same place on the next or the previous page. */
  stepFrom: (day: Day, direction: number) => Day;
}

/** What a sheet is asked to draw. */
export interface Brief {
  scene: Scene;
  options: ScheduleOptions;
  period: Period;
  date: Day;
  title: string;
  isLoading: boolean;
}

export const slotOfDay = (day: Day, group?: string): Spot => {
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
export abstract class Sheet implements Surface {
  readonly element: HTMLElement;
  /** Firefox would make it a tab stop. */
  readonly scroller = make('div', { class: 'scroller', part: 'grid', tabindex: '-1' });
  protected readonly host: SheetHost;
  protected readonly content: Content;
  protected brief!: Brief;
  #scene: Scene | undefined;
  #draft: Draft | undefined;
  readonly #sizes: SizeWatch;

  constructor(host: SheetHost, name: string) {
    this.host = host;
    this.content = new Content(host.warnFor);
    this.element = make('div', { class: `view ${name}` });
    this.element.append(this.scroller);
    this.#sizes = new SizeWatch(() => {
      this.invalidate();
      host.redraw();
    });
  }

  paint(brief: Brief, draft: Draft | undefined): void {
    const isNew = brief.scene !== this.#scene;
    this.brief = brief;
    if (isNew) this.layOut(draft);
    if (isNew || draft !== this.#draft) this.draw(draft);
    this.#scene = brief.scene;
    this.#draft = draft;
    this.tick?.();
    this.content.sweep(this.element);
    if (isNew && this.element.isConnected)
      this.#sizes.watch([this.scroller, ...this.measured(), ...this.content.holders]);
  }

  invalidate(): void {
    this.#scene = undefined;
  }

  disconnect(): void {
    this.#sizes.stop();
    // By then it has left the page.
    queueMicrotask(() => this.content.sweep(this.element));
  }

  firstIn(slot: Slot): Entry | undefined {
    const { entries, options } = this.brief.scene;
    const { allDay, group } = slot;
    const times = placeSlots(slot, slot, options.zone);
    const isInGroup = (entry: Entry): boolean =>
      group === undefined || group === (options.groups.has(entry.group) ? entry.group : '');
    return entries.find(
      (entry) => overlaps(entry, times) && isInGroup(entry) && (allDay || !entry.allDay),
    );
  }

  /** The stops are in time order, and every arrow walks them. */
  stopAfter(key: string, { axis, by }: Move): string | undefined {
    if (axis === 'page') return;
    const stops = this.stops();
    const index =
      stops.findIndex((stop) => stop.key === key) + (axis === 'edge' ? by * Infinity : by);
    return stops[clamp(index, 0, stops.length - 1)]?.key;
  }

  freeArea(): DOMRect {
    return this.scroller.getBoundingClientRect();
  }

  scrollTo(element: Element): void {
    (element as Partial<Element>).scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  }

  /** Fills a day's holder with what `renderDay` gives. */
  protected fillDay(holder: HTMLElement, day: Day, modifiers: readonly string[]): void {
    const { renderDay } = this.brief.options;
    const produce = (): unknown =>
      renderDay?.({ day: toIso(day), date: toDate(day), modifiers: flagsOf(modifiers) });
    const inputs = [this.brief.scene.inputs.version, modifiers.join()];
    holder.hidden = !this.content.fill(holder, 'renderDay', inputs, produce);
  }

  scrollToTime?(time: number): void;
  /** Follows the clock. */
  protected tick?(): void;
  protected abstract layOut(draft: Draft | undefined): void;
  protected abstract draw(draft: Draft | undefined): void;
  /** What the layout has measured, besides the scroller and the app's content. */
  protected abstract measured(): HTMLElement[];

  abstract spotAt(point: Point, allDay?: boolean): Spot | undefined;
  abstract buttonOf(slot: Slot | undefined): HTMLElement | undefined;
  abstract slotAfter(slot: Slot, move: Move): Slot | undefined;
  abstract strideOf(placement: Placement, day: Day, move: Move): Stride | undefined;
  abstract draws(placement: Placement): boolean;
  abstract stops(): Stop[];
  abstract uncover(entry: Entry): void;
  abstract dismiss(): string | undefined;
}
