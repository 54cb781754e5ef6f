import { readTime } from '../../time/time-input.js';
import { MINUTE, zoneFor } from '../../time/zone.js';

/**
 * A key that is equal for props that name the same time. Seconds are ignored, or
 * `start={new Date()}` would reset the view on each render.
 */
export function keyOfTime(prop: unknown): string {
  const time = prop != null && typeof prop !== 'string' && readTime(prop, zoneFor('UTC'));
  return time ? `minute ${Math.floor(time.instant / MINUTE)}` : String(prop);
}
