import { within } from '../../time/day.js';
import type { ShapedMode } from './mode.js';

export const single: ShapedMode = {
  isMultiselectable: false,

  choose(days, day, { required }) {
    if (days[0] !== day) return { days: [day] };
    return required ? {} : { days: [] };
  },

  report: ([chosen], day) => (chosen === undefined ? ['dayRemoved', day] : ['daySelected', chosen]),

  touches: ([chosen = NaN], span) => within(chosen, span),
};
