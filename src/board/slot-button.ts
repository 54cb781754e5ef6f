import { placeWalls, timed, type Placement } from '../events/placement.js';
import { MS_PER_DAY, toIso, type Day } from '../time/day.js';
import { wallText } from '../time/timestamp.js';
import { dayOfWall, type Zone } from '../time/zone.js';
import { findOnPath, make, update, words } from '../element/dom.js';
import type { Slot } from './view.js';

const slots = new WeakMap<EventTarget, Slot>();

export function slotOfEvent(event: Event): Slot | undefined {
  const slot = findOnPath(event, slots);
  return slot?.heads ? undefined : slot;
}

/** The day that a slot is drawn under. */
export const dayOfSlot = ({ day, start }: Slot): Day => day ?? dayOfWall(start);

export const bindSlot = (element: Element, slot: Slot): void => void slots.set(element, slot);

/** All the time from one slot to another, in the first one's group. */
export function placeSlots(first: Slot, last: Slot, zone: Zone): Placement {
  const group = first.group ?? '';
  const [one, other] =
    first.instants && last.instants ? [first.instants, last.instants] : [first, last];
  const start = Math.min(one.start, other.start);
  const end = Math.max(one.end, other.end);
  return one === first
    ? placeWalls(start, end, first.allDay, group, zone)
    : timed(start, end, group, zone);
}

export const slotOfButton = (button: Element): Slot | undefined => slots.get(button);

/** The modifiers that the built-in styles show. */
const STYLED = new Set(['today', 'disabled', 'closed', 'outside', 'weekend']);

export const classesOf = (modifiers: readonly string[]): string =>
  modifiers.filter((name) => STYLED.has(name)).join(' ');

/** Makes a button stand for a slot, or for another one of the same group. */
export function setSlot(button: Element, slot: Slot): void {
  const start = slot.allDay ? toIso(slot.start / MS_PER_DAY) : wallText(slot.start);
  button.setAttribute('data-start', start);
  bindSlot(button, slot);
}

/** A slot is a button in its cell, since Orca ignores the label of a cell that has focus. */
export function makeSlotButton(slot: Slot, parent: Element): HTMLElement {
  const button = make('button', { type: 'button', tabindex: '-1' }, parent);
  setSlot(button, slot);
  if (slot.group) button.dataset.group = slot.group;
  return button;
}

export function paintSlotButton(button: Element, name: string, modifiers: readonly string[]): void {
  update(button, {
    class: words('slot', classesOf(modifiers)),
    part: words('slot', ...modifiers),
    'aria-label': name,
    'aria-disabled': modifiers.includes('disabled') && 'true',
  });
}
