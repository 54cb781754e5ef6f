import { shownDay } from '../../board/days.js';
import { arrange, make, setText, update, words } from '../../element/dom.js';
import { classesOf, makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Draft, KeyMove, Point, Slot, Hit, FocusTarget, Delta } from '../../board/view.js';
import type { Segment } from '../../board/tile.js';
import type { PlacedSegment } from '../../board/tiles.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, within, type Day } from '../../time/day.js';
import { MINUTE, dayOfWall } from '../../time/zone.js';
import { BaseView, nearest, slotOfDay, type ViewHost } from './base-view.js';
import { SegmentTiles } from './segment-tiles.js';

/** One day's heading and list. */
class Section {
  readonly element = make('div', { class: 'section' });
  readonly heading = make('div', { role: 'heading' }, this.element);
  readonly extra = make('div', { class: 'day-content', part: 'day-content' }, this.element);
  readonly list = make('div', { role: 'list' }, this.element);
  readonly button: HTMLElement;
  readonly day: Day;
  placed: PlacedSegment[] = [];

  constructor(day: Day) {
    this.day = day;
    this.button = makeSlotButton(slotOfDay(day), this.heading);
  }
}

/** The days of a month that have events, as headings and lists. */
export class AgendaView extends BaseView {
  readonly #events = make(
    'div',
    { role: 'toolbar', 'aria-orientation': 'vertical' },
    this.scroller,
  );
  readonly #empty = make('div', { class: 'empty' }, this.scroller);
  readonly #tiles = new SegmentTiles(this.content);
  #sections: Section[] = [];
  /** The page that has been scrolled to its date. */
  #scrolled: Day | undefined;

  constructor(host: ViewHost) {
    super(host, 'agenda');
  }

  hitAt({ clientY }: Point): Hit | undefined {
    const elements = this.#sections.map(({ element }) => element);
    const section = this.#sections[nearest(elements, clientY, 'y')];
    return section && slotOfDay(section.day);
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const { dateProfile, date } = this.props;
    const day = slot && within(dayOfWall(slot.start), dateProfile) ? dayOfWall(slot.start) : date;
    return (this.#sections.find((section) => section.day >= day) ?? this.#sections.at(-1))?.button;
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

  uncover(): void {
    // Nothing is tucked away here.
  }

  dismiss(): undefined {
    // Nor does anything open.
  }

  protected measured(): HTMLElement[] {
    return [];
  }

  protected layOut(): void {
    const { model, options, dateProfile, isLoading } = this.props;
    const { wording } = model;
    const old = new Map(this.#sections.map((section) => [section.day, section]));
    const segmentCounts = new Map<EventInstance, number>();
    this.#sections = dateProfile.days.flatMap((day) => {
      const instances = model.instances.filter((instance) => within(day, instance));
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
      this.fillDay(section.extra, day, modifiers);
      section.list.hidden = !instances.length;
      section.placed = instances.map((instance) => {
        const index = segmentCounts.get(instance) ?? 0;
        segmentCounts.set(instance, index + 1);
        return { instance, segment: this.#segmentOf(instance, day, index) };
      });
      return section;
    });

    update(this.#events, { 'aria-label': wording.phrase('events') });
    setText(this.#empty, this.#sections.length || isLoading ? '' : wording.phrase('noEvents'));
    arrange(
      this.#events,
      this.#sections.map(({ element }) => element),
    );
  }

  /** An edited event stays in its row and shows its coming time, since its day may not be listed. */
  protected draw(draft: Draft | undefined): void {
    const { model } = this.props;
    this.#tiles.begin();
    for (const { element, list, placed, day } of this.#sections) {
      element.classList.toggle('target', !!draft && within(day, draft.placement));
      const items = placed.map(({ instance, segment }) => {
        const edit = instance.key === draft?.instance?.key ? draft : undefined;
        const shown = edit ? { ...segment, note: model.wording.place(edit.placement) } : segment;
        const tile = this.#tiles.draw({ instance, segment: shown }, model, edit);
        if (!tile.parentElement) make('div', { role: 'listitem' }).append(tile);
        return tile.parentElement as HTMLElement;
      });
      arrange(list, items);
    }
    this.#scrollToToday();
  }

  /** This month opens at today, and any other at its start. */
  #scrollToToday(): void {
    const { dateProfile, options, isLoading } = this.props;
    if (
      this.#scrolled === dateProfile.from ||
      isLoading ||
      !this.#sections.length ||
      !this.scroller.clientHeight
    )
      return;
    this.#scrolled = dateProfile.from;
    const section =
      within(options.today, dateProfile) && this.#sections.find(({ day }) => day >= options.today);
    this.scroller.scrollTop = section ? section.element.offsetTop + 1 : 0;
  }

  #segmentOf(instance: EventInstance, day: Day, index: number): Segment {
    const { wording } = this.props.model;
    const hasStart = instance.from === day;
    const hasEnd = instance.to === day;
    let times = wording.phrase('allDay');
    if (!instance.allDay && hasStart)
      times = wording.shownTimes(instance, hasEnd) + (hasEnd ? '' : ' –');
    else if (!instance.allDay && hasEnd)
      times = `– ${wording.shownTimes({ ...instance, start: instance.end }, false)}`;
    return {
      index,
      hasStart,
      hasEnd,
      shape: 'item',
      style: '',
      times,
      note: wording.group(instance.group),
    };
  }
}
