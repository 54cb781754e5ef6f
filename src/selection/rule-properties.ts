import type { Declarations } from '../inputs/declarations.js';
import { flag, integer, oneOf, type Reader } from '../inputs/readers.js';
import { availabilityProperties } from './availability/properties.js';
import { MATCHER_CONTEXT, forgetDays } from './day-properties.js';
import type { DaySet } from './day-set.js';
import { compileMatcher, type MatcherContext } from './matchers.js';
import type { Mode } from './selection.js';

const readDisabled: Reader<DaySet, MatcherContext> = (input, warn, context) => {
  if (typeof input === 'string') warn(input, 'is text. Put it in disabled-days');
  // `true` disables the whole control, which is no fault of its value.
  const matcher = typeof input === 'string' || input === true ? undefined : input;
  return compileMatcher(matcher, context, warn, true);
};

/** What may be selected. */
const own = {
  /**
   * How days are chosen. `single` chooses one day, `multiple` several days, and `range` a start and an end. With `custom`, a click changes nothing by itself, and you set the value in a `dayclick` listener.
   * @default 'single'
   */
  mode: { attribute: true, read: oneOf<Mode>('single', 'multiple', 'range', 'custom') },
  /** Makes an empty value invalid, and stops a click from clearing the selection. */
  required: { attribute: true, reflects: true, read: flag },
  /** In multiple mode, the smallest number of days that must be chosen. With another `unit`, it counts weeks, months or years. */
  minCount: { attribute: true, read: integer(0) },
  /** In multiple mode, the largest number of days that may be chosen. With another `unit`, it counts weeks, months or years. */
  maxCount: { attribute: true, read: integer(1) },
  /** The smallest number of nights in a range. A range that starts and ends on the same day has 0 nights. */
  minNights: { attribute: true, read: integer(0) },
  /** The largest number of nights in a range. */
  maxNights: { attribute: true, read: integer(0) },
  /** Refuses a range that has a disabled day in it. */
  excludeDisabled: { attribute: true, read: flag },
  /** Lets a range end on the first disabled day after its start, as a guest may check out on a day whose night is booked. */
  allowDisabledEnd: { attribute: true, read: flag },
  /** Makes a click on a complete range move one of its ends, as `addToRange` does. Without it, the click starts a new range. */
  extendRange: { attribute: true, read: flag },
  disabled: {
    accessors: false,
    dependsOn: MATCHER_CONTEXT,
    read: readDisabled,
    forget: forgetDays,
  },
} satisfies Declarations;

export const ruleProperties: typeof own & typeof availabilityProperties = {
  ...own,
  ...availabilityProperties,
};
