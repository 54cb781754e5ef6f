import { dayNumber, isShown, shownDay, weekdayName } from '../../board/days.js';
import { make, setStyle, setText, update, words } from '../../element/dom.js';
import { backgroundMark, drawMarks, selectionMark, type Mark } from '../../board/marks.js';
import { classesOf, makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Draft, KeyMove, Point, Slot, Hit, FocusTarget, Delta } from '../../board/view.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, times, within, type Day } from '../../time/day.js';
import { dayOfWall } from '../../time/zone.js';
import { Bars, PITCH, type DayRow } from './bars.js';
import { weekLabel } from './week-label.js';
import { BaseView, nearest, slotOfDay, type ViewHost } from './base-view.js';

interface Cell {
  button: HTMLElement;
  number: HTMLElement;
  extra: HTMLElement;
}

/** The room for a day's number, in lanes of events. */
const NUMBER_LANES = 1.25;

/** The weeks of a month, with bars across their days. */
export class DayGridView extends BaseView {
  readonly #canvas = make('div', { class: 'canvas' }, this.scroller);
  readonly #markLayer = make('div', { class: 'layer', 'aria-hidden': 'true' }, this.#canvas);
  readonly #marks = make('div', { class: 'bars' }, this.#markLayer);
  readonly #events = make('div', { class: 'layer', role: 'toolbar' }, this.#canvas);
  readonly #bars: Bars;
  #grid = make('div');
  #head = make('div');
  #headers: HTMLElement[] = [];
  #weeks: HTMLElement[] = [];
  #cells = new Map<Day, Cell>();
  #rows: DayRow[] = [];
  /** Differs when the cells must be made anew. */
  #shape = '';
  #backgrounds: Mark[] = [];

  constructor(host: ViewHost) {
    super(host, 'day-grid');
    this.#bars = new Bars(this.element, this.content, host.redraw);
    this.#markLayer.append(this.#bars.origins);
    this.#events.append(this.#bars.layer);
  }

