import { shownDay } from '../../board/days.js';
import { classesOf, makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Delta, Draft, FocusTarget, Hit, KeyMove, Point, Slot } from '../../board/view.js';
import { sentence, titlesOf } from '../../board/wording.js';
import { arrange, make, setStyle, setText, update, words } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, within, type Day, type Span } from '../../time/day.js';
import { MINUTE, dayOfWall } from '../../time/zone.js';
import { BaseView, fillDay, nearest, slotOfDay, type ViewHost } from './base-view.js';
import { inEventOrder, listSegment } from '../../board/event-rows.js';
import { SegmentTiles } from '../../board/segment-tiles.js';
import { VirtualRows } from '../../board/virtual-rows.js';

/** A longer agenda draws only the rows near its view. */
const MAX_ROWS = 1000;

/** A list for each day of a span. An event is in the list of every day that it touches. */
function groupByDay(instances: readonly EventInstance[], { from, to }: Span): EventInstance[][] {
  const lists = Array.from({ length: to - from + 1 }, (): EventInstance[] => []);
  for (const instance of instances) {
    const last = Math.min(instance.to, to);
    for (let day = Math.max(instance.from, from); day <= last; day++)
      lists[day - from]?.push(instance);
  }
  return lists;
}

/** One day's heading and list. */
class Section {
  readonly element = make('div', { class: 'section' });
  readonly heading = make('div', { role: 'heading' }, this.element);
  readonly custom = make('div', { class: 'day-content', part: 'day-content' }, this.element);
  readonly list = make('div', { role: 'list' }, this.element);
  readonly button: HTMLElement;
  readonly day: Day;
  instances: EventInstance[] = [];

  constructor(day: Day) {
    this.day = day;
    this.button = makeSlotButton(slotOfDay(day), this.heading);
  }
}

