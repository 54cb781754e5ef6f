import fc from 'fast-check';
import { day } from '../time/support.js';

/** A narrow window, so that ends often meet. It holds the day on which many clocks change. */
export const FROM = day('2026-02-24');
export const TO = day('2026-03-16');

export const nearDay = fc.integer({ min: FROM, max: TO });
export const weekday = fc.integer({ min: 0, max: 6 });
export const weekdays = fc.oneof(weekday, fc.array(weekday, { maxLength: 3 }));
