import { drawMarks, originMarks, selectionMark, type Mark } from '../../board/marks.js';
import { dayOfSlot } from '../../board/slot-button.js';
import type {
  AllDaySwitch,
  Delta,
  Draft,
  FocusTarget,
  Hit,
  KeyMove,
  Point,
  Slot,
} from '../../board/view.js';
import { arrange, make, setStyle, update } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import { MS_PER_DAY, clamp, type Day } from '../../time/day.js';
import { HOUR, timeOfDay } from '../../time/zone.js';
import { AllDayRow } from './all-day-row.js';
import { BaseView, nearest, type ViewHost } from './base-view.js';
import { Blocks } from './blocks.js';
import {
  columnsOf,
  groupTitle,
  hasDaysOfGroups,
  keyOfColumn,
  type DayColumn,
} from './day-columns.js';
import { HourScroll } from './hour-scroll.js';
import { Hours } from './hours.js';
import { MoreLinks } from './more-links.js';
import { printedGroupTables } from './printed-groups.js';
import { losesTime, printedHours, printedList } from './printed-time-grid.js';
import { SegmentTiles } from '../../board/segment-tiles.js';
import { slotAt } from './slot-names.js';
import { TimeCells } from './time-cells.js';
import { deltaOf, slotAfter, startAcross, timeOfSlot, type TimeGrid } from './time-grid-keys.js';
import { backgroundMarks, nowMarks } from './time-grid-marks.js';
import { sizingOnPaper, sizingOnScreen, widthForGroup } from './time-grid-size.js';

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
  #page = '';
  #backgrounds: Mark[] = [];
  #draftMarks: Mark[] = [];
  /** The event that was last picked up. It must not vanish behind "+3" where it is dropped. */
  #editedKey: string | undefined;
  /** The event that was last asked for. It is drawn even far out of view. */
  #keptKey: string | undefined;
  #printedList: HTMLElement | undefined;

  constructor(host: ViewHost) {
    super(host, 'time-grid');
    this.scroller.addEventListener('scroll', () => {
      if (!this.#cells.window.follow(this.scroller)) return;
      this.#cells.drawWindow();
      this.redrawEvents();
    });
  }

  get allDaySwitch(): AllDaySwitch | undefined {
    const { allDayEditable, zone } = this.props.options;
    if (!allDayEditable) return;
    return {
      isInDayRow: ({ clientY }) => clientY < this.#cells.head.getBoundingClientRect().bottom,
      startAfter: (placement, origin, move) => {
        const ownTime = this.#hours.late(timeOfDay(zone.wallOf(origin.start)));
        return startAcross(
          this.#grid,
          placement,
          move,
          origin.allDay ? this.#firstHourInSight : ownTime,
        );
      },
    };
  }

  get runsPastMidnight(): boolean {
    return this.#hours.end > MS_PER_DAY;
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
    const indexOf = (day: Day, group: string | undefined): number =>
      this.#columns.findIndex((each) => each.day === day && (group ?? each.group) === each.group);
    const { date } = this.props;
    const own = slot ? indexOf(dayOfSlot(slot), slot.group) : -1;
    const column = [own, indexOf(date, slot?.group), indexOf(date, undefined)].find(
      (index) => index >= 0,
    );
    const time = slot && !slot.allDay ? timeOfSlot(slot) : this.#scroll.firstTime;
    const row = slot?.allDay ? 0 : this.#hours.rowOf(time) + 1;
    return this.#cells.buttonAt(row, column ?? 0);
  }

  slotAfter(slot: Slot, move: KeyMove): Slot | undefined {
    return slotAfter(this.#grid, slot, move);
  }

  deltaOf(placement: Placement, day: Day, move: KeyMove): Delta | undefined {
    return deltaOf(this.#grid, placement, day, move);
  }

  draws(placement: Placement): boolean {
    const { from } = placement;
    return [from, from + 1, from - 1].some((day) => this.#hours.partOf(placement, day));
  }

  focusTargets(): FocusTarget[] {
    const events = [...this.#allDay.bars.focusTargets(), ...this.#tiles.focusTargets()];
    return this.#moreLinks.focusTargets(events);
  }

  uncover(instance: EventInstance): void {
    const hasBlock = this.#blocks.placed.some((each) => each.instance === instance);
    this.#keptKey = instance.key;
    if (hasBlock) this.#drawBlocks(undefined);
    this.#moreLinks.uncover(instance, hasBlock || this.#allDay.bars.shows(instance));
  }

  dismiss(): string | undefined {
    return this.#moreLinks.dismiss();
  }

  protected walkOrder(): readonly { key: string }[] {
    const instances = new Set(this.#blocks.placed.map(({ instance }) => instance));
    const blocks = [...instances].map(({ key, start }) => ({ key, time: start }));
    return this.#moreLinks.walkOrder([...this.#allDay.bars.focusTargets(), ...blocks]);
  }

  protected measured(): HTMLElement[] {
    return [this.#cells.head, this.#cells.body];
  }

  protected layOut(draft: Draft | undefined): void {
    const { props } = this;
    const { model, options } = props;
    const { isPrinting } = model.inputs;
    const allHours = new Hours(options);
    const columns = (this.#columns = columnsOf(props, this.host.warnFor('groups')));
    const isRebuilt = this.#build(allHours);
    // New data must not move the slots from under the pointer.
    const keepsSize = !!draft && !isRebuilt;
    const cells = this.#cells;
    cells.paint(props, allHours, this.content);
    update(this.#eventLayer, { 'aria-label': model.wording.phrase('events') });
    this.element.classList.toggle('two-zones', !!options.secondTimeZone);
    this.element.classList.toggle('days-of-groups', hasDaysOfGroups(columns));

    const hours = (this.#hours = isPrinting ? printedHours(allHours, props) : allHours);
    const blocks = (this.#blocks = new Blocks(columns, hours, model));
    const groupWidths = columns.map(({ group }) => widthForGroup(groupTitle(group, model)));
    const sizing = isPrinting
      ? sizingOnPaper(blocks, groupWidths)
      : sizingOnScreen(blocks, hours, groupWidths);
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

    if (isPrinting && !hasDaysOfGroups(columns)) cells.window.showAll();
    else cells.window.follow(this.scroller);
    cells.drawWindow();

    this.#backgrounds = backgroundMarks(this.#grid);
    this.#printedList?.remove();
    this.#printedList = undefined;
    if (!isPrinting) return;
    const isCrowded = (each: DayColumn): boolean =>
      blocks.crowded.has(each) ||
      this.#allDay.bars.hidesIn(each) ||
      losesTime(each, allHours, hours, model);
    this.#printedList = hasDaysOfGroups(columns)
      ? printedGroupTables(columns, allHours, model, this.content)
      : printedList(columns.filter(isCrowded), allHours, model, this.content);
    this.element.append(this.#printedList);
  }

  protected draw(draft: Draft | undefined): void {
    this.#editedKey = draft?.instance?.key ?? this.#editedKey;
    this.#allDay.draw(draft);
    this.#drawBlocks(draft);
    this.#moreLinks.refresh(!!draft?.instance);
  }

  protected override tick(): void {
    drawMarks(this.#marks, [...this.#backgrounds, ...nowMarks(this.#grid), ...this.#draftMarks]);
  }

  get #grid(): TimeGrid {
    return { props: this.props, host: this.host, columns: this.#columns, hours: this.#hours };
  }

  /** The first whole hour that is in sight. */
  get #firstHourInSight(): number {
    const hours = this.#hours;
    const { top, height } = this.#cells.body.getBoundingClientRect();
    const time =
      hours.start + (Math.max(0, this.freeArea().top - top) / (height || 1)) * hours.length;
    return clamp(Math.ceil(time / HOUR - 0.05) * HOUR, hours.start, hours.end - hours.step);
  }

  #drawBlocks(draft: Draft | undefined): void {
    const { model } = this.props;
    const { links } = this.#blocks;
    const keptKeys = [this.#keptKey, this.#editedKey, this.#tiles.focusedKey];
    const placed = this.#blocks.placed.filter(
      ({ column, instance }) => this.#cells.window.has(column) || keptKeys.includes(instance.key),
    );
    const segments =
      draft && !draft.placement.allDay ? this.#blocks.wideSegments(draft.placement) : [];
    arrange(this.#blockLayer, [
      ...this.#tiles.drawAll(placed, model, draft, segments),
      ...this.#moreLinks.draw(this.#blockLayer, links, model),
    ]);
    this.#draftMarks =
      draft && !draft.instance
        ? segments.map((segment) => selectionMark(draft, segment.style, segment.times))
        : originMarks(placed, model, draft);
  }

  /** A header that would leave no room for the hours scrolls away with them. */
  #pinHead(): void {
    const { offsetHeight } = this.#cells.head;
    const isPinned = offsetHeight <= this.scroller.clientHeight * 0.6;
    this.#allDay.setHeadHeight(offsetHeight);
    this.element.classList.toggle('unpinned', !isPinned);
    const height = `${isPinned ? offsetHeight : 0}px`;
    setStyle(this.scroller, `scroll-padding-top:${height}`);
    // On the scroller, this would have the browser style every cell again.
    setStyle(this.#blockLayer, `--_head:${height}`);
  }

  /** Gives the grid the cells of a new page, or of new hours. Returns whether it had to. */
  #build(hours: Hours): boolean {
    const columns = this.#columns;
    const hasSecondZone = !!this.props.options.secondTimeZone;
    const groups = columns.map(({ group }) => group);
    const shape = JSON.stringify([hours.start, hours.end, hours.step, hasSecondZone, groups]);
    const page = columns.map(keyOfColumn).join();
    if (shape === this.#shape && page === this.#page) return false;
    if (shape === this.#shape && this.#cells.canTurnPage) this.#cells.turnPage(columns);
    else {
      const cells = new TimeCells(columns, hours, hasSecondZone);
      if (this.#shape) this.#cells.element.replaceWith(cells.element);
      else this.#canvas.prepend(cells.element);
      this.#cells = cells;
    }
    [this.#shape, this.#page] = [shape, page];
    this.#moreLinks.close();
    return true;
  }
}
