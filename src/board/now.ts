import { MS_PER_DAY } from '../time/day.js';
import { timeOfDay, type Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';

/** The present time of day, on the day that the element treats as today. */
export const wallOfNow = ({ now = Date.now(), today, zone }: BoardOptions): Wall =>
  today * MS_PER_DAY + timeOfDay(zone.wallOf(now));
