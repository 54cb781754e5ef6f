import { paintSlotButton } from '../../board/slot-button.js';
import type { Slot } from '../../board/view.js';
import type { ViewModel } from '../../board/view-model.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Interval } from '../../events/placement.js';
import { MS_PER_DAY, within } from '../../time/day.js';
import { dayOfWall } from '../../time/zone.js';
import { slotOfDay } from './base-view.js';
import { groupTitle, isOfGroup, type DayColumn } from './day-columns.js';
import type { Hours } from './hours.js';
import type { SecondZone } from './second-zone.js';

/** What the names of a time grid's slots are made from. */
export interface SlotContext {
  model: ViewModel;
  hours: Hours;
  secondZone: SecondZone | undefined;
}

/** With no `times`, the slot of the whole day. */
export function slotAt({ day, group }: DayColumn, times: Interval | undefined): Slot {
  if (!times) return slotOfDay(day, group);
  const midnight = day * MS_PER_DAY;
  return { start: midnight + times.start, end: midnight + times.end, allDay: false, group, day };
}

/** A day's conflict is said once, and not in each of its slots. Each slot is closed by itself. */
const isOfSlots = (modifier: string): boolean => modifier !== 'conflict' && modifier !== 'closed';

/** The events in each row of a column. The first row is for whole days. */
function byRow(
  instances: EventInstance[],
  column: DayColumn,
  { model, hours }: SlotContext,
): (EventInstance[] | undefined)[] {
  const { day } = column;
  const rows: (EventInstance[] | undefined)[] = [];
  for (const instance of instances) {
    if (day > instance.to || day < instance.from - 1 || !isOfGroup(instance, column, model))
      continue;
    if (instance.allDay && within(day, instance)) (rows[0] ??= []).push(instance);
    const part = (!instance.allDay || instance.background) && hours.partOf(instance, day);
    if (!part) continue;
    const last = hours.rowOf(Math.max(part.start, part.end - 1));
    for (let row = hours.rowOf(part.start); row <= last; row++)
      (rows[row + 1] ??= []).push(instance);
  }
  return rows;
}

/** Gives a column's buttons their names and modifiers. The first button is for the whole day. */
export function paintSlots(
  column: DayColumn,
  buttons: readonly HTMLElement[],
  context: SlotContext,
): void {
  const { model, hours, secondZone } = context;
  const { wording } = model;
  const { zone } = model.options;
  const { day } = column;
  const group = groupTitle(column.group, model);
  const events = byRow(model.instances, column, context);
  const behind = byRow(model.backgrounds, column, context);
  const maySkip = zone.startOf(day + 2) - zone.startOf(day) < 2 * MS_PER_DAY;
  const ofDay = model.modifiersOfDay(day, column.group);
  const ofSlots = ofDay.filter(isOfSlots);
  const ofLateSlots = hours.end > MS_PER_DAY ? model.modifiersOfDay(day + 1).filter(isOfSlots) : [];

  for (const [row, button] of buttons.entries()) {
    const slot = slotAt(column, hours.slots[row - 1]);
    const { start, allDay } = slot;
    const modifiers = allDay ? ofDay : [...(dayOfWall(start) > day ? ofLateSlots : ofSlots)];
    if (!allDay && model.isClosed(slot, column.group)) modifiers.push('closed');
    if (!allDay && maySkip && zone.skips(start)) modifiers.push('disabled');
    const [inSlot, closures] = [events[row], behind[row]];
    const name = sentence(
      wording.date(dayOfWall(start)),
      allDay ? wording.phrase('allDay') : wording.time(start),
      !allDay && secondZone?.spokenAt(start),
      group,
      modifiers.length > 0 && wording.states(modifiers),
      closures && titlesOf(closures),
      inSlot && wording.count(inSlot.length),
    );
    paintSlotButton(button, name, modifiers);
  }
}
