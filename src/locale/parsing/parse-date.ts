import { fold } from './fold.js';
import type { ParseContext, Parsed } from './parse-types.js';
import { readingsOf } from './readings.js';
import { resolve } from './resolve.js';
import { parseWeek } from './week-numbers.js';

export type { ParseContext, ParseError, Parsed } from './parse-types.js';

export const MAX_LENGTH = 200;

/** Cells that hold a spreadsheet's count of days. Its day 0 varies, so it is not converted. */
const SERIALS = /^[\s"',;]*([1-9]\d{4}([.,]\d+)?([\s"',;]+|$)){1,2}$/;

/** Why a text is not worth reading, if it is not. */
export function refusalOf(text: string, { locale }: ParseContext): Parsed | undefined {
  if (text.length > MAX_LENGTH) return { error: 'textTooLong' };
  if (SERIALS.test(fold(text, locale))) return { error: 'serialNumber' };
}

/** Reads a typed or pasted date. `min` and `max` help to choose a year; they reject nothing. */
export const parseText = (text: string, context: ParseContext): Parsed =>
  refusalOf(text, context) ??
  parseWeek(text, context) ??
  resolve(readingsOf(text, context), context);