/** The days that have events, as headings and lists. */
export class AgendaView extends BaseView {
  override readonly isList = true;
  readonly #events = make(
    'div',
    { role: 'toolbar', 'aria-orientation': 'vertical' },
    this.scroller,
  );
  readonly #empty = make('div', { class: 'empty' }, this.scroller);
  readonly #tiles = new SegmentTiles(this.content);
  readonly #virtualRows = new VirtualRows(this.scroller);
  #isVirtual = false;
  #sections: Section[] = [];
  #draft: Draft | undefined;
  /** The event that was last asked for. It is drawn even far out of view. */
  #keptKey = '';
  /** The first day of the page that has had its first scroll. */
  #scrolledPage: Day | undefined;
  #wantsDate = true;

  constructor(host: ViewHost) {
    super(host, 'agenda');
    this.scroller.addEventListener('scroll', () => {
      if (this.#isVirtual) this.redrawEvents();
    });
  }

  override scrollToDate(): void {
    this.#wantsDate = true;
    this.redrawEvents();
  }

  hitAt({ clientY }: Point): Hit | undefined {
    const elements = this.#sections.map(({ element }) => element);
    const section = this.#sections[nearest(elements, clientY, 'y')];
    return section && slotOfDay(section.day);
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const { dateProfile, date } = this.props;
    const day = slot && within(dayOfWall(slot.start), dateProfile) ? dayOfWall(slot.start) : date;
    return this.#sectionFrom(day)?.button;
  }

  slotAfter(slot: Slot, { axis, by }: KeyMove): Slot | undefined {
    const day = dayOfWall(slot.start);
    if (axis === 'page') return slotOfDay(this.host.stepFrom(day, by));
    const sections = this.#sections;
    const index = sections.findIndex((section) => section.day === day);
    const next = axis === 'edge' ? sections.at(by < 0 ? 0 : -1) : sections[index + by];
    return next && slotOfDay(next.day);
  }

  /** As in the week: Up and Down change the time, and Left and Right the day. */
  deltaOf({ allDay }: Placement, day: Day, { axis, by }: KeyMove): Delta | undefined {
    const { options } = this.props;
    if (axis === 'edge') return;
    if (axis === 'down' && !allDay) return { time: by * options.snap * MINUTE };
    const next = shownDay(axis === 'page' ? this.host.stepFrom(day, by) : day + by, by, options);
    return { time: (next - day) * MS_PER_DAY };
  }

  draws(): boolean {
    return true;
  }

  focusTargets(): FocusTarget[] {
    return this.#tiles.focusTargets();
  }

  uncover({ key }: EventInstance): void {
    this.#keptKey = key;
    if (this.#isVirtual) this.#drawRows();
  }

  dismiss(): undefined {
    // It opens nothing.
  }

  protected walkOrder(): readonly { key: string }[] {
    return [...new Set(this.#sections.flatMap(({ instances }) => instances))];
  }

  protected measured(): HTMLElement[] {
    return [];
  }

  protected layOut(): void {
    const { model, options, dateProfile, isLoading } = this.props;
    const { wording } = model;
    const byDay = groupByDay(inEventOrder(model.instances, model), dateProfile);
    const old = new Map(this.#sections.map((section) => [section.day, section]));
    this.#sections = dateProfile.days.flatMap((day) => {
      const instances = byDay[day - dateProfile.from] ?? [];
      const holidays = titlesOf(
        model.backgrounds.filter((instance) => instance.allDay && within(day, instance)),
      );
      if (!instances.length && !holidays) return [];

      const section = old.get(day) ?? new Section(day);
      const modifiers = model.modifiersOfDay(day);
      const text = sentence(wording.date(day), holidays);
      const count = instances.length > 0 && wording.count(instances.length);
      update(section.heading, {
        class: words('header', classesOf(modifiers)),
        part: words('header', ...modifiers),
        'aria-level': options.hideToolbar ? '2' : '3',
      });
      paintSlotButton(section.button, sentence(text, wording.states(modifiers), count), modifiers);
      setText(section.button, text);
      fillDay(section.custom, day, modifiers, this.props, this.content);
      section.list.hidden = !instances.length;
      section.instances = instances;
      return section;
    });

    const rowCount = this.#sections.reduce((sum, { instances }) => sum + instances.length, 0);
    this.#isVirtual = rowCount > MAX_ROWS && !model.inputs.isPrinting;
    this.#virtualRows.forgetHeight();
    update(this.#events, {
      class: this.#isVirtual && 'virtual',
      'aria-label': wording.phrase('events'),
    });
    setText(this.#empty, this.#sections.length || isLoading ? '' : wording.phrase('noEvents'));
    arrange(
      this.#events,
      this.#sections.map(({ element }) => element),
    );
  }

  protected draw(draft: Draft | undefined): void {
    this.#draft = draft;
    for (const { element, day } of this.#sections)
      element.classList.toggle('target', !!draft && within(day, draft.placement));
    this.#drawRows();
    if (this.#scrollToWantedDay() && this.#isVirtual) this.#drawRows();
  }

  #drawRows(): void {
    const sections = this.#sections;
    const virtual = this.#isVirtual ? this.#virtualRows : undefined;
    for (const { list, instances } of sections) {
      if (virtual) virtual.reserve(list, instances.length);
      else setStyle(list, '');
    }
    const keptKeys = [this.#keptKey, this.#tiles.focusedKey, this.#draft?.instance?.key];
    // All are measured before any is drawn, so that the browser lays the page out once.
    const indexes = sections.map(({ list, instances }) => {
      if (!virtual) return [...instances.keys()];
      const kept = keptKeys.map((key) =>
        key ? instances.findIndex((each) => each.key === key) : -1,
      );
      return virtual.indexesOf(list, instances.length, kept);
    });

    this.#tiles.begin();
    const rows = sections.flatMap((section, position) => {
      const own = (indexes[position] as number[]).map((index) => this.#drawRow(section, index));
      arrange(section.list, own);
      return own;
    });
    if (virtual?.measure(rows)) this.#drawRows();
  }

  /** An edited event stays in its row and shows its coming time, since that day may not be listed. */
  #drawRow({ day, instances }: Section, position: number): HTMLElement {
    const { model, dateProfile } = this.props;
    const instance = instances[position] as EventInstance;
    const edit = instance.key === this.#draft?.instance?.key ? this.#draft : undefined;
    const segment = listSegment(instance, day, model);
    segment.index = dateProfile.days.filter((each) => each >= instance.from && each < day).length;
    if (edit) segment.note = model.wording.place(edit.placement);
    const tile = this.#tiles.draw({ instance, segment }, model, edit);
    const row = tile.parentElement ?? make('div', { role: 'listitem' });
    if (!tile.parentElement) row.append(tile);
    setStyle(row, this.#isVirtual ? this.#virtualRows.styleOf(position) : '');
    update(row, {
      'aria-posinset': this.#isVirtual && `${position + 1}`,
      'aria-setsize': this.#isVirtual && `${instances.length}`,
    });
    return row;
  }

  /**
   * Scrolls to `date` when that was asked for. A page that was turned to opens at today, or else at
   * its start. Returns whether it scrolled.
   */
  #scrollToWantedDay(): boolean {
    const { dateProfile, date, options, isLoading } = this.props;
    const isWanted = this.#wantsDate || this.#scrolledPage !== dateProfile.from;
    if (!isWanted || isLoading || !this.#sections.length || !this.scroller.clientHeight)
      return false;
    const opening = within(options.today, dateProfile) ? options.today : dateProfile.from;
    const section = this.#sectionFrom(this.#wantsDate ? date : opening) as Section;
    this.#scrolledPage = dateProfile.from;
    this.#wantsDate = false;
    // The one pixel hides the rule above the section.
    this.scroller.scrollTop = section === this.#sections[0] ? 0 : section.element.offsetTop + 1;
    return true;
  }

  /** The section of a day, or else the next one, or else the last. */
  #sectionFrom(day: Day): Section | undefined {
    return this.#sections.find((section) => section.day >= day) ?? this.#sections.at(-1);
  }
}
