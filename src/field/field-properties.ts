import { optionReaders, readText, type Options } from '../control/options.js';
import { kindOf } from '../inputs/kind-of.js';
import { flag, ofType, oneOf, reader, type Readers } from '../inputs/readers.js';
import type { DayFormatter } from '../locale/formatters.js';
import type { Style } from '../locale/locale.js';
import type { DayInput } from '../time/day-input.js';
import { memo } from '../time/memo.js';

/** Reads typed text. Anything but a day input, such as an invalid `Date`, means "not a date". */
export type DayParser = (text: string) => DayInput | null | undefined;

export interface FieldOptions extends Options {
  placeholder: string;
  autocomplete: string;
  open: boolean;
  format: Style | DayFormatter | undefined;
  parse: DayParser | undefined;
}

/** Equal styles become one object, and so share a formatter. It throws if `Intl` rejects the style. */
const sharedStyle = memo((json: string): Style => {
  const style = Object.freeze(JSON.parse(json) as Style);
  // Minifiers drop a formatter that is only built.
  new Intl.DateTimeFormat('en', style).format();
  return style;
});

export const fieldReaders: Readers<FieldOptions> = {
  ...optionReaders,
  mode: oneOf('single', 'range'),
  placeholder: readText,
  autocomplete: readText,
  open: flag,
  format: reader('a function or Intl.DateTimeFormat options', (input) => {
    if (typeof input === 'function') return input as DayFormatter;
    return kindOf(input) === 'Object' ? sharedStyle(JSON.stringify(input)) : undefined;
  }),
  parse: ofType('function'),
};
