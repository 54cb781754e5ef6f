import type { Declarations, OptionsOf } from '../inputs/declarations.js';
import { kindOf } from '../inputs/kind-of.js';
import { flag, ofType, oneOf, readText, reader, type PlainReader } from '../inputs/readers.js';
import type { DayFormatter } from '../locale/formatters.js';
import type { Style } from '../locale/locale.js';
import { pickerProperties } from '../picker/picker-properties.js';
import type { Mode } from '../selection/selection.js';
import type { AnyDayInput } from '../time/day-input.js';
import { memo } from '../time/memo.js';

/** Reads typed text. Anything but a day input, such as an invalid `Date`, means "not a date". */
export type DayParser = (text: string) => AnyDayInput | null | undefined;

/** Equal styles become one object, and so share a formatter. It throws if `Intl` rejects the style. */
const sharedStyle = memo((json: string): Style => {
  const style = Object.freeze(JSON.parse(json) as Style);
  // Minifiers drop a formatter that is only built.
  new Intl.DateTimeFormat('en', style).format();
  return style;
});

const readFormat: PlainReader<Intl.DateTimeFormatOptions | DayFormatter | undefined> = reader(
  'a function or Intl.DateTimeFormat options',
  (input) => {
    if (typeof input === 'function') return input as DayFormatter;
    return kindOf(input) === 'Object' ? sharedStyle(JSON.stringify(input)) : undefined;
  },
);

/** ARIA's properties take any text, and are `null` when unset. */
const asGiven = (input: unknown): string | null => (input ?? null) as string | null;

const own = {
  /**
   * `single` for one input, or `range` for two.
   * @default 'single'
   */
  mode: { attribute: true, read: oneOf<Mode>('single', 'range') },
  /** Shown in an empty input. */
  placeholder: { attribute: true, read: readText },
  /** Passed on to the input, such as `bday`. */
  autocomplete: { attribute: true, read: readText },
  /** The kind of on-screen keyboard for the inputs, such as `numeric`. */
  inputMode: { attribute: 'inputmode', read: readText },
  /** The label of an on-screen keyboard's Enter key, such as `next`. */
  enterKeyHint: { attribute: 'enterkeyhint', read: readText },
  /** With `true`, the inputs look and sound invalid, for an error that the page shows itself. */
  ariaInvalid: { attribute: true, read: asGiven },
  /** Adds a button that empties the field. */
  clearable: { attribute: true, read: flag },
  /** The popup stays open after a complete choice, as for Apply and Cancel buttons in the footer. */
  keepOpen: { attribute: true, read: flag },
  /** Whether the calendar is open. */
  open: { attribute: true, reflects: true, read: flag },
  /** How a date is written in the input: `Intl.DateTimeFormat` options, or a function. */
  format: { read: readFormat },
  /** Reads typed text, in place of `parseDate`. Returns a day input, or nothing. */
  parse: { read: ofType<DayParser>('function') },
} satisfies Declarations;

export const fieldProperties: Omit<typeof pickerProperties, 'mode'> & typeof own = {
  ...pickerProperties,
  ...own,
};

export type FieldOptions = OptionsOf<typeof fieldProperties>;
