import { ascending, within } from '../../time/day.js';
import { TOO_MANY_MONTHS, spansToLoad } from '../validation.js';
import type { ShapedMode } from './mode.js';

export const multiple: ShapedMode = {
  isMultiselectable: true,

  // Otherwise the value would stay invalid for good.
  removesUnavailable: true,

  choose(days, day, rules) {
    const { required, minCount = 0, maxCount = Infinity } = rules;
    const isFull = days.length >= maxCount;
    if (!days.includes(day)) {
      if (isFull) return { problem: { error: 'tooManyDays', count: maxCount } };
      const more = [...days, day].sort(ascending);
      const isTooWide =
        rules.dayRules.hasSource && !spansToLoad({ shape: 'multiple', days: more }, rules);
      return isTooWide ? { problem: TOO_MANY_MONTHS } : { days: more };
    }
    // A full selection must be able to shrink, or it could never change.
    return !isFull && days.length === Math.max(minCount, required ? 1 : 0)
      ? { problem: { error: 'tooFewDays', count: days.length } }
      : { days: days.filter((other) => other !== day) };
  },

  report: (days, day) => [days.includes(day) ? 'daySelected' : 'dayRemoved', day],

  touches: (days, span) => days.some((day) => within(day, span)),
};
