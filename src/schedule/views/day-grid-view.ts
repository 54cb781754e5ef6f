import { dayNumber, shownDay } from '../../board/days.js';
import { make, setStyle, setText, update, words } from '../../element/dom.js';
import { backgroundMark, drawMarks, selectionMark, type Mark } from '../../board/marks.js';
import { classesOf, makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Draft, KeyMove, Point, Slot, Hit, FocusTarget, Delta } from '../../board/view.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import type { Style } from '../../locale/locale.js';
import { MS_PER_DAY, within, type Day } from '../../time/day.js';
import { dayOfWall } from '../../time/zone.js';
import { Bars, PITCH } from './bars.js';
import { setWeekday } from './weekday-label.js';
import { weekLabel } from './week-label.js';
import { gridArea } from './day-columns.js';
import { rowsOf, type DayRow } from './day-rows.js';
import { MoreLinks } from './more-links.js';
import { printedWeeks } from './printed-weeks.js';
import { BaseView, fillDay, nearest, slotOfDay, type ViewHost } from './base-view.js';

interface Cell {
  button: HTMLElement;
  number: HTMLElement;
  custom: HTMLElement;
}

/** The room for a day's number, in lanes of events. */
const NUMBER_LANES = 1.25;

const MONTH_AND_DAY: Style = { month: 'short', day: 'numeric' };

