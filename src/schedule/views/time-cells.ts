import { makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Slot } from '../../board/view.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { Content } from '../../element/content.js';
import { make, setStyle, setText, update, words } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Interval } from '../../events/placement.js';
import { MS_PER_DAY, within, type Day } from '../../time/day.js';
import { HOUR, dayOfWall } from '../../time/zone.js';
import { slotOfDay, type ViewProps } from './base-view.js';
import type { GridSize } from './blocks.js';
import { ColumnHeader } from './column-header.js';
import { groupTitle, hasDaysOfGroups, isOfGroup, type DayColumn } from './day-columns.js';
import type { Hours } from './hours.js';
import { SecondZone } from './second-zone.js';
import { weekLabel } from './week-label.js';

/** With no `times`, the slot of the whole day. */
export function slotAt({ day, group }: DayColumn, times: Interval | undefined): Slot {
  if (!times) return slotOfDay(day, group);
  const midnight = day * MS_PER_DAY;
  return { start: midnight + times.start, end: midnight + times.end, allDay: false, group, day };
}

/** Whole hours have a label. If the slots do not line up with the hours, every slot has one. */
const isLabelled = ({ start }: Interval, hours: Hours): boolean =>
  start % HOUR === 0 || HOUR % hours.step !== 0 || hours.start % hours.step !== 0;

/** The axis is hidden from screen readers, since each slot's name already has its time. */
const addAxis = (row: HTMLElement): HTMLElement =>
  make('div', { class: 'axis', part: 'axis', 'aria-hidden': 'true' }, row);

const addSecondLabel = (parent: HTMLElement): HTMLElement =>
  make('span', { class: 'second', part: 'second-zone' }, parent);

/** A day's conflict is said once, and not in each of its slots. Each slot is closed by itself. */
const isOfSlots = (modifier: string): boolean => modifier !== 'conflict' && modifier !== 'closed';

/** The cells of a time grid, for one set of columns and hours. */
export class TimeCells {
  readonly element = make('div', { class: 'grid', role: 'grid' });
  readonly head = make('div', { class: 'head', role: 'rowgroup' }, this.element);
  readonly body = make('div', { class: 'body', role: 'rowgroup' }, this.element);
  readonly headers: ColumnHeader[];
  readonly dayRow: HTMLElement;
  /** By row, of which the first is for whole days, and then by column. */
  readonly buttons: HTMLElement[][] = [];
  /** Where several days have a column for each group, a row above the groups names the days. */
  readonly #dayHeaders = new Map<Day, ColumnHeader>();
  readonly #corner: HTMLElement;
  readonly #labels: HTMLElement[] = [];
  readonly #zoneLabels: HTMLElement[] = [];
  readonly #secondLabels: HTMLElement[] = [];
  readonly #columns: DayColumn[];

  constructor(columns: DayColumn[], hours: Hours, hasSecondZone: boolean) {
    this.#columns = columns;
    const daysAxis = hasDaysOfGroups(columns) ? this.#addDayHeaders() : undefined;
    const headerRow = make('div', { class: 'row', role: 'row' }, this.head);
    const axis = addAxis(headerRow);
    this.#corner = make('span', {}, daysAxis ?? axis);
    this.headers = columns.map(() => new ColumnHeader());
    headerRow.append(...this.headers.map(({ element }) => element));
    this.dayRow = this.#addRow(this.head, 'row', undefined);
    for (const times of hours.slots) {
      const isMidnight = times.start === MS_PER_DAY;
      const names = words('row', isLabelled(times, hours) && 'hour', isMidnight && 'midnight');
      const row = this.#addRow(this.body, names, times);
      if (hasSecondZone) this.#secondLabels.push(addSecondLabel(row.firstChild as HTMLElement));
    }
    if (!hasSecondZone) return;
    const zones = make('div', { class: 'zones' }, axis);
    this.#zoneLabels = [make('span', {}, zones), addSecondLabel(zones)];
  }

