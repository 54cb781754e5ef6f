import { readTime } from '../../time/time-input.js';
import { MINUTE, zoneFor } from '../../time/zone.js';

/**
 * A key that is equal for props that name the same time. By default seconds are ignored, or
 * `start={new Date()}` would reset the view on each render.
 */
export function keyOfTime(prop: unknown, unit = MINUTE): string {
  const time = prop != null && typeof prop !== 'string' && readTime(prop, zoneFor('UTC'));
  return time ? `time ${Math.floor(time.instant / unit)}` : String(prop);
}