/** Weeks as rows, with bars across their days. */
export class DayGridView extends BaseView {
  readonly #canvas = make('div', { class: 'canvas' }, this.scroller);
  readonly #markLayer = make('div', { class: 'layer', 'aria-hidden': 'true' }, this.#canvas);
  readonly #marks = make('div', { class: 'bars' }, this.#markLayer);
  readonly #events = make('div', { class: 'layer', role: 'toolbar' }, this.#canvas);
  readonly #moreLinks = new MoreLinks(this.element, this.content, this.host.redraw);
  readonly #bars = new Bars(
    this.content,
    this.#moreLinks,
    ({ day }) => this.props.options.zone.startOf(day + 1) - 1,
  );
  #grid = make('div');
  #head = make('div');
  #headers: HTMLElement[] = [];
  #weeks: HTMLElement[] = [];
  #cells = new Map<Day, Cell>();
  #rows: DayRow[] = [];
  /** Differs when the cells must be made anew. */
  #shape = '';
  #backgrounds: Mark[] = [];
  #printedWeeks: HTMLElement[] = [];

  constructor(host: ViewHost) {
    super(host, 'day-grid');
    this.#markLayer.append(this.#bars.origins);
    this.#events.append(this.#bars.layer);
  }

  hitAt(point: Point): Hit | undefined {
    const row = this.#rows[nearest(this.#weeks, point.clientY, 'y')];
    const column =
      this.#moreLinks.linkAt(point)?.column ?? row?.[nearest(this.#headers, point.clientX, 'x')];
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
    return this.#moreLinks.focusTargets(this.#bars.focusTargets());
  }

  uncover(instance: EventInstance): void {
    this.#moreLinks.uncover(instance, this.#bars.shows(instance));
  }

  dismiss(): string | undefined {
    return this.#moreLinks.dismiss();
  }

  protected walkOrder(): readonly { key: string }[] {
    return this.#moreLinks.walkOrder(this.#bars.focusTargets());
  }

  protected measured(): HTMLElement[] {
    return [this.#head];
  }

  protected layOut(draft: Draft | undefined): void {
    const { model, title } = this.props;
    this.#build();
    update(this.#grid, { 'aria-label': title });
    update(this.#events, { 'aria-label': model.wording.phrase('events') });
    this.#paintCells();
    // An hour's lunch would shade the whole day.
    const backgrounds = model.backgrounds.filter(
      ({ allDay, start, end }) => allDay || end - start >= MS_PER_DAY,
    );
    for (const week of this.#printedWeeks) week.remove();
    this.#printedWeeks = model.inputs.isPrinting
      ? printedWeeks(this.#rows, backgrounds, model, this.content)
      : [];

    const customHeight = Math.max(
      0,
      ...[...this.#cells.values()].map(({ custom }) => (custom.hidden ? 0 : custom.offsetHeight)),
    );
    // In ems, and before anything is measured, so that the empty weeks are laid out only once.
    const least = `calc(${(NUMBER_LANES + 2) * PITCH}em + ${customHeight + 2}px)`;
    this.#setLeastHeight(least);
    const { pitch } = this.#bars;
    const top = Math.round(pitch * NUMBER_LANES) + customHeight;
    // With no layout, as in a hidden tab, it has the room of its default height.
    const room = (this.#weeks[0]?.clientHeight || top + 4 * pitch) - top;
    const headHeight = this.#head.offsetHeight;
    for (const layer of [this.#markLayer, this.#events]) setStyle(layer, `top:${headHeight}px`);

    for (const [row, week] of this.#printedWeeks.entries()) {
      setStyle(week, `--_bars-top:calc(${NUMBER_LANES * PITCH}em + ${customHeight}px)`);
      this.#weeks[row]?.append(week);
    }
    // Paper has its own copy of each event. Those of the screen stay only to keep focus.
    const needsBars = !model.inputs.isPrinting || this.#events.matches(':focus-within');
    this.#bars.layOut(model, this.#rows, needsBars ? model.instances : [], { top, room }, draft);
    this.#backgrounds = backgrounds.flatMap((instance) =>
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
    this.#moreLinks.refresh(!!draft?.instance);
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

  /** Unless the page is one month, the first day that is shown of each month names it. */
  #beginsMonth(day: Day): boolean {
    const { definition, options } = this.props;
    if (definition.months === 1 || options.formatters.formatDay) return false;
    return day === shownDay(options.locale.calendar.monthOf(day).from, 1, options);
  }

  #setLeastHeight(height: string): void {
    for (const week of this.#weeks) setStyle(week, `min-height:${height}`);
    const rows = `repeat(${this.#rows.length || 1},minmax(${height},1fr))`;
    for (const layer of [this.#marks, this.#bars.layer, this.#bars.origins])
      setStyle(layer, `grid-template-rows:${rows}`);
  }

  /** A new page gets a new grid, which a screen reader hears as one change and not as many. */
  #build(): void {
    const { dateProfile, options } = this.props;
    const shape = [dateProfile.current.from, options.showWeekNumber, dateProfile.days].join();
    if (shape === this.#shape) return;
    this.#shape = shape;
    this.#moreLinks.close();

    this.#rows = rowsOf(dateProfile, options);
    const weekdays = this.#rows[0] ?? [];
    const axis = options.showWeekNumber ? '2em' : '0';
    setStyle(
      this.#canvas,
      `grid-template-columns:${axis} repeat(${weekdays.length || 1},minmax(0,1fr))`,
    );

    const grid = make('div', { class: 'grid', role: 'grid' });
    this.#head = make(
      'div',
      { class: 'row', role: 'row' },
      make('div', { class: 'head', role: 'none' }, grid),
    );
    make('div', { 'aria-hidden': 'true' }, this.#head);
    this.#headers = weekdays.map(() =>
      make('div', { class: 'header', part: 'header', role: 'columnheader' }, this.#head),
    );
    this.#cells = new Map();
    this.#weeks = this.#rows.map((row) => {
      const week = make('div', { class: 'row week', role: 'row' }, grid);
      make('div', { class: 'axis', part: 'axis', 'aria-hidden': 'true' }, week);
      for (const [index, column] of row.entries()) {
        const cell = make('div', { class: 'cell', role: 'gridcell' }, week);
        // Its place is spelled out, so that the printed events can share the row.
        setStyle(cell, gridArea(index));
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
      if (column) setWeekday(header, column.day, options);
    }

    const weekNames = new Map<Day, string>();
    for (const [index, week] of options.showWeekNumber ? this.#weeks.entries() : []) {
      const day = this.#rows[index]?.find(Boolean)?.day ?? dateProfile.from;
      const { number, name } = weekLabel(day, model, options);
      setText(week.firstElementChild as Element, number);
      weekNames.set(day, name);
    }

    for (const [day, { button, number, custom }] of this.#cells) {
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
      const hasMonth = this.#beginsMonth(day);
      update(number, { class: words('number', hasMonth && 'with-month', classesOf(modifiers)) });
      setText(
        number,
        hasMonth ? options.locale.formatDay(day, MONTH_AND_DAY) : dayNumber(day, options),
      );
      fillDay(custom, day, modifiers, this.props, this.content);
      update(button, { 'aria-describedby': !custom.hidden && custom.id });
    }
  }
}

function makeCell(day: Day, cell: HTMLElement): Cell {
  const button = makeSlotButton(slotOfDay(day), cell);
  return {
    button,
    number: make('span', {}, button),
    custom: make('div', { class: 'day-content', part: 'day-content', id: `day${day}` }, cell),
  };
}
