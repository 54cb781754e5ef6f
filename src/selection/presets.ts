import { kindOf } from '../inputs/kind-of.js';
import { fromJson, reader, type Reader } from '../inputs/readers.js';
import type { Periods } from '../time/periods.js';
import {
  fitToUnit,
  readSelection,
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
}

export interface ReadPreset {
  label: string;
  /** Missing if the mode cannot hold it. */
  selection: Selection | undefined;
}

const readList = reader(
  'a list of { label, value } (in an attribute, JSON)',
  (input) => (Array.isArray(input) ? (input as unknown[]) : undefined),
  [],
);

/** One period is also a whole range, and a range of one period is also that period. */
function inMode(given: Selection, mode: Mode, periods: Periods): Selection | undefined {
  const shape = mode === 'custom' ? given.shape : mode;
  const [first, ...others] = new Set(given.days.map((day) => periods.of(day).from));
  if (others.length) return shape === given.shape ? fitToUnit(given, { periods }) : undefined;
  const days = first === undefined ? [] : shape === 'range' ? [first, first] : [first];
  return fitToUnit({ shape, days }, { periods });
}

/** A preset that cannot be read is left out, and the rest still count. */
export const readPresets: Reader<
  ReadPreset[],
  SelectionContext & { mode: Mode; periods: Periods }
> = (input, warn, context) =>
  readList(fromJson(input), warn).flatMap((item): ReadPreset[] => {
    const { label, value } = (kindOf(item) === 'Object' ? item : {}) as Partial<Preset>;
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
    return [{ label, selection }];
  });
