import { kindOf } from '../inputs/kind-of.js';
import { fromJson, reader, type Reader } from '../inputs/readers.js';
import { clamp, type Day } from '../time/day.js';
import type { Periods } from '../time/periods.js';
import {
  datesOf,
  fitToUnit,
  readSelection,
  selectionFrom,
  type Mode,
  type SelectedInput,
  type Selection,
  type SelectionContext,
} from './selection.js';

/** A button that chooses a value, such as `{ label: 'Last 7 days', value: 'today-6/today' }`. */
export interface Preset {
  label: string;
  /** Anything that `value` or `selected` takes. */
  value: SelectedInput;
  /** Cuts the value to `min` and `max`. Without it, a value that passes them disables the button. */
  clamp?: boolean | undefined;
}

export interface ReadPreset {
  label: string;
  /** Missing if the mode cannot hold it. */
  selection: Selection | undefined;
  isClamped: boolean;
}

type PresetContext = SelectionContext & { mode: Mode; periods: Periods; min: Day; max: Day };

const readList = reader(
  'a list of { label, value } (in an attribute, JSON)',
  (input) => (Array.isArray(input) ? (input as unknown[]) : undefined),
  [],
);

/** One period is also a whole range, and a range of one period is also that period. */
function inMode(given: Selection, mode: Mode, periods: Periods): Selection | undefined {
  const shape = mode === 'custom' ? given.shape : mode;
  if (given.times) {
    const dates = datesOf(given);
    if (dates.length > 1) return shape === given.shape ? given : undefined;
    return selectionFrom(shape, shape === 'range' ? [...dates, ...dates] : dates);
  }
  const [first, ...others] = new Set(given.days.map((day) => periods.of(day).from));
  if (others.length) return shape === given.shape ? fitToUnit(given, { periods }) : undefined;
  const days = first === undefined ? [] : shape === 'range' ? [first, first] : [first];
  return fitToUnit({ shape, days }, { periods });
}

/** Cuts a range or a list to the bounds. One that lies wholly outside them is left for the validator to refuse. */
function clamped(selection: Selection, { min, max, periods }: PresetContext): Selection {
  const { shape, days } = selection;
  const isInBounds = (from: Day, to: Day): boolean => periods.of(to).to >= min && from <= max;
  const [from = NaN, to = from] = days;
  const kept =
    shape === 'range'
      ? days.map((day) => clamp(day, min, max)).filter(() => isInBounds(from, to))
      : days.filter((day) => isInBounds(day, day));
  if (!kept.length) return selection;
  // An end that is cut to another day gets that day's first or last time later.
  const times = selection.times?.map((time, index) =>
    kept[index] === days[index] ? time : undefined,
  );
  return fitToUnit({ shape, days: kept, ...(times && { times }) }, { periods });
}

/** A preset that cannot be read is left out, and the rest still count. */
export const readPresets: Reader<ReadPreset[], PresetContext> = (input, warn, context) =>
  readList(fromJson(input), warn).flatMap((item): ReadPreset[] => {
    const {
      label,
      value,
      clamp: isClamped,
    } = (kindOf(item) === 'Object' ? item : {}) as Partial<Preset>;
    if (typeof label !== 'string' || !label.trim() || value === undefined) {
      warn(item, 'is not a preset. Use { label, value }');
      return [];
    }
    const unreadable: unknown[] = [];
    const given = readSelection(value, context, (part, problem, wasRead) => {
      if (!wasRead) unreadable.push(part);
      warn(part, problem);
    });
    if (unreadable.length) return [];
    const selection = inMode(given, context.mode, context.periods);
    if (!selection) warn(value, `needs mode="${given.shape}"`);
    const cut = selection && isClamped ? clamped(selection, context) : selection;
    return [{ label, selection: cut, isClamped: !!isClamped }];
  });
