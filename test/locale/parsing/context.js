import { resolveOptions } from '../../../src/dates/date-options.ts';
import { toIso } from '../../../src/time/day.ts';
import { parseText } from '../../../src/locale/parsing/parse-date.ts';
import { splitRange } from '../../../src/locale/parsing/split-range.ts';

export const contextFor = (locale, options) =>
  resolveOptions('test', { locale, today: '2026-06-10', timeZone: 'UTC', ...options });

/** The ISO day, or the error's code followed by its values. */
export function read(text, context) {
  const { day, error, values = {} } = parseText(text, context);
  return error ? [error, ...Object.values(values)].join(' | ') : toIso(day);
}

export const readRange = (text, context) => splitRange(text, context)?.map(toIso).join('/');