  hitAt(point: Point): Hit | undefined {
    const row = this.#rows[nearest(this.#weeks, point.clientY, 'y')];
    const column =
      this.#bars.list.columnAt(point) ?? row?.[nearest(this.#headers, point.clientX, 'x')];
    return column && slotOfDay(column.day);
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const { date, options, dateProfile } = this.props;
    const days = [
      slot ? dayOfWall(slot.start) : date,
      shownDay(date, 1, options),
      ...dateProfile.days,
    ];
    return days.map((day) => this.#cells.get(day)?.button).find(Boolean);
  }

  slotAfter(slot: Slot, move: KeyMove): Slot | undefined {
    const day = this.#dayAfter(dayOfWall(slot.start), move);
    return day === undefined ? day : slotOfDay(day);
  }

  deltaOf(_: Placement, day: Day, move: KeyMove): Delta {
    return { time: ((this.#dayAfter(day, move) ?? day) - day) * MS_PER_DAY };
  }

  draws(): boolean {
    return true;
  }

  focusTargets(): FocusTarget[] {
    const { list } = this.#bars;
    if (list.column) return list.focusTargets();
    const { zone } = this.props.options;
    return this.#bars
      .focusTargets(({ day }) => zone.startOf(day + 1) - 1)
      .sort((a, b) => a.time - b.time);
  }

  uncover(instance: EventInstance): void {
    this.#bars.uncover(instance);
  }

  dismiss(): string | undefined {
    return this.#bars.dismiss();
  }

  protected measured(): HTMLElement[] {
    return [this.#head];
  }

  protected layOut(draft: Draft | undefined): void {
    const { model, title } = this.props;
    const { isPrinting } = model.inputs;
    this.#build();
    update(this.#grid, { 'aria-label': title });
    update(this.#events, { 'aria-label': model.wording.phrase('events') });
    this.#paintCells();

    const extras = Math.max(
      0,
      ...[...this.#cells.values()].map(({ extra }) => (extra.hidden ? 0 : extra.offsetHeight)),
    );
    // In ems, and before anything is measured, so that the empty weeks are laid out only once.
    const least = `calc(${(NUMBER_LANES + 2) * PITCH}em + ${extras + 2}px)`;
    this.#setLeastHeights(this.#rows.map(() => least));
    const { pitch } = this.#bars;
    const top = Math.round(pitch * NUMBER_LANES) + extras;
    // With no layout, as in a hidden tab, it has the room of its default height.
    const room = (this.#weeks[0]?.clientHeight || top + 4 * pitch) - top;
    const headHeight = this.#head.offsetHeight;
    for (const layer of [this.#markLayer, this.#events]) setStyle(layer, `top:${headHeight}px`);

    const space = { top, room: isPrinting ? Infinity : room };
    const heights = this.#bars.layOut(model, this.#rows, model.instances, space, draft);
    if (isPrinting)
      this.#setLeastHeights(heights.map((height) => `${top + Math.max(height, 2 * pitch) + 2}px`));

    // An hour's lunch would shade the whole day.
    this.#backgrounds = model.backgrounds
      .filter(({ allDay, start, end }) => allDay || end - start >= MS_PER_DAY)
      .flatMap((instance) =>
        this.#bars.areasOf(instance).map((area) => backgroundMark(instance, area, model)),
      );
  }

  protected draw(draft: Draft | undefined): void {
    const selection =
      draft && !draft.instance
        ? this.#bars.areasOf(draft.placement).map((area) => selectionMark(draft, area))
        : [];
    drawMarks(this.#marks, [...this.#backgrounds, ...selection]);
    this.#bars.draw(draft);
  }

  #dayAfter(day: Day, { axis, by }: KeyMove): Day | undefined {
    const { options } = this.props;
    if (axis === 'page') return shownDay(this.host.stepFrom(day, by), 1, options);
    if (axis === 'edge') {
      const row = this.#rows.find((columns) => columns.some((column) => column?.day === day));
      return row?.filter(Boolean).at(by < 0 ? 0 : -1)?.day;
    }
    const days = axis === 'down' ? 7 * by : by;
    return shownDay(day + days, days, options);
  }

  #setLeastHeights(heights: string[]): void {
    for (const [row, week] of this.#weeks.entries())
      setStyle(week, `min-height:${heights[row] ?? 0}`);
    const rows = heights.map((height) => `minmax(${height},1fr)`).join(' ');
    for (const layer of [this.#marks, this.#bars.layer, this.#bars.origins])
      setStyle(layer, `grid-template-rows:${rows}`);
  }

  /** A new page gets a new grid, which a screen reader hears as one change and not as many. */
  #build(): void {
    const { dateProfile, options } = this.props;
    const shape = [dateProfile.current.from, options.showWeekNumber, dateProfile.days].join();
    if (shape === this.#shape) return;
    this.#shape = shape;
    this.#bars.list.hide();

    const starts = times(
      (dateProfile.to - dateProfile.from + 1) / 7,
      (week) => dateProfile.from + 7 * week,
    );
    const weekdays = times(7, (index) => index).filter((index) =>
      starts.some((start) => isShown(start + index, options)),
    );
    this.#rows = starts
      .map((start) =>
        weekdays.map((index) =>
          isShown(start + index, options) ? { day: start + index } : undefined,
        ),
      )
      .filter((row) => row.some(Boolean));
    const axis = options.showWeekNumber ? '2em' : '0';
    setStyle(
      this.#canvas,
      `grid-template-columns:${axis} repeat(${weekdays.length || 1},minmax(0,1fr))`,
    );

    const grid = make('div', { class: 'grid', role: 'grid' });
    this.#head = make('div', { class: 'row head', role: 'row' }, grid);
    make('div', { 'aria-hidden': 'true' }, this.#head);
    this.#headers = weekdays.map(() =>
      make('div', { class: 'header', part: 'header', role: 'columnheader' }, this.#head),
    );
    this.#cells = new Map();
    this.#weeks = this.#rows.map((row) => {
      const week = make('div', { class: 'row week', role: 'row' }, grid);
      make('div', { class: 'axis', part: 'axis', 'aria-hidden': 'true' }, week);
      for (const column of row) {
        const cell = make('div', { class: 'cell', role: 'gridcell' }, week);
        if (column) this.#cells.set(column.day, makeCell(column.day, cell));
      }
      return week;
    });
    this.#grid.remove();
    this.#canvas.prepend((this.#grid = grid));
  }

  #paintCells(): void {
    const { model, options, dateProfile } = this.props;
    const { wording, instances, backgrounds } = model;
    for (const [index, header] of this.#headers.entries()) {
      const column = this.#rows.map((row) => row[index]).find(Boolean);
      if (column) setText(header, weekdayName(column.day, options));
    }

    const weekNames = new Map<Day, string>();
    for (const [index, week] of options.showWeekNumber ? this.#weeks.entries() : []) {
      const day = this.#rows[index]?.find(Boolean)?.day ?? dateProfile.from;
      const { number, name } = weekLabel(day, model, options);
      setText(week.firstElementChild as Element, number);
      weekNames.set(day, name);
    }

    for (const [day, { button, number, extra }] of this.#cells) {
      const modifiers = model.modifiersOfDay(day);
      if (!within(day, dateProfile.current)) modifiers.push('outside');
      const count = instances.filter((instance) => within(day, instance)).length;
      const name = sentence(
        wording.date(day),
        weekNames.get(day),
        wording.states(modifiers),
        titlesOf(backgrounds.filter((instance) => within(day, instance))),
        count > 0 && wording.count(count),
      );
      paintSlotButton(button, name, modifiers);
      update(number, { class: words('number', classesOf(modifiers)) });
      setText(number, dayNumber(day, options));
      this.fillDay(extra, day, modifiers);
      update(button, { 'aria-describedby': !extra.hidden && extra.id });
    }
  }
}

function makeCell(day: Day, cell: HTMLElement): Cell {
  const button = makeSlotButton(slotOfDay(day), cell);
  return {
    button,
    number: make('span', {}, button),
    extra: make('div', { class: 'day-content', part: 'day-content', id: `day${day}` }, cell),
  };
}
