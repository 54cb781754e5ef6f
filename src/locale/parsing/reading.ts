import type { Locale } from '../locale.js';
import type { Scan } from './scan.js';
import type { Field } from './written-form.js';

/** One way to read a text: which part is which field, and in whose calendar. */
export interface Reading extends Omit<Scan, 'parts'>, Partial<Record<Field, string | undefined>> {
  locale: Locale;
  dayFirst?: boolean;
  /** The text names a month or a year, and its `day` is only assumed. */
  isPeriod?: boolean;
  /** The digits had no separator. */
  packed?: boolean;
}
