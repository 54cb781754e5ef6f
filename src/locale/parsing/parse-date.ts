import type { Day } from '../../time/day.js';
import type { Locale } from '../locale.js';
import type { MessageValues } from '../messages.js';
import { readingsOf } from './readings.js';
import { resolve } from './resolve.js';

/** Why text is no date. Each code is also the key of its sentence in `messages`. */
export type ParseError =
  | 'notADate'
  | 'noSuchDate'
  | 'monthTooShort'
  | 'monthFirst'
  | 'dayFirst'
  | 'wrongWeekday'
  | 'dayMissing'
  | 'monthMissing'
  | 'yearDigits'
  | 'ambiguous'
  | 'textTooLong';

export type Parsed = { day: Day } | { error: ParseError; values?: MessageValues };

export interface ParseContext {
  locale: Locale;
  today: Day;
  timeZone?: string | undefined;
  min: Day;
  max: Day;
}

export const MAX_LENGTH = 200;

/** Reads a typed or pasted date. `min` and `max` help to choose a year; they reject nothing. */
export const parseText = (text: string, context: ParseContext): Parsed =>
  text.length > MAX_LENGTH ? { error: 'textTooLong' } : resolve(readingsOf(text, context), context);