  paint(props: ViewProps, hours: Hours, content: Content): void {
    const { model, options, title, dateProfile } = props;
    const second = options.secondTimeZone ? new SecondZone(props) : undefined;
    update(this.element, { 'aria-label': title });
    setText(
      this.#corner,
      options.showWeekNumber ? weekLabel(dateProfile.from, model, options).name : '',
    );
    this.#paintAxis(props, hours, second);
    for (const [day, header] of this.#dayHeaders)
      header.paint({ day }, model.modifiersOfDay(day), props, content, second?.noteOn(day));
    for (const [index, column] of this.#columns.entries()) {
      const modifiers = model.modifiersOfDay(column.day, column.group);
      const note = column.group === undefined ? second?.noteOn(column.day) : '';
      this.headers[index]?.paint(column, modifiers, props, content, note);
      this.#paintColumn(index, modifiers, props, hours, second);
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
    return { height: body.offsetHeight / em, widths: cells.map((cell) => cell.offsetWidth / em) };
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

  #addRow(parent: HTMLElement, names: string, times: Interval | undefined): HTMLElement {
    const row = make('div', { class: names, role: 'row' }, parent);
    const columns = this.#columns;
    this.#labels.push(make('span', {}, addAxis(row)));
    this.buttons.push(
      columns.map((column, index) => {
        const beginsDay = this.#dayHeaders.size > 0 && columns[index - 1]?.day !== column.day;
        const cell = make(
          'div',
          { class: beginsDay ? 'cell day-start' : 'cell', role: 'gridcell' },
          row,
        );
        return makeSlotButton(slotAt(column, times), cell);
      }),
    );
    return row;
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

  #byRow(
    instances: EventInstance[],
    index: number,
    { model }: ViewProps,
    hours: Hours,
  ): EventInstance[][] {
    const column = this.#columns[index] as DayColumn;
    const rows: EventInstance[][] = [];
    for (const instance of instances) {
      if (column.day > instance.to || !isOfGroup(instance, column, model)) continue;
      if (instance.allDay && within(column.day, instance)) (rows[0] ??= []).push(instance);
      const part = (!instance.allDay || instance.background) && hours.partOf(instance, column.day);
      if (!part) continue;
      const last = hours.rowOf(Math.max(part.start, part.end - 1));
      for (let row = hours.rowOf(part.start); row <= last; row++)
        (rows[row + 1] ??= []).push(instance);
    }
    return rows;
  }

  #paintColumn(
    index: number,
    ofDay: string[],
    props: ViewProps,
    hours: Hours,
    second: SecondZone | undefined,
  ): void {
    const { model } = props;
    const { wording } = model;
    const { zone } = model.options;
    const column = this.#columns[index] as DayColumn;
    const { day } = column;
    const group = groupTitle(column.group, model);
    const events = this.#byRow(model.instances, index, props, hours);
    const behind = this.#byRow(model.backgrounds, index, props, hours);
    const maySkip = zone.startOf(day + 2) - zone.startOf(day) < 2 * MS_PER_DAY;
    const ofSlots = ofDay.filter(isOfSlots);
    const ofLateSlots =
      hours.end > MS_PER_DAY ? model.modifiersOfDay(day + 1).filter(isOfSlots) : [];

    for (const [row, buttons] of this.buttons.entries()) {
      const slot = slotAt(column, hours.slots[row - 1]);
      const { start, allDay } = slot;
      const modifiers = allDay ? ofDay : [...(dayOfWall(start) > day ? ofLateSlots : ofSlots)];
      if (!allDay && model.isClosed(slot, column.group)) modifiers.push('closed');
      if (!allDay && maySkip && zone.skips(start)) modifiers.push('disabled');
      const [inSlot, closures] = [events[row], behind[row]];
      const name = sentence(
        wording.date(dayOfWall(start)),
        allDay ? wording.phrase('allDay') : wording.time(start),
        !allDay && second?.spokenAt(start),
        group,
        modifiers.length > 0 && wording.states(modifiers),
        closures && titlesOf(closures),
        inSlot && wording.count(inSlot.length),
      );
      paintSlotButton(buttons[index] as Element, name, modifiers);
    }
  }
}
