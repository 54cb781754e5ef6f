import { dayNumber, shownDay, weekdayName } from '../../board/days.js';
import { arrange, make, setStyle, setText, update, words } from '../../element/dom.js';
import {
  backgroundMark,
  drawMarks,
  selectionMark,
  originMarks,
  type Mark,
} from '../../board/marks.js';
import { classesOf } from '../../board/slot-button.js';
import type { Draft, KeyMove, Point, Slot, Hit, FocusTarget, Delta } from '../../board/view.js';
import { colorStyle } from '../../board/tile.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, type Day } from '../../time/day.js';
import { MINUTE, dayOfWall, timeOfDay } from '../../time/zone.js';
import { Bars } from './bars.js';
import { Blocks } from './blocks.js';
import {
  columnGroupOf,
  gridArea,
  groupTitle,
  isBehind,
  keyOfColumn,
  type DayColumn,
  type ColumnsOf,
} from './day-columns.js';
import { Hours } from './hours.js';
import { BaseView, nearest, type ViewHost } from './base-view.js';
import { TimeCells, slotAt } from './time-cells.js';
import { HourScroll } from './hour-scroll.js';
import { weekLabel } from './week-label.js';
import { SegmentTiles } from './segment-tiles.js';

/** The lanes of the row for whole days, beyond which there is "+3 more". */
const DAY_LANES = 3;
/** Least widths, in ems. A crowded column grows, so that every event can be hit. */
const LEAST = { day: 2.25, group: 6, lane: 1.5 };

const ofWholeDays = (draft: Draft | undefined): Draft | undefined =>
  draft?.placement.allDay ? draft : undefined;

/** Columns of hours, under a row for whole days. */
export class TimeGridView extends BaseView {
  readonly pinsWholeDays = true;
  readonly #canvas = make('div', { class: 'canvas' }, this.scroller);
  readonly #markLayer = make('div', { class: 'layer', 'aria-hidden': 'true' }, this.#canvas);
  readonly #events = make('div', { class: 'layer', role: 'toolbar' }, this.#canvas);
  readonly #pinnedMarks = make('div', { class: 'pinned' }, this.#markLayer);
  readonly #pinnedEvents = make('div', { class: 'pinned' }, this.#events);
  readonly #dayMarks = make('div', { class: 'bars' }, this.#pinnedMarks);
  readonly #marks = make('div', { class: 'blocks' }, this.#markLayer);
  readonly #blockLayer = make('div', { class: 'blocks' }, this.#events);
  readonly #tiles = new SegmentTiles(this.content);
  readonly #scroll = new HourScroll(this.scroller);
  readonly #bars: Bars;
  readonly #columnsOf: ColumnsOf;
  #cells!: TimeCells;
  #hours!: Hours;
  #blocks!: Blocks;
  #columns: DayColumn[] = [];
  /** Differs when the cells must be made anew. */
  #shape = '';
  #backgrounds: Mark[] = [];
  #draftMarks: Mark[] = [];

  constructor(host: ViewHost, columnsOf: ColumnsOf) {
    super(host, 'time-grid');
    this.#columnsOf = columnsOf;
    this.#bars = new Bars(this.element, this.content, host.redraw);
    this.#pinnedMarks.append(this.#bars.origins);
    this.#pinnedEvents.append(this.#bars.layer);
  }

