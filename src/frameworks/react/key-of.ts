import { hasKey, unwrapDate } from '../../time/date-objects.js';
import type { DateRange, Granularity } from '../../types.js';
import { keyOfTime } from './key-of-time.js';

/** An instant's day depends on the element's time zone, but no zone's midnight splits a quarter hour. */
const QUARTER_HOUR = 15 * 60_000;

function keyOfDay(input: unknown): string {
  const date = typeof input === 'number' ? { instant: input } : unwrapDate(input);
  if (!date) return String(input);
  return 'day' in date ? `day ${date.day}` : `instant ${Math.floor(date.instant / QUARTER_HOUR)}`;
}

/** A key that is equal for props that name the same days, even if they are new objects. */
export function keyOf(prop: unknown, keyOfItem = keyOfDay): string {
  if (Array.isArray(prop)) return prop.map((item) => keyOfItem(item)).join(' ');
  if (!hasKey(prop, 'from')) return keyOfItem(prop);
  const { from, to } = prop as DateRange<unknown>;
  return from ? `${keyOfItem(from)}/${to ? keyOfItem(to) : ''}` : '';
}

/** The key of a `value` or a `selected`. Where the element takes times, those count too. */
export const keyOfValue = (prop: unknown, granularity: Granularity): string =>
  granularity === 'day'
    ? keyOf(prop)
    : keyOf(prop, (item) => keyOfTime(item, granularity === 'second' ? 1000 : undefined));
