import { ascending, within } from '../../time/day.js';
import type { ShapedMode } from './mode.js';

export const multiple: ShapedMode = {
  isMultiselectable: true,

  // Otherwise the value would stay invalid for good.
  removesUnavailable: true,

  choose(days, day, { required, minCount = 0, maxCount = Infinity }) {
    const isFull = days.length >= maxCount;
    if (!days.includes(day)) {
      return isFull
        ? { problem: { error: 'tooManyDays', count: maxCount } }
        : { days: [...days, day].sort(ascending) };
    }
    // A full selection must be able to shrink, or it could never change.
    return !isFull && days.length === Math.max(minCount, required ? 1 : 0)
      ? { problem: { error: 'tooFewDays', count: days.length } }
      : { days: days.filter((other) => other !== day) };
  },

  report: (days, day) => [days.includes(day) ? 'daySelected' : 'dayRemoved', day],

  touches: (days, span) => days.some((day) => within(day, span)),
};
