import { phrase } from '../../locale/sentences.js';
import { isInRange, modifierName } from '../../selection/modifiers.js';
import { weekdayOf, type Day, type Span } from '../../time/day.js';
import type { PickerOptions } from '../picker-properties.js';
import type { Scene } from './scene.js';

const STATES = [
  ['selected', 'selected'],
  ['range-start', 'rangeStart'],
  ['range-end', 'rangeEnd'],
] as const;

/** A chosen week is a band too. */
const isBanded = (
  names: string[],
  { unit }: PickerOptions,
  { unit: cells }: Scene['grid'],
): boolean =>
  names.includes('preview') ||
  isInRange(names) ||
  (unit === 'week' && cells === 'day' && names.includes('selected'));

/** The classes that draw a range, or its preview, as one band with round ends. */
function bandOf({ from, to }: Span, names: string[], scene: Scene): string | false {
  const { options, grid, namesOf } = scene;
  if (!isBanded(names, options, grid)) return false;
  // Weeks that are chosen one by one stay apart.
  const isLoneWeek = options.unit === 'week' && options.mode !== 'range' && !isInRange(names);
  const ends = (name: string, neighbour: Day, boundary: Day): boolean =>
    (names.includes(name) && !names.includes('preview')) ||
    (isLoneWeek && weekdayOf(boundary) === options.periods.weekStartsOn) ||
    !isBanded(namesOf(neighbour), options, grid);
  const head = ends('range-start', from - 1, from) ? ' head' : '';
  return `band${head}${ends('range-end', to + 1, to + 1) ? ' tail' : ''}`;
}

/** The classes of a table cell. The ends of a whole range can be dragged by a finger. */
export function cellClassOf(cell: Span, names: string[], scene: Scene): string | false {
  const band = bandOf(cell, names, scene);
  if (!band || (!names.includes('range-start') && !names.includes('range-end'))) return band;
  const { mode, readOnly } = scene.options;
  const isGrip =
    mode === 'range' && !readOnly && !scene.isDisabled && scene.selection.days.length > 1;
  return isGrip ? `${band} grip` : band;
}

/** `isInner` says that the cell lies between the ends of what is selected. */
export function lookOf(names: string[], isInner = names.includes('range-middle')): string {
  let classes = 'day';
  if (names.includes('outside')) classes += ' outside';
  if (names.includes('unreachable')) classes += ' unreachable';
  if (names.includes('selected') && !isInner) classes += ' solid';
  return classes;
}

/** The states are put in words, because screen readers often pass over their ARIA attributes. */
export function withStates(
  name: string,
  names: string[],
  options: PickerOptions,
  present = (): string => phrase(options, 'today'),
): string {
  if (!names.length) return name;
  const words = [name];
  if (names.includes('today')) words.push(present());
  for (const [state, key] of STATES) if (names.includes(state)) words.push(phrase(options, key));
  for (const [modifier, label = ''] of Object.entries(options.modifierLabels)) {
    if (names.includes(modifierName(modifier))) words.push(label);
  }
  return words.filter(Boolean).join(', ');
}
