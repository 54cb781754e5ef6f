import { words } from '../../element/dom.js';
import { phrase } from '../../locale/sentences.js';
import { isInRange, labelsOf } from '../../selection/modifiers.js';
import { weekdayOf, within, type Day, type Span } from '../../time/day.js';
import { unitOf } from '../../time/periods.js';
import { cellOf } from '../grid.js';
import type { PickerOptions } from '../picker-properties.js';
import type { CalendarState } from './calendar-state.js';

const STATES = [
  ['today', 'today'],
  ['selected', 'selected'],
  ['range-start', 'rangeStart'],
  ['range-end', 'rangeEnd'],
  ['no-start', 'notAStart'],
  ['no-end', 'notAnEnd'],
] as const;

/** A chosen week is a band too. */
const isBanded = (names: string[], state: CalendarState): boolean =>
  names.includes('preview') ||
  isInRange(names) ||
  (unitOf(state.options) === 'week' && !state.isPanelShown && names.includes('selected'));

/** Weeks that are chosen one by one stay apart. */
const beginsLoneWeek = (day: Day, names: string[], { options }: CalendarState): boolean =>
  options.unit === 'week' &&
  options.mode !== 'range' &&
  !isInRange(names) &&
  weekdayOf(day) === options.periods.weekStartsOn;

/** The ends of a whole range can be dragged by a finger. */
const isDragHandle = (
  names: string[],
  { options, isDisabled, selection }: CalendarState,
): boolean =>
  (names.includes('range-start') || names.includes('range-end')) &&
  options.mode === 'range' &&
  !options.readOnly &&
  !isDisabled &&
  selection.days.length > 1;

/**
 * The classes of the table cell that begins on `day`. They draw a range, or its preview, as one band.
 * `row` is the days that are drawn in its row.
 */
export function cellClassOf(
  day: Day,
  names: string[],
  state: CalendarState,
  isFilled: boolean,
  row: Span,
): string | false {
  if (!isBanded(names, state)) return isFilled && 'filled';
  const next = cellOf(day, state.grid).to + 1;
  const ends = (name: string, neighbour: Day): boolean =>
    (names.includes(name) && !names.includes('preview')) ||
    beginsLoneWeek(Math.max(day, neighbour), names, state) ||
    !isBanded(state.modifiersOf(neighbour), state);
  const [isStart, isEnd] = [ends('range-start', day - 1), ends('range-end', next)];
  const isGap = (neighbour: Day): boolean =>
    !within(neighbour, row) || state.modifiersOf(neighbour).includes('hidden');
  return words(
    'band',
    isStart && 'band-start',
    isEnd && 'band-end',
    isFilled && 'filled',
    isFilled && (isStart ? isGap(next) : isEnd && isGap(day - 1)) && 'by-gap',
    isDragHandle(names, state) && 'drag-handle',
  );
}

/** Whether a day is drawn in the accent colour. The days between a range's ends only have the band. */
export const isSolid = (names: string[]): boolean =>
  names.includes('selected') && !names.includes('range-middle');

export const buttonClassOf = (names: string[], isFilled: boolean): string =>
  words(
    'day',
    names.includes('outside') && 'outside',
    (names.includes('unreachable') ||
      (names.includes('no-start') && !names.includes('selected'))) &&
      'muted',
    names.includes('loading') && 'loading',
    isFilled && 'solid',
  );

/**
 * The states are put in words, because screen readers often pass over their ARIA attributes.
 * `label` is the availability's, and `present` takes the place of "today".
 */
export function nameWithStates(
  name: string,
  names: string[],
  options: PickerOptions,
  label: string | undefined,
  present?: string,
): string {
  if (!names.length && !label) return name;
  const states = STATES.filter(([state]) => names.includes(state)).map(
    ([state, key]) => (state === 'today' && present) || phrase(options, key),
  );
  const labels = new Set([...labelsOf(names, options.modifierLabels), label]);
  return [name, ...states, ...labels].filter(Boolean).join(', ');
}
