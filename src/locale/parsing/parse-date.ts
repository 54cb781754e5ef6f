import { fold } from './fold.js';
import type { ParseContext, Parsed } from './parse-types.js';
import { isShortRange } from './period-ranges.js';
import { readingsOf } from './readings.js';
import { resolve } from './resolve.js';
import { parseWeek } from './week-numbers.js';

export type { ParseContext, ParseError, Parsed } from './parse-types.js';

export const MAX_LENGTH = 200;

/** Cells that hold a spreadsheet's count of days. Its day 0 varies, so it is not converted. */
const SERIALS = /^[\s"',;]*([1-9]\d{4}([.,]\d+)?([\s"',;]+|$)){1,2}$/;

/** An error that is plain before the text is read. */
export function refusalOf(text: string, context: ParseContext): Parsed | undefined {
  if (text.length > MAX_LENGTH) return { error: 'textTooLong' };
  if (SERIALS.test(fold(text, context.locale))) return { error: 'serialNumber' };
  if (isShortRange(text, context)) return { error: 'notADate' };
}

/** Reads a typed or pasted date. `min` and `max` help to choose a year; they reject nothing. */
export const parseText = (text: string, context: ParseContext): Parsed =>
  refusalOf(text, context) ??
  parseWeek(text, context) ??
  resolve(readingsOf(text, context), context);
