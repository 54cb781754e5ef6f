import { make, setText, words } from '../../board/dom.js';
import type { Scene } from '../../board/scene.js';
import { makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import type { Slot } from '../../board/surface.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { Entry } from '../../events/entry.js';
import type { Interval } from '../../events/placement.js';
import { MS_PER_DAY } from '../../time/day.js';
import { HOUR } from '../../time/zone.js';
import { groupTitle, isBehind, isIn, type Column } from './columns.js';
import type { Hours } from './hours.js';
import { slotOfDay } from './sheet.js';

/** With no `times`, the slot of the whole day. */
export function slotAt({ day, group }: Column, times: Interval | undefined): Slot {
  if (!times) return slotOfDay(day, group);
  const midnight = day * MS_PER_DAY;
  return { start: midnight + times.start, end: midnight + times.end, allDay: false, group };
}

/** Slots that never meet the hour each get their time. */
const isLabelled = ({ start }: Interval, hours: Hours): boolean =>
  start % HOUR === 0 || HOUR % hours.step !== 0 || hours.start % hours.step !== 0;

/** The cells of a time grid, for one set of columns and hours. */
export class TimeCells {
  readonly element = make('div', { class: 'grid', role: 'grid' });
  readonly head = make('div', { class: 'head', role: 'rowgroup' }, this.element);
  readonly body = make('div', { class: 'body', role: 'rowgroup' }, this.element);
  readonly #headerRow = make('div', { class: 'row', role: 'row' }, this.head);
  readonly corner = this.#addAxis(this.#headerRow);
  readonly headers: HTMLElement[];
  readonly dayRow: HTMLElement;
  /** By row, of which the first is for whole days, and then by column. */
  readonly buttons: HTMLElement[][] = [];
  readonly #labels: HTMLElement[] = [];
  readonly #columns: Column[];

  constructor(columns: Column[], hours: Hours) {
    this.#columns = columns;
    this.headers = columns.map(() => make('div', { role: 'columnheader' }, this.#headerRow));
    this.dayRow = this.#addRow(this.head, 'row', undefined);
    for (const times of hours.slots)
      this.#addRow(this.body, words('row', isLabelled(times, hours) && 'hour'), times);
  }

  paint(scene: Scene, hours: Hours, modifiers: string[][]): void {
    const { wording } = scene;
    const labels = hours.slots.map((times) =>
      isLabelled(times, hours) ? wording.briefTime(times.start) : '',
    );
    for (const [row, label] of [wording.phrase('allDay'), ...labels].entries())
      setText(this.#labels[row] as Element, label);
    for (const [index, column] of this.#columns.entries())
      this.#paintColumn(index, column, modifiers[index] ?? [], scene, hours);
  }

  /** Each slot's name has its time, which a row header would repeat. */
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

  #byRow(entries: Entry[], { day }: Column, hours: Hours): Entry[][] {
    const rows = this.buttons.map((): Entry[] => []);
    for (const entry of entries) {
      if (entry.allDay) rows[0]?.push(entry);
      const cut = (!entry.allDay || entry.source.background) && hours.cut(entry, day);
      if (!cut) continue;
      const last = hours.rowOf(Math.max(cut.start, cut.end - 1));
      for (let row = hours.rowOf(cut.start); row <= last; row++) rows[row + 1]?.push(entry);
    }
    return rows;
  }

  #paintColumn(index: number, column: Column, ofDay: string[], scene: Scene, hours: Hours): void {
    const { wording, entries, backgrounds } = scene;
    const { zone } = scene.options;
    const { day } = column;
    const date = wording.date(day);
    const group = groupTitle(column.group, scene);
    const events = this.#byRow(
      entries.filter((entry) => isIn(entry, column, scene)),
      column,
      hours,
    );
    const behind = this.#byRow(
      backgrounds.filter((entry) => isBehind(entry, column, scene)),
      column,
      hours,
    );
    const isShortDay = zone.startOf(day + 1) - zone.startOf(day) < MS_PER_DAY;
    // A conflict is said once for its day, and not in each of its slots.
    const ofSlots = ofDay.filter((name) => name !== 'conflict');

    for (const [row, buttons] of this.buttons.entries()) {
      const times = hours.slots[row - 1];
      const modifiers = times ? [...ofSlots] : ofDay;
      if (times && scene.isClosed(times)) modifiers.push('closed');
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
