import { shownDay } from '../../board/days.js';
import { dayOfSlot, slotOfButton } from '../../board/slot-button.js';
import type { Delta, Draft, FocusTarget, Hit, KeyMove, Point, Slot } from '../../board/view.js';
import { sentence } from '../../board/wording.js';
import { arrange, make, update } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, within, type Day } from '../../time/day.js';
import { BaseView, slotOfDay, type ViewHost } from './base-view.js';
import { Busyness } from './busyness.js';
import { DayList } from '../../board/day-list.js';
import { inEventOrder, listSegment, rowSegment } from '../../board/event-rows.js';
import { SegmentTiles } from '../../board/segment-tiles.js';
import { SmallMonth } from './small-month.js';

/** What `dismiss` gives as the opener. No event has this key, so focus goes back to the day. */
const DAY_KEY = '\0day';

/** The item whose element holds a point, or else is nearest to it. */
function nearestTo<Item>(
  { clientX: x, clientY: y }: Point,
  items: Item[],
  elementOf: (item: Item) => Element,
): Item | undefined {
  const distances = items.map((item) => {
    const { left, right, top, bottom } = elementOf(item).getBoundingClientRect();
    return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
  });
  return items[distances.indexOf(Math.min(...distances))];
}

/** Small months whose days show how busy they are. Events are drawn only in the list of one day. */
export class MultiMonthView extends BaseView {
  readonly #canvas = make('div', { class: 'months' }, this.scroller);
  /** Holds the event that is picked up. */
  readonly #heldLayer = make('div', { class: 'held', role: 'toolbar' });
  readonly #heldTiles = new SegmentTiles(this.content);
  readonly #list = new DayList(this.element, this.content, (hasLeft) => {
    const opener = this.#buttons.get(this.#openDay as Day);
    if (this.dismiss() && !hasLeft) opener?.focus();
  });
  #months: SmallMonth[] = [];
  #buttons = new Map<Day, HTMLElement>();
  #busyness!: Busyness;
  /** Differs when the months must be made anew. */
  #shape = '';
  #openDay: Day | undefined;
  #focusedDay: Day | undefined;
  #wantsDate = true;

  constructor(host: ViewHost) {
    super(host, 'multi-month');
    this.#canvas.addEventListener('focusin', ({ target }) => {
      const slot = slotOfButton(target as Element);
      if (slot) this.#focusedDay = dayOfSlot(slot);
    });
  }

  override scrollToDate(): void {
    this.#wantsDate = true;
    this.redrawEvents();
  }

  /** Opens the day's list. With `selectable`, a day with no events is selected instead. */
  activate(slot: Slot): boolean {
    const day = dayOfSlot(slot);
    if (this.props.options.selectable && !this.#busyness.of(day).count) return false;
    this.#open(day);
    this.#list.focus();
    this.host.redraw();
    return true;
  }

  hitAt(point: Point): Hit | undefined {
    if (this.#openDay !== undefined && this.#list.contains(point)) return slotOfDay(this.#openDay);
    const months = this.#months.filter(({ buttons }) => buttons.size);
    const month = nearestTo(point, months, ({ element }) => element);
    const [day] = nearestTo(point, [...(month?.buttons ?? [])], ([, button]) => button) ?? [];
    return day === undefined ? day : slotOfDay(day);
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const { date, options, dateProfile } = this.props;
    const days = [
      this.#openDay,
      slot ? dayOfSlot(slot) : date,
      shownDay(date, 1, options),
      dateProfile.days[0],
    ];
    return days.map((day) => this.#buttons.get(day as Day)).find(Boolean);
  }

  slotAfter(slot: Slot, move: KeyMove): Slot | undefined {
    const day = this.#dayAfter(dayOfSlot(slot), move);
    return day === undefined ? day : slotOfDay(day);
  }

  deltaOf(_: Placement, day: Day, move: KeyMove): Delta {
    return { time: ((this.#dayAfter(day, move) ?? day) - day) * MS_PER_DAY };
  }

  draws(): boolean {
    return true;
  }

  focusTargets(): FocusTarget[] {
    return this.#openDay === undefined ? this.#heldTiles.focusTargets() : this.#list.focusTargets();
  }

  uncover(instance: EventInstance): void {
    const { model, dateProfile } = this.props;
    if (!model.instances.includes(instance)) return;
    const day = [this.#openDay, this.#focusedDay, ...dateProfile.days].find(
      (each) => each !== undefined && this.#buttons.has(each) && within(each, instance),
    );
    if (day === undefined) return;
    if (day !== this.#openDay) this.scrollTo(this.#buttons.get(day) as HTMLElement);
    this.#open(day, instance.key);
  }

  dismiss(): string | undefined {
    if (this.#openDay === undefined) return;
    this.#close();
    this.host.redraw();
    return DAY_KEY;
  }

  protected walkOrder(): readonly { key: string }[] {
    return this.#list.instances;
  }

  protected measured(): HTMLElement[] {
    return [];
  }

  protected layOut(): void {
    const { model, dateProfile } = this.props;
    this.#build();
    this.#busyness = new Busyness(model, dateProfile);
    for (const month of this.#months) month.paint(this.props, this.#busyness);
    update(this.#heldLayer, { 'aria-label': model.wording.phrase('events') });
  }

  protected draw(draft: Draft | undefined): void {
    for (const [day, button] of this.#buttons) {
      const isCovered = !!draft && within(day, draft.placement);
      const cell = button.parentElement as HTMLElement;
      const names = isCovered && (draft.refusal ? 'selection refused' : 'selection');
      if (names || cell.className) update(cell, { class: names, part: names });
    }
    this.#scrollToWantedDate();
    this.#drawHeld(draft);
    if (this.#openDay !== undefined) this.#open(this.#openDay);
  }

  /** The event that is picked up floats under its first day, so that it can be seen and keep focus. */
  #drawHeld(draft: Draft | undefined): void {
    const { model, dateProfile } = this.props;
    const day = draft?.instance && dateProfile.days.find((each) => within(each, draft.placement));
    const button = this.#buttons.get(day as Day);
    if (!draft || !button) {
      this.#heldTiles.begin();
      this.#heldLayer.remove();
      return;
    }
    if (!this.#heldLayer.parentNode) this.scroller.append(this.#heldLayer);
    const { offsetLeft, offsetTop, offsetHeight } = button;
    const style = `top:${offsetTop + offsetHeight + 4}px;left:min(${offsetLeft}px,100% - 11em)`;
    const segment = { ...rowSegment(draft.placement, draft.placement, model), shape: 'bar', style };
    arrange(this.#heldLayer, this.#heldTiles.drawAll([], model, draft, [segment]));
  }

  #scrollToWantedDate(): void {
    const { scroller } = this;
    if (!this.#wantsDate || this.props.model.inputs.isPrinting || !scroller.clientHeight) return;
    this.#wantsDate = false;
    const month = this.#months.find(({ span }) => within(this.props.date, span))?.element;
    if (!month) return;
    const top = month.offsetTop - scroller.scrollTop;
    if (top < 0 || top + month.offsetHeight > scroller.clientHeight)
      scroller.scrollTop = month.offsetTop - (this.#months[0]?.element.offsetTop ?? 0);
  }

  #open(day: Day, keptKey?: string): void {
    const { model } = this.props;
    if (day !== this.#openDay) this.#list.hide();
    this.#openDay = day;
    const props = {
      title: sentence(model.wording.date(day), this.#busyness.of(day).holidays),
      instances: inEventOrder(
        model.instances.filter((instance) => within(day, instance)),
        model,
      ),
      segmentOf: (instance: EventInstance) => listSegment(instance, day, model),
      model,
    };
    this.#list.show(props, this.#buttons.get(day) as HTMLElement, keptKey);
  }

  #close(): void {
    this.#openDay = undefined;
    this.#list.hide();
  }

  #dayAfter(day: Day, { axis, by }: KeyMove): Day | undefined {
    const { options } = this.props;
    if (axis === 'page') return shownDay(this.host.stepFrom(day, by), 1, options);
    if (axis !== 'edge') {
      const days = axis === 'down' ? 7 * by : by;
      return shownDay(day + days, days, options);
    }
    // Home and End lead to the edge of the week, and from there from month to month.
    const index = this.#months.findIndex(({ span }) => within(day, span));
    const [month, next] = [this.#months[index], this.#months[index + by]];
    const week = month?.rows.find((row) => row.some((column) => column?.day === day));
    const runs = [
      week?.flatMap((column) => column?.day ?? []),
      month?.buttons.keys(),
      next?.buttons.keys(),
    ];
    return runs.map((days) => [...(days ?? [])].at(by < 0 ? 0 : -1)).find((edge) => edge !== day);
  }

  /** A new page gets new months, which a screen reader hears as one change and not as hundreds. */
  #build(): void {
    const { dateProfile, options } = this.props;
    const { locale, weekStartsOn, showWeekNumber } = options;
    const shape = [locale.tag, weekStartsOn, showWeekNumber, dateProfile.days].join();
    if (shape === this.#shape) return;
    this.#shape = shape;
    this.#close();
    this.#months = [];
    for (let day = dateProfile.from; day <= dateProfile.to;) {
      const span = locale.calendar.monthOf(day);
      this.#months.push(new SmallMonth(span, this.props));
      day = span.to + 1;
    }
    this.#buttons = new Map(this.#months.flatMap(({ buttons }) => [...buttons]));
    this.#canvas.replaceChildren(...this.#months.map(({ element }) => element));
  }
}
