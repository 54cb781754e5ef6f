import { phrase } from '../../locale/sentences.js';
import { isInRange, modifierName } from '../../selection/modifiers.js';
import { weekdayOf, type Day } from '../../time/day.js';
import { unitOf } from '../../time/periods.js';
import { cellOf } from '../grid.js';
import type { PickerOptions } from '../picker-properties.js';
import type { Scene } from './scene.js';

const STATES = [
  ['today', 'today'],
  ['selected', 'selected'],
  ['range-start', 'rangeStart'],
  ['range-end', 'rangeEnd'],
] as const;

/** A chosen week is a band too. */
const isBanded = (names: string[], scene: Scene): boolean =>
  names.includes('preview') ||
  isInRange(names) ||
  (unitOf(scene.options) === 'week' && !scene.isZoomed && names.includes('selected'));

/** Weeks that are chosen one by one stay apart. */
const beginsLoneWeek = (day: Day, names: string[], { options }: Scene): boolean =>
  options.unit === 'week' &&
  options.mode !== 'range' &&
  !isInRange(names) &&
  weekdayOf(day) === options.periods.weekStartsOn;

/** The ends of a whole range can be dragged by a finger. */
const isGrip = (names: string[], { options, isDisabled, selection }: Scene): boolean =>
  (names.includes('range-start') || names.includes('range-end')) &&
  options.mode === 'range' &&
  !options.readOnly &&
  !isDisabled &&
  selection.days.length > 1;

/** The classes of the table cell that begins on `day`. They draw a range, or its preview, as one band with round ends. */
export function cellClassOf(day: Day, names: string[], scene: Scene): string | false {
  if (!isBanded(names, scene)) return false;
  const next = cellOf(day, scene.grid).to + 1;
  const ends = (name: string, neighbour: Day): boolean =>
    (names.includes(name) && !names.includes('preview')) ||
    beginsLoneWeek(Math.max(day, neighbour), names, scene) ||
    !isBanded(scene.namesOf(neighbour), scene);
  const band = `band${ends('range-start', day - 1) ? ' head' : ''}${ends('range-end', next) ? ' tail' : ''}`;
  return isGrip(names, scene) ? `${band} grip` : band;
}

/** `isInner` says that the cell lies between the ends of a chosen week. */
export function lookOf(names: string[], isInner?: boolean): string {
  let classes = 'day';
  if (names.includes('outside')) classes += ' outside';
  if (names.includes('unreachable')) classes += ' unreachable';
  if (names.includes('selected') && !names.includes('range-middle') && !isInner)
    classes += ' solid';
  return classes;
}

/**
 * The states are put in words, because screen readers often pass over their ARIA attributes.
 * `present` takes the place of "today".
 */
export function withStates(
  name: string,
  names: string[],
  options: PickerOptions,
  present?: string,
): string {
  if (!names.length) return name;
  const words = [name];
  for (const [state, key] of STATES) {
    if (names.includes(state)) words.push((state === 'today' && present) || phrase(options, key));
  }
  for (const [modifier, label = ''] of Object.entries(options.modifierLabels)) {
    if (names.includes(modifierName(modifier))) words.push(label);
  }
  return words.filter(Boolean).join(', ');
}
