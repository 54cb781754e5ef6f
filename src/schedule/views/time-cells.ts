import { make, setText, words } from '../../element/dom.js';
import type { ViewModel } from '../../board/view-model.js';
import { makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Slot } from '../../board/view.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Interval } from '../../events/placement.js';
import { MS_PER_DAY } from '../../time/day.js';
import { HOUR } from '../../time/zone.js';
import { groupTitle, isBehind, isIn, type DayColumn } from './day-columns.js';
import type { GridSize } from './blocks.js';
import { ColumnHeader } from './column-header.js';
import type { Hours } from './hours.js';
import { slotOfDay } from './base-view.js';

/** With no `times`, the slot of the whole day. */
export function slotAt({ day, group }: DayColumn, times: Interval | undefined): Slot {
  if (!times) return slotOfDay(day, group);
  const midnight = day * MS_PER_DAY;
  return { start: midnight + times.start, end: midnight + times.end, allDay: false, group };
}

/** Whole hours have a label. If the slots do not line up with the hours, every slot has one. */
const isLabelled = ({ start }: Interval, hours: Hours): boolean =>
  start % HOUR === 0 || HOUR % hours.step !== 0 || hours.start % hours.step !== 0;

/** The cells of a time grid, for one set of columns and hours. */
export class TimeCells {
  readonly element = make('div', { class: 'grid', role: 'grid' });
  readonly head = make('div', { class: 'head', role: 'rowgroup' }, this.element);
  readonly body = make('div', { class: 'body', role: 'rowgroup' }, this.element);
  readonly #headerRow = make('div', { class: 'row', role: 'row' }, this.head);
  readonly corner = this.#addAxis(this.#headerRow);
  readonly headers: ColumnHeader[];
  readonly dayRow: HTMLElement;
  /** By row, of which the first is for whole days, and then by column. */
  readonly buttons: HTMLElement[][] = [];
  readonly #labels: HTMLElement[] = [];
  readonly #columns: DayColumn[];

  constructor(columns: DayColumn[], hours: Hours) {
    this.#columns = columns;
    this.headers = columns.map(() => new ColumnHeader());
    this.#headerRow.append(...this.headers.map(({ element }) => element));
    this.dayRow = this.#addRow(this.head, 'row', undefined);
    for (const times of hours.slots)
      this.#addRow(this.body, words('row', isLabelled(times, hours) && 'hour'), times);
  }

  paint(model: ViewModel, hours: Hours, modifiers: string[][]): void {
    const { wording } = model;
    const labels = hours.slots.map((times) =>
      isLabelled(times, hours) ? wording.briefTime(times.start) : '',
    );
    for (const [row, label] of [wording.phrase('allDay'), ...labels].entries())
      setText(this.#labels[row] as Element, label);
    for (const [index, column] of this.#columns.entries())
      this.#paintColumn(index, column, modifiers[index] ?? [], model, hours);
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

  /** The axis is hidden from screen readers, since each slot's name already has its time. */
  #addAxis(row: HTMLElement): HTMLElement {
    return make(
      'span',
      {},
      make('div', { class: 'axis', part: 'axis', 'aria-hidden': 'true' }, row),
    );
  }

  #addRow(parent: HTMLElement, names: string, times: Interval | undefined): HTMLElement {
    const row = make('div', { class: names, role: 'row' }, parent);
    this.#labels.push(this.#addAxis(row));
    this.buttons.push(
      this.#columns.map((column) =>
        makeSlotButton(
          slotAt(column, times),
          make('div', { class: 'cell', role: 'gridcell' }, row),
        ),
      ),
    );
    return row;
  }

  #byRow(instances: EventInstance[], { day }: DayColumn, hours: Hours): EventInstance[][] {
    const rows = this.buttons.map((): EventInstance[] => []);
    for (const instance of instances) {
      if (instance.allDay) rows[0]?.push(instance);
      const part = (!instance.allDay || instance.background) && hours.partOf(instance, day);
      if (!part) continue;
      const last = hours.rowOf(Math.max(part.start, part.end - 1));
      for (let row = hours.rowOf(part.start); row <= last; row++) rows[row + 1]?.push(instance);
    }
    return rows;
  }

  #paintColumn(
    index: number,
    column: DayColumn,
    ofDay: string[],
    model: ViewModel,
    hours: Hours,
  ): void {
    const { wording, instances, backgrounds } = model;
    const { zone } = model.options;
    const { day } = column;
    const date = wording.date(day);
    const group = groupTitle(column.group, model);
    const events = this.#byRow(
      instances.filter((instance) => isIn(instance, column, model)),
      column,
      hours,
    );
    const behind = this.#byRow(
      backgrounds.filter((instance) => isBehind(instance, column, model)),
      column,
      hours,
    );
    const isShortDay = zone.startOf(day + 1) - zone.startOf(day) < MS_PER_DAY;
    // A conflict is said once for its day, and not in each of its slots.
    const ofSlots = ofDay.filter((name) => name !== 'conflict');

    for (const [row, buttons] of this.buttons.entries()) {
      const times = hours.slots[row - 1];
      const modifiers = times ? [...ofSlots] : ofDay;
      if (times && model.isClosed(times)) modifiers.push('closed');
      if (times && isShortDay && zone.skips(day * MS_PER_DAY + times.start))
        modifiers.push('disabled');
      const count = events[row]?.length ?? 0;
      const closures = behind[row] ?? [];
      const name = sentence(
        date,
        times ? wording.time(times.start) : wording.phrase('allDay'),
        group,
        modifiers.length > 0 && wording.states(modifiers),
        closures.length > 0 && titlesOf(closures),
        count > 0 && wording.count(count),
      );
      paintSlotButton(buttons[index] as Element, name, modifiers);
    }
  }
}
