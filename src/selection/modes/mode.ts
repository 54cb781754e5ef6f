import type { PickerMessages } from '../../locale/picker-messages.js';
import type { Day, Span } from '../../time/day.js';
import type { Problem, Rules } from '../validation.js';

/** What a click does. Without `days` it is refused. With both, a broken rule has started a new range. */
export interface Outcome {
  days?: readonly Day[];
  problem?: Problem | undefined;
}

/** A sentence, by its key, and the day or the range that it names. */
export type Report = [key: keyof PickerMessages, day: Day, end?: Day];

/** How days are chosen. */
export interface SelectionMode {
  isMultiselectable: boolean;
  /** Whether a click may take a day out of the selection, though the day is not available. */
  removesUnavailable?: boolean;
  /** Without it, the app sets the selection. `day` is the first of its period. */
  choose?: (days: readonly Day[], day: Day, rules: Rules) => Outcome;
}

/** A mode with a shape of its own. It also speaks for a custom selection of that shape. */
export interface ShapedMode extends SelectionMode {
  /** What the user hears after a click on `day` has left these days selected. */
  report(days: readonly Day[], day: Day): Report;
  /** Whether any selected day lies within a span. */
  touches(days: readonly Day[], span: Span): boolean;
}
