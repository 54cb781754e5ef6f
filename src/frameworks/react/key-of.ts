import { hasKey, unwrapDate } from '../../time/date-objects.js';
import type { DateRange } from '../../types.js';

/** An instant's day depends on the element's time zone, but no zone's midnight splits a quarter hour. */
const QUARTER_HOUR = 15 * 60_000;

function keyOfDay(input: unknown): string {
  const date = typeof input === 'number' ? { instant: input } : unwrapDate(input);
  if (!date) return String(input);
  return 'day' in date ? `day ${date.day}` : `instant ${Math.floor(date.instant / QUARTER_HOUR)}`;
}

/** A key that is equal for props that name the same days, even if they are new objects. */
export function keyOf(prop: unknown): string {
  if (Array.isArray(prop)) return prop.map(keyOfDay).join(' ');
  if (!hasKey(prop, 'from')) return keyOfDay(prop);
  const { from, to } = prop as DateRange<unknown>;
  return from ? `${keyOfDay(from)}/${to ? keyOfDay(to) : ''}` : '';
}
