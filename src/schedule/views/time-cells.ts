import { makeSlotButton, setSlot } from '../../board/slot-button.js';
import type { Content } from '../../element/content.js';
import { make, setStyle, setText, update, words } from '../../element/dom.js';
import { mayHaveOrca } from '../../element/orca.js';
import type { Interval } from '../../events/placement.js';
import { MS_PER_DAY, type Day } from '../../time/day.js';
import { HOUR } from '../../time/zone.js';
import type { ViewProps } from './base-view.js';
import type { GridSize } from './blocks.js';
import { ColumnHeader } from './column-header.js';
import { ColumnWindow } from './column-window.js';
import { hasDaysOfGroups, type DayColumn } from './day-columns.js';
import type { Hours } from './hours.js';
import { SecondZone } from './second-zone.js';
import { paintSlots, slotAt, type SlotContext } from './slot-names.js';
import { weekLabel } from './week-label.js';

/** Whole hours have a label. If the slots do not line up with the hours, every slot has one. */
const isLabelled = ({ start }: Interval, hours: Hours): boolean =>
  start % HOUR === 0 || HOUR % hours.step !== 0 || hours.start % hours.step !== 0;

/** The axis is hidden from screen readers, since each slot's name already has its time. */
const addAxis = (row: HTMLElement): HTMLElement =>
  make('div', { class: 'axis', part: 'axis', 'aria-hidden': 'true' }, row);

const addSecondLabel = (parent: HTMLElement): HTMLElement =>
  make('span', { class: 'second', part: 'second-zone' }, parent);

/** The cells of a time grid, for one set of columns and hours. */
export class TimeCells {
  readonly element = make('div', { class: 'grid', role: 'grid' });
  readonly head = make('div', { class: 'head', role: 'rowgroup' }, this.element);
  readonly body = make('div', { class: 'body', role: 'rowgroup' }, this.element);
  readonly headers: ColumnHeader[];
  readonly dayRow: HTMLElement;
  readonly window: ColumnWindow;
  /** By column, and then by row. A column that is far out of view has only its first, for the whole day. */
  readonly #buttons: HTMLElement[][];
  readonly #rows: HTMLElement[] = [];
  /** Where several days have a column for each group, a row above the groups names the days. */
  readonly #dayHeaders = new Map<Day, ColumnHeader>();
  readonly #corner: HTMLElement;
  readonly #labels: HTMLElement[] = [];
  readonly #zoneLabels: HTMLElement[] = [];
  readonly #secondLabels: HTMLElement[] = [];
  #columns: DayColumn[];
  readonly #hours: Hours;
  #context!: SlotContext;