  override freeArea(): DOMRect {
    const { x, y, width, bottom } = super.freeArea();
    const top = Math.max(y, this.#cells.head.getBoundingClientRect().bottom);
    return new DOMRect(x, top, width, bottom - top);
  }

  override scrollTo(element: Element): void {
    const { scrollTop } = this.scroller;
    super.scrollTo(element);
    // The browser would try to get a pinned element out from under its own header.
    if (element.closest('.view:not(.unpinned) :is(.head, .pinned)'))
      this.scroller.scrollTop = scrollTop;
    this.#scroll.settle();
  }

  override scrollToTime(time: number): void {
    this.#scroll.wanted = time;
    this.invalidate();
  }

  hitAt(point: Point, allDay?: boolean): Hit | undefined {
    const column =
      this.#bars.list.columnAt(point) ??
      this.#columns[nearest(this.#cells.headers, point.clientX, 'x')];
    if (!column) return;
    const midnight = column.day * MS_PER_DAY;
    if (allDay) return { ...slotAt(column, undefined), time: midnight };

    const hours = this.#hours;
    const free = this.freeArea();
    const { top, height } = this.#cells.body.getBoundingClientRect();
    const y = Math.max(free.top, Math.min(point.clientY, free.bottom));
    const time = Math.max(
      hours.start,
      Math.min(hours.start + ((y - top) / height) * hours.length, hours.end),
    );
    return { ...slotAt(column, hours.slots[hours.rowOf(time)]), time: midnight + time };
  }

  buttonOf(slot: Slot | undefined): HTMLElement | undefined {
    const indexOf = (day: Day): number =>
      this.#columns.findIndex((column) => column.day === day && column.group === slot?.group);
    const own = slot ? indexOf(dayOfWall(slot.start)) : -1;
    const time = slot && !slot.allDay ? timeOfDay(slot.start) : this.#scroll.firstTime;
    const row = slot?.allDay ? 0 : this.#hours.rowOf(time) + 1;
    return this.#cells.buttons[row]?.[own < 0 ? Math.max(0, indexOf(this.props.date)) : own];
  }

  slotAfter(slot: Slot, move: KeyMove): Slot | undefined {
    const { slots } = this.#hours;
    const column = { day: dayOfWall(slot.start), group: slot.group };
    const row = slot.allDay ? -1 : this.#hours.rowOf(timeOfDay(slot.start));
    if (move.axis === 'down') {
      const next = row + move.by;
      return next < -1 || next >= slots.length ? undefined : slotAt(column, slots[next]);
    }
    const next = this.#columnAfter(column, move);
    return next && slotAt(next, slots[row]);
  }

  deltaOf(placement: Placement, day: Day, move: KeyMove): Delta | undefined {
    const { options, model } = this.props;
    if (move.axis === 'down')
      return placement.allDay ? undefined : { time: move.by * options.snap * MINUTE };
    const group = this.#hasGroups ? columnGroupOf(placement, model) : undefined;
    const next = this.#columnAfter({ day, group }, move);
    return (
      next && {
        time: (next.day - day) * MS_PER_DAY,
        group: next.group === group ? undefined : next.group,
      }
    );
  }

  draws(placement: Placement): boolean {
    const { from, to } = placement;
    return [from, Math.min(from + 1, to)].some((day) => this.#hours.cut(placement, day));
  }

  focusTargets(): FocusTarget[] {
    const { list } = this.#bars;
    if (list.column) return list.focusTargets();
    const { zone } = this.props.options;
    const bars = this.#bars.focusTargets(({ day }) => zone.startOf(day));
    return [...bars, ...this.#tiles.focusTargets()].sort((a, b) => a.time - b.time);
  }

  uncover(instance: EventInstance): void {
    if (instance.allDay) this.#bars.uncover(instance);
    else this.dismiss();
  }

  dismiss(): string | undefined {
    return this.#bars.dismiss();
  }

  protected measured(): HTMLElement[] {
    return [this.#cells.head];
  }

  protected layOut(draft: Draft | undefined): void {
    const { model, options, title } = this.props;
    const hours = (this.#hours = new Hours(options));
    const columns = (this.#columns = this.#columnsOf(this.props, this.host.warnFor('groups')));
    const cells = this.#build();
    const modifiers = columns.map(({ day, group }) => model.modifiersOfDay(day, group));
    update(cells.element, { 'aria-label': title });
    update(this.#events, { 'aria-label': model.wording.phrase('events') });
    cells.paint(model, hours, modifiers);
    setText(
      cells.corner,
      options.showWeekNumber ? weekLabel(this.props.dateProfile.from, model, options).name : '',
    );
    for (const [index, column] of columns.entries())
      this.#paintHeader(cells.headers[index] as HTMLElement, column, modifiers[index] ?? []);

    this.#blocks = new Blocks(columns, hours, model);
    this.#setWidths();
    this.#backgrounds = model.backgrounds.flatMap((instance) =>
      columns.flatMap((column, index) => {
        const cut = isBehind(instance, column, model) && hours.cut(instance, column.day);
        return cut
          ? backgroundMark(instance, `${gridArea(index)};${hours.styleOf(cut)}`, model)
          : [];
      }),
    );
    // Drawn before anything is measured, so that the browser lays it all out at once.
    this.#drawBlocks(draft);
    this.#layOutDays(draft);
    this.#scroll.restore(this.props, hours, cells.body);
  }

  protected draw(draft: Draft | undefined): void {
    const ofDays = ofWholeDays(draft);
    const selection =
      ofDays && !ofDays.instance
        ? this.#bars.areasOf(ofDays.placement).map((area) => selectionMark(ofDays, area))
        : [];
    drawMarks(this.#dayMarks, selection);
    this.#bars.draw(ofDays);
    this.#drawBlocks(draft);
  }

  protected override tick(): void {
    const { now } = this.props.model;
    const time = timeOfDay(now);
    const hours = this.#hours;
    const isToday = ({ day }: DayColumn): boolean => day === dayOfWall(now);
    const first = this.#columns.findIndex(isToday);
    const marks = [...this.#backgrounds];
    if (first >= 0 && time >= hours.start && time <= hours.end) {
      const area = gridArea(first, this.#columns.filter(isToday).length);
      marks.push({
        classes: 'now',
        part: 'now',
        style: `${area};top:${hours.shareOf(time) * 100}%`,
      });
    }
    drawMarks(this.#marks, [...marks, ...this.#draftMarks]);
  }

  get #hasGroups(): boolean {
    return this.#columns[0]?.group !== undefined;
  }

  #drawBlocks(anyDraft: Draft | undefined): void {
    const { model } = this.props;
    const { placed } = this.#blocks;
    const draft = ofWholeDays(anyDraft) ? undefined : anyDraft;
    const segments = draft ? this.#blocks.wideSegments(draft.placement) : [];
    arrange(this.#blockLayer, this.#tiles.drawAll(placed, model, draft, segments));
    this.#draftMarks =
      draft && !draft.instance
        ? segments.map((segment) => selectionMark(draft, segment.style, segment.times))
        : originMarks(placed, model, draft);
  }

  #layOutDays(draft: Draft | undefined): void {
    const { model } = this.props;
    const { head, dayRow } = this.#cells;
    const { pitch } = this.#bars;
    const instances = model.instances.filter(({ allDay }) => allDay);
    const space = { top: 2, room: model.inputs.isPrinting ? Infinity : DAY_LANES * pitch + 1 };
    const [needed = 0] = this.#bars.layOut(
      model,
      [this.#columns],
      instances,
      space,
      ofWholeDays(draft),
    );
    // The strip that is left free takes clicks.
    const height = `height:${Math.max(pitch, needed) + pitch / 3}px`;
    for (const element of [dayRow, this.#dayMarks, this.#bars.layer, this.#bars.origins])
      setStyle(element, height);

    const { offsetHeight } = head;
    // A header that left no room for the hours scrolls away with them.
    const isPinned = offsetHeight <= this.scroller.clientHeight * 0.6;
    for (const pinned of [this.#pinnedMarks, this.#pinnedEvents])
      setStyle(pinned, `height:${offsetHeight}px`);
    this.element.classList.toggle('unpinned', !isPinned);
    setStyle(this.scroller, `scroll-padding-top:${isPinned ? offsetHeight : 0}px`);
  }

  #setWidths(): void {
    const least = this.#hasGroups ? LEAST.group : LEAST.day;
    const widths = this.#blocks.lanes.map((count) => Math.max(least, count * LEAST.lane));
    // On paper `--_em` is nothing, and the columns share what there is.
    const tracks = widths.map((width) => `minmax(calc(${width} * var(--_em)),1fr)`).join(' ');
    const total = widths.reduce((sum, width) => sum + width, 0);
    const slots = this.#hours.step / this.#hours.leastLength;
    const width = `min-width:calc(var(--_axis) + ${total} * var(--_em))`;
    setStyle(
      this.#canvas,
      `grid-template-columns:var(--_axis) ${tracks};${width};--_slots:${slots}`,
    );
  }

  #columnAfter({ day, group }: DayColumn, { axis, by }: KeyMove): DayColumn | undefined {
    const columns = this.#columns;
    const { options } = this.props;
    if (axis === 'edge') return columns.at(by < 0 ? 0 : -1);
    if (axis === 'page') return { day: shownDay(this.host.stepFrom(day, by), 1, options), group };
    if (group === undefined) return { day: shownDay(day + by, by, options) };
    const next = columns[columns.findIndex((column) => column.group === group) + by];
    return next && { day, group: next.group };
  }

  /** A new page gets a new grid, which a screen reader hears as one change and not as hundreds. */
  #build(): TimeCells {
    const hours = this.#hours;
    const shape = [hours.start, hours.end, hours.step, this.#columns.map(keyOfColumn)].join();
    if (shape === this.#shape) return this.#cells;
    const cells = new TimeCells(this.#columns, hours);
    if (this.#shape) this.#cells.element.replaceWith(cells.element);
    else this.#canvas.prepend(cells.element);
    this.#shape = shape;
    this.#bars.list.hide();
    return (this.#cells = cells);
  }

  #paintHeader(header: HTMLElement, { day, group }: DayColumn, modifiers: string[]): void {
    const { model, options } = this.props;
    const childAt = (index: number): HTMLElement =>
      (header.children[index] as HTMLElement | undefined) ?? make('div', {}, header);
    const [label, number, extra] = [childAt(0), childAt(1), childAt(2)];
    const isDay = group === undefined;
    update(header, {
      class: words('header', !isDay && 'group', modifiers.includes('conflict') && 'conflict'),
      part: words('header', !isDay && 'group', ...modifiers),
      'data-group': !!group && group,
    });
    update(extra, { class: 'day-content', part: isDay && 'day-content' });
    if (isDay) {
      setText(label, weekdayName(day, options));
      update(number, { class: words('number', classesOf(modifiers)) });
      setText(number, dayNumber(day, options));
      this.fillDay(extra, day, modifiers);
      return;
    }
    const raw = options.groups.get(group)?.raw;
    const produce = (): unknown => raw && options.renderGroup?.({ group: raw });
    setStyle(header, colorStyle(raw?.color));
    setText(label, groupTitle(group, model) ?? '');
    label.hidden = this.content.fill(extra, 'renderGroup', [model.inputs.version], produce);
  }
}
