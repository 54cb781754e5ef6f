import type { Declarations, OptionsOf } from '../inputs/declarations.js';
import { kindOf } from '../inputs/kind-of.js';
import { flag, ofType, oneOf, readText, reader, type PlainReader } from '../inputs/readers.js';
import type { DayFormatter } from '../locale/formatters.js';
import type { Style } from '../locale/locale.js';
import { pickerProperties } from '../picker/picker-properties.js';
import type { Mode } from '../selection/selection.js';
import type { AnyDayInput } from '../time/day-input.js';
import { memo } from '../time/memo.js';

/** A function that reads typed text. If it returns anything but a day input, such as an invalid `Date`, the text counts as not a date. */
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
   * With `single`, the field has one input. With `range`, it has one for the start and one for the end.
   * @default 'single'
   */
  mode: { attribute: true, read: oneOf<Mode>('single', 'range') },
  /** The text that an empty input shows. */
  placeholder: { attribute: true, read: readText },
  /** The `autocomplete` attribute of the input, such as `bday`. */
  autocomplete: { attribute: true, read: readText },
  /** The kind of on-screen keyboard for the inputs, such as `numeric`. */
  inputMode: { attribute: 'inputmode', read: readText },
  /** The label of an on-screen keyboard's Enter key, such as `next`. */
  enterKeyHint: { attribute: 'enterkeyhint', read: readText },
  /** Set this to `true` to make the inputs look and sound invalid, for an error that your page shows itself. */
  ariaInvalid: { attribute: true, read: asGiven },
  /** Adds a button that empties the field. */
  clearable: { attribute: true, read: flag },
  /** Keeps the popup open after a complete choice, so that you can put Apply and Cancel buttons in the footer. */
  keepOpen: { attribute: true, read: flag },
  /** Whether the popup with the calendar is open. Set it to open or close the popup. */
  open: { attribute: true, reflects: true, read: flag },
  /** How a date is written in the input. Give `Intl.DateTimeFormat` options, or a function that returns the text. */
  format: { read: readFormat },
  /** Your own function for reading typed text, in place of `parseDate`. It returns a day input, or nothing if the text is not a date. */
  parse: { read: ofType<DayParser>('function') },
} satisfies Declarations;

export const fieldProperties: Omit<typeof pickerProperties, 'mode'> & typeof own = {
  ...pickerProperties,
  ...own,
};

export type FieldOptions = OptionsOf<typeof fieldProperties>;
