import { shownDay } from '../../board/days.js';
import { arrange, make, setText, update, words } from '../../board/dom.js';
import { classesOf, makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Draft, Move, Point, Slot, Spot, Stop, Stride } from '../../board/surface.js';
import type { Piece } from '../../board/tile.js';
import type { Placed } from '../../board/tiles.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { Entry } from '../../events/entry.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, within, type Day } from '../../time/day.js';
import { MINUTE, dayOfWall } from '../../time/zone.js';
import { Sheet, nearest, slotOfDay, type SheetHost } from './sheet.js';
import { SheetTiles } from './sheet-tiles.js';

/** One day's heading and list. */
class Section {
  readonly element = make('div', { class: 'section' });
  readonly heading = make('div', { role: 'heading' }, this.element);
  readonly extra = make('div', { class: 'extra', part: 'day-content' }, this.element);
  readonly list = make('div', { role: 'list' }, this.element);
  readonly button: HTMLElement;
  readonly day: Day;
  placed: Placed[] = [];

  constructor(day: Day) {
    this.day = day;
    this.button = makeSlotButton(slotOfDay(day), this.heading);
  }
}

/** The days of a month that have events, as headings and lists. */
export class AgendaSheet extends Sheet {
  readonly #events = make(
    'div',
    { role: 'toolbar', 'aria-orientation': 'vertical' },
    this.scroller,
  );
  readonly #empty = make('div', { class: 'empty' }, this.scroller);
  readonly #tiles = new SheetTiles(this.content);
  #sections: Section[] = [];
  /** The page that has been scrolled to its date. */
  #scrolled: Day | undefined;

  constructor(host: SheetHost) {
    super(host, 'agenda');
  }

  spotAt({ clientY }: Point): Spot | undefined {
    const elements = this.#sections.map(({ element }) => element);
    const section = this.#sections[nearest(elements, clientY, 'y')];
    return section && slotOfDay(section.day);
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const { period, date } = this.brief;
    const day = slot && within(dayOfWall(slot.start), period) ? dayOfWall(slot.start) : date;
    return (this.#sections.find((section) => section.day >= day) ?? this.#sections.at(-1))?.button;
  }

  slotAfter(slot: Slot, { axis, by }: Move): Slot | undefined {
    const day = dayOfWall(slot.start);
    if (axis === 'page') return slotOfDay(this.host.stepFrom(day, by));
    const sections = this.#sections;
    const index = sections.findIndex((section) => section.day === day);
    const next = axis === 'edge' ? sections.at(by < 0 ? 0 : -1) : sections[index + by];
    return next && slotOfDay(next.day);
  }

  /** As in the week: Up and Down change the time, and Left and Right the day. */
  strideOf({ allDay }: Placement, day: Day, { axis, by }: Move): Stride | undefined {
    const { options } = this.brief;
    if (axis === 'edge') return;
    if (axis === 'down' && !allDay) return { time: by * options.snap * MINUTE };
    const next = shownDay(axis === 'page' ? this.host.stepFrom(day, by) : day + by, by, options);
    return { time: (next - day) * MS_PER_DAY };
  }

  draws(): boolean {
    return true;
  }

  stops(): Stop[] {
    return this.#tiles.stops();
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
    const { scene, options, period, isLoading } = this.brief;
    const { wording } = scene;
    const old = new Map(this.#sections.map((section) => [section.day, section]));
    const pieceCounts = new Map<Entry, number>();
    this.#sections = period.days.flatMap((day) => {
      const entries = scene.entries.filter((entry) => within(day, entry));
      const holidays = titlesOf(
        scene.backgrounds.filter((entry) => entry.allDay && within(day, entry)),
      );
      if (!entries.length && !holidays) return [];

      const section = old.get(day) ?? new Section(day);
      const modifiers = scene.modifiersOfDay(day);
      const text = sentence(wording.date(day), holidays);
      const count = entries.length > 0 && wording.count(entries.length);
      update(section.heading, {
        class: words('header', classesOf(modifiers)),
        part: words('header', ...modifiers),
        'aria-level': options.hideToolbar ? '2' : '3',
      });
      paintSlotButton(section.button, sentence(text, wording.states(modifiers), count), modifiers);
      setText(section.button, text);
      this.fillDay(section.extra, day, modifiers);
      section.list.hidden = !entries.length;
      section.placed = entries.map((entry) => {
        const index = pieceCounts.get(entry) ?? 0;
        pieceCounts.set(entry, index + 1);
        return { entry, piece: this.#pieceOf(entry, day, index) };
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
    const { scene } = this.brief;
    this.#tiles.begin();
    for (const { element, list, placed, day } of this.#sections) {
      element.classList.toggle('target', !!draft && within(day, draft.placement));
      const items = placed.map(({ entry, piece }) => {
        const edit = entry.key === draft?.entry?.key ? draft : undefined;
        const shown = edit ? { ...piece, note: scene.wording.place(edit.placement) } : piece;
        const tile = this.#tiles.draw({ entry, piece: shown }, scene, edit);
        if (!tile.parentElement) make('div', { role: 'listitem' }).append(tile);
        return tile.parentElement as HTMLElement;
      });
      arrange(list, items);
    }
    this.#scrollToToday();
  }

  /** This month opens at today, and any other at its start. */
  #scrollToToday(): void {
    const { period, options, isLoading } = this.brief;
    if (
      this.#scrolled === period.from ||
      isLoading ||
      !this.#sections.length ||
      !this.scroller.clientHeight
    )
      return;
    this.#scrolled = period.from;
    const section =
      within(options.today, period) && this.#sections.find(({ day }) => day >= options.today);
    this.scroller.scrollTop = section ? section.element.offsetTop + 1 : 0;
  }

  #pieceOf(entry: Entry, day: Day, index: number): Piece {
    const { wording } = this.brief.scene;
    const hasStart = entry.from === day;
    const hasEnd = entry.to === day;
    let times = wording.phrase('allDay');
    if (!entry.allDay && hasStart) times = wording.shownTimes(entry, hasEnd) + (hasEnd ? '' : ' –');
    else if (!entry.allDay && hasEnd)
      times = `– ${wording.shownTimes({ ...entry, start: entry.end }, false)}`;
    return {
      index,
      hasStart,
      hasEnd,
      shape: 'item',
      style: '',
      times,
      note: wording.group(entry.group),
    };
  }
}