  constructor(columns: DayColumn[], hours: Hours, hasSecondZone: boolean) {
    this.#columns = columns;
    this.#hours = hours;
    this.window = new ColumnWindow(columns.length);
    update(this.element, { 'aria-colcount': this.window.isPartial && `${columns.length}` });
    const daysAxis = hasDaysOfGroups(columns) ? this.#addDayHeaders() : undefined;
    const headerRow = make('div', { class: 'row', role: 'row' }, this.head);
    const axis = addAxis(headerRow);
    this.#corner = make('span', {}, daysAxis ?? axis);
    this.headers = columns.map(() => new ColumnHeader());
    headerRow.append(...this.headers.map(({ element }) => element));
    this.dayRow = this.#addRow(this.head, 'row');
    this.#buttons = columns.map((_, index) => [this.#makeCell(index, undefined)]);
    this.dayRow.append(...this.#buttons.flat().map((button) => button.parentElement as Element));
    for (const times of hours.slots) {
      const isMidnight = times.start === MS_PER_DAY;
      const names = words('row', isLabelled(times, hours) && 'hour', isMidnight && 'midnight');
      const row = this.#addRow(this.body, names);
      this.#rows.push(row);
      if (hasSecondZone) this.#secondLabels.push(addSecondLabel(row.firstChild as HTMLElement));
    }
    if (!this.window.isPartial) for (const index of columns.keys()) this.#fillColumn(index);
    if (!hasSecondZone) return;
    const zones = make('div', { class: 'zones' }, axis);
    this.#zoneLabels = [make('span', {}, zones), addSecondLabel(zones)];
  }

  /**
   * Whether these cells can show other days, which is faster than making new ones. Orca hears a new
   * grid as one change and not as hundreds, and no screen reader speaks a focused slot that changes.
   */
  get canTurnPage(): boolean {
    return !this.#dayHeaders.size && !mayHaveOrca() && !this.element.matches(':focus-within');
  }

  turnPage(columns: DayColumn[]): void {
    this.#columns = columns;
    for (const [index, column] of columns.entries())
      for (const [row, button] of this.#buttons[index]?.entries() ?? [])
        setSlot(button, slotAt(column, this.#hours.slots[row - 1]));
  }

  paint(props: ViewProps, hours: Hours, content: Content): void {
    const { model, options, title, dateProfile } = props;
    const second = options.secondTimeZone ? new SecondZone(props) : undefined;
    update(this.element, { 'aria-label': title });
    setText(
      this.#corner,
      options.showWeekNumber ? weekLabel(dateProfile.from, model, options).name : '',
    );
    this.#context = { model, hours, secondZone: second };
    this.#paintAxis(props, hours, second);
    for (const [day, header] of this.#dayHeaders)
      header.paint({ day }, model.modifiersOfDay(day), props, content, second?.noteOn(day));
    for (const [index, column] of this.#columns.entries()) {
      const modifiers = model.modifiersOfDay(column.day, column.group);
      const note = column.group === undefined ? second?.noteOn(column.day) : '';
      this.headers[index]?.paint(column, modifiers, props, content, note);
      this.#paintColumn(index);
    }
  }

  /** The first row is for whole days. A column that is far out of view is drawn for this. */
  buttonAt(row: number, index: number): HTMLElement | undefined {
    if (row && this.#buttons[index] && this.#fillColumn(index)) this.#paintColumn(index);
    return this.#buttons[index]?.[row];
  }

  /** Draws the slots of the columns near the view, and removes all others but the tab stop's. */
  drawWindow(): void {
    for (const [index, buttons] of this.#buttons.entries()) {
      if (this.window.has(index)) {
        if (this.#fillColumn(index)) this.#paintColumn(index);
      } else if (buttons.every(({ tabIndex }) => tabIndex < 0))
        for (const button of buttons.splice(1)) button.parentElement?.remove();
    }
  }

  /** Marks the rows outside `printed`, which the styles leave off paper. */
  markUnprinted(hours: Hours, printed: Interval): void {
    for (const [row, { start }] of hours.slots.entries()) {
      const isPrinted = start >= printed.start && start < printed.end;
      this.body.children[row]?.classList.toggle('unprinted', !isPrinted);
    }
  }

  /** The size of the hours in ems, or `undefined` while they are not laid out. */
  measure(): GridSize | undefined {
    const { body } = this;
    if (!body.offsetHeight) return;
    const em = parseFloat(getComputedStyle(body).fontSize);
    const cells = [...this.dayRow.children].slice(1) as HTMLElement[];
    const widths = cells.map(({ offsetWidth }) => offsetWidth);
    this.window.setWidths(widths);
    return { height: body.offsetHeight / em, widths: widths.map((width) => width / em) };
  }

  /** Returns the row's cell in the axis. */
  #addDayHeaders(): HTMLElement {
    const row = make('div', { class: 'row days', role: 'row' }, this.head);
    const axis = addAxis(row);
    const days = new Set(this.#columns.map(({ day }) => day));
    const span = this.#columns.length / days.size;
    for (const day of days) {
      const header = new ColumnHeader();
      // The header sticks within its cell, so that the day can be told anywhere among its groups.
      const cell = make(
        'div',
        { class: 'cell', role: 'columnheader', 'aria-colspan': `${span}` },
        row,
      );
      setStyle(cell, `grid-column:span ${span}`);
      header.element.removeAttribute('role');
      cell.append(header.element);
      this.#dayHeaders.set(day, header);
    }
    return axis;
  }

  #addRow(parent: HTMLElement, names: string): HTMLElement {
    const row = make('div', { class: names, role: 'row' }, parent);
    this.#labels.push(make('span', {}, addAxis(row)));
    return row;
  }

  /** Returns the cell's button. */
  #makeCell(index: number, times: Interval | undefined): HTMLElement {
    const column = this.#columns[index] as DayColumn;
    const beginsDay = this.#dayHeaders.size > 0 && this.#columns[index - 1]?.day !== column.day;
    const cell = make('div', { class: beginsDay ? 'cell day-start' : 'cell', role: 'gridcell' });
    if (this.window.isPartial) {
      update(cell, { 'aria-colindex': `${index + 1}` });
      setStyle(cell, `grid-column:${index + 2}`);
    }
    return makeSlotButton(slotAt(column, times), cell);
  }

  /** Gives a column the slots of its hours, unless it has them. Returns whether they are new. */
  #fillColumn(index: number): boolean {
    const buttons = this.#buttons[index] as HTMLElement[];
    if (buttons.length > 1) return false;
    const next = this.#buttons.find((others, each) => each > index && others.length > 1);
    for (const [row, times] of this.#hours.slots.entries()) {
      const button = this.#makeCell(index, times);
      this.#rows[row]?.insertBefore(
        button.parentElement as Element,
        next?.[row + 1]?.parentElement ?? null,
      );
      buttons.push(button);
    }
    return true;
  }

  #paintColumn(index: number): void {
    paintSlots(this.#columns[index] as DayColumn, this.#buttons[index] ?? [], this.#context);
  }

  #paintAxis({ model, options }: ViewProps, hours: Hours, second: SecondZone | undefined): void {
    const { wording } = model;
    setText(this.#labels[0] as Element, wording.phrase('allDay'));
    for (const [row, times] of hours.slots.entries()) {
      const hasLabel = isLabelled(times, hours);
      setText(this.#labels[row + 1] as Element, hasLabel ? wording.briefTime(times.start) : '');
      if (second)
        setText(this.#secondLabels[row] as Element, hasLabel ? second.labelAt(times.start) : '');
    }
    for (const [index, label] of second?.labels.entries() ?? []) {
      const element = this.#zoneLabels[index] as Element;
      setText(element, label);
      update(element, { title: index ? options.secondTimeZone : options.timeZone });
    }
  }
}
