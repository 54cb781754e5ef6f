import { shownDay } from '../../board/days.js';
import {
  backgroundMark,
  drawMarks,
  originMarks,
  selectionMark,
  type Mark,
} from '../../board/marks.js';
import type { Delta, Draft, FocusTarget, Hit, KeyMove, Point, Slot } from '../../board/view.js';
import { arrange, make, setStyle, setText, update } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, clamp, type Day } from '../../time/day.js';
import { MINUTE, dayOfWall, timeOfDay } from '../../time/zone.js';
import { AllDayRow } from './all-day-row.js';
import { BaseView, nearest, type ViewHost } from './base-view.js';
import { Blocks } from './blocks.js';
import {
  columnGroupOf,
  columnsOf,
  gridArea,
  isBehind,
  keyOfColumn,
  type DayColumn,
} from './day-columns.js';
import { HourScroll } from './hour-scroll.js';
import { Hours } from './hours.js';
import { MoreLinks } from './more-links.js';
import { losesTime, printedHours, printedList } from './printed-time-grid.js';
import { SegmentTiles } from './segment-tiles.js';
import { TimeCells, slotAt } from './time-cells.js';
import { sizingOnPaper, sizingOnScreen } from './time-grid-size.js';
import { weekLabel } from './week-label.js';

/** Columns of hours, under a row for whole days. */
export class TimeGridView extends BaseView {
  readonly pinsWholeDays = true;
  readonly #canvas = make('div', { class: 'canvas' }, this.scroller);
  readonly #markLayer = make('div', { class: 'layer', 'aria-hidden': 'true' }, this.#canvas);
  readonly #eventLayer = make('div', { class: 'layer', role: 'toolbar' }, this.#canvas);
  readonly #moreLinks = new MoreLinks(this.element, this.content, this.host.redraw);
  readonly #allDay = new AllDayRow(
    this.#markLayer,
    this.#eventLayer,
    this.content,
    this.#moreLinks,
  );
  readonly #marks = make('div', { class: 'blocks' }, this.#markLayer);
  readonly #blockLayer = make('div', { class: 'blocks' }, this.#eventLayer);
  readonly #tiles = new SegmentTiles(this.content);
  readonly #scroll = new HourScroll(this.scroller);
  #cells!: TimeCells;
  #hours!: Hours;
  #blocks!: Blocks;
  #columns: DayColumn[] = [];
  /** Differs when the cells must be made anew. */
  #shape = '';
  #backgrounds: Mark[] = [];
  #draftMarks: Mark[] = [];
  /** The event that was last picked up. It must not vanish behind "+3" where it is dropped. */
  #editedKey: string | undefined;
  #printedList: HTMLElement | undefined;

  constructor(host: ViewHost) {
    super(host, 'time-grid');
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

  override scrollToDate(): void {
    this.#scroll.wantsDate = true;
    this.invalidate();
  }

  override scrollToTime(time: number): void {
    this.#scroll.wanted = time;
    this.invalidate();
  }

  hitAt(point: Point, allDay?: boolean): Hit | undefined {
    const link = this.#moreLinks.linkAt(point);
    const headers = this.#cells.headers.map(({ element }) => element);
    const column = link?.column ?? this.#columns[nearest(headers, point.clientX, 'x')];
    if (!column) return;
    const midnight = column.day * MS_PER_DAY;
    if (allDay) return { ...slotAt(column, undefined), time: midnight };

    const hours = this.#hours;
    const free = this.freeArea();
    const { top, height } = this.#cells.body.getBoundingClientRect();
    const share = (clamp(point.clientY, free.top, free.bottom) - top) / height;
    const pointed = clamp(hours.start + share * hours.length, hours.start, hours.end);
    const time = link?.start === undefined ? pointed : link.start - midnight;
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
    const { options, model, definition } = this.props;
    if (move.axis === 'down')
      return placement.allDay ? undefined : { time: move.by * options.snap * MINUTE };
    const group = definition.byGroup ? columnGroupOf(placement, model) : undefined;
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
    return [from, Math.min(from + 1, to)].some((day) => this.#hours.partOf(placement, day));
  }

  focusTargets(): FocusTarget[] {
    const events = [...this.#allDay.bars.focusTargets(), ...this.#tiles.focusTargets()];
    return this.#moreLinks.focusTargets(events);
  }

  uncover(instance: EventInstance): void {
    const hasBlock = this.#blocks.placed.some((each) => each.instance === instance);
    this.#moreLinks.uncover(instance, hasBlock || this.#allDay.bars.shows(instance));
  }

  dismiss(): string | undefined {
    return this.#moreLinks.dismiss();
  }

  protected walkOrder(): readonly { key: string }[] {
    return this.#moreLinks.listed ?? this.focusTargets();
  }

  protected measured(): HTMLElement[] {
    return [this.#cells.head, this.#cells.body];
  }

  protected layOut(draft: Draft | undefined): void {
    const { props } = this;
    const { model, options, definition } = props;
    const { isPrinting } = model.inputs;
    const allHours = new Hours(options);
    const columns = (this.#columns = columnsOf(props, this.host.warnFor('groups')));
    const isRebuilt = this.#build(allHours);
    // New data must not move the slots from under the pointer.
    const keepsSize = !!draft && !isRebuilt;
    const cells = this.#cells;
    this.#paintCells(allHours);

    const hours = (this.#hours = isPrinting ? printedHours(allHours, props) : allHours);
    const blocks = (this.#blocks = new Blocks(columns, hours, model));
    const sizing = isPrinting
      ? sizingOnPaper(blocks, !!definition.byGroup)
      : sizingOnScreen(blocks, hours, !!definition.byGroup);
    if (!keepsSize) setStyle(this.#canvas, sizing.style);
    this.#allDay.layOut(model, columns, cells, draft, keepsSize);
    this.#scroll.isPrinted = isPrinting;
    if (isPrinting) cells.markUnprinted(allHours, hours);
    else {
      this.#pinHead();
      this.#scroll.restore(props, hours, cells.body);
      if (isRebuilt) this.#scroll.wantsDate = true;
      if (!draft) this.#scroll.showDate(props, columns, cells.headers);
    }
    blocks.layOut((!isPrinting && cells.measure()) || sizing.guess, this.#editedKey);

    this.#backgrounds = model.backgrounds.flatMap((instance) =>
      columns.flatMap((column, index) => {
        const part = isBehind(instance, column, model) && hours.partOf(instance, column.day);
        if (!part) return [];
        const mark = backgroundMark(instance, `${gridArea(index)};${hours.styleOf(part)}`, model);
        // The column's header has the title of a whole day.
        return instance.allDay ? { ...mark, text: '' } : mark;
      }),
    );
    this.#printedList?.remove();
    this.#printedList = undefined;
    if (!isPrinting) return;
    const crowded = columns.filter(
      (each) =>
        blocks.crowded.has(each) ||
        this.#allDay.bars.hidesIn(each) ||
        losesTime(each, allHours, hours, model),
    );
    this.element.append((this.#printedList = printedList(crowded, model, this.content)));
  }

  protected draw(draft: Draft | undefined): void {
    this.#editedKey = draft?.instance?.key ?? this.#editedKey;
    this.#allDay.draw(draft);
    this.#drawBlocks(draft?.placement.allDay ? undefined : draft);
    this.#moreLinks.refresh(!!draft?.instance);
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

  #drawBlocks(draft: Draft | undefined): void {
    const { model } = this.props;
    const { placed, links } = this.#blocks;
    const segments = draft ? this.#blocks.wideSegments(draft.placement) : [];
    arrange(this.#blockLayer, [
      ...this.#tiles.drawAll(placed, model, draft, segments),
      ...this.#moreLinks.draw(this.#blockLayer, links, model),
    ]);
    this.#draftMarks =
      draft && !draft.instance
        ? segments.map((segment) => selectionMark(draft, segment.style, segment.times))
        : originMarks(placed, model, draft);
  }

  #paintCells(hours: Hours): void {
    const { model, options, title, dateProfile } = this.props;
    const cells = this.#cells;
    const modifiers = this.#columns.map(({ day, group }) => model.modifiersOfDay(day, group));
    update(cells.element, { 'aria-label': title });
    update(this.#eventLayer, { 'aria-label': model.wording.phrase('events') });
    cells.paint(model, hours, modifiers);
    setText(
      cells.corner,
      options.showWeekNumber ? weekLabel(dateProfile.from, model, options).name : '',
    );
    for (const [index, column] of this.#columns.entries())
      cells.headers[index]?.paint(column, modifiers[index] ?? [], this.props, this.content);
  }

  /** A header that would leave no room for the hours scrolls away with them. */
  #pinHead(): void {
    const { offsetHeight } = this.#cells.head;
    const isPinned = offsetHeight <= this.scroller.clientHeight * 0.6;
    this.#allDay.setHeadHeight(offsetHeight);
    this.element.classList.toggle('unpinned', !isPinned);
    setStyle(this.scroller, `--_head:${isPinned ? offsetHeight : 0}px`);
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

  /**
   * Gives a new page a new grid, which a screen reader hears as one change and not as hundreds.
   * Returns whether it did.
   */
  #build(hours: Hours): boolean {
    const shape = [hours.start, hours.end, hours.step, this.#columns.map(keyOfColumn)].join();
    if (shape === this.#shape) return false;
    const cells = new TimeCells(this.#columns, hours);
    if (this.#shape) this.#cells.element.replaceWith(cells.element);
    else this.#canvas.prepend(cells.element);
    this.#shape = shape;
    this.#cells = cells;
    this.#moreLinks.close();
    return true;
  }
}
