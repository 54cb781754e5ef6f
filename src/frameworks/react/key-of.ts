import type { DateRange } from '../../types.js';

const keyOfDay = (day: unknown): string => (day instanceof Date ? day.toDateString() : String(day));

/** Equal for props that name the same days, though a render may have made them anew. */
export function keyOf(prop: unknown): string {
  if (Array.isArray(prop)) return prop.map(keyOfDay).join();
  if (typeof prop !== 'object' || !prop || !('from' in prop)) return keyOfDay(prop);
  const { from, to } = prop as DateRange<unknown>;
  return from ? `${keyOfDay(from)}/${keyOfDay(to)}` : '';
}
