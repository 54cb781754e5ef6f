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
   * What a click does: `single`, `multiple`, `range`, or `custom` for no rule.
   * @default 'single'
   */
  mode: { attribute: true, read: oneOf<Mode>('single', 'multiple', 'range', 'custom') },
  /** An empty value is invalid, and a click cannot clear the selection. */
  required: { attribute: true, reflects: true, read: flag },
  /** The fewest days, or periods of the `unit`, in multiple mode. */
  minCount: { attribute: true, read: integer(0) },
  /** The most days, or periods of the `unit`, in multiple mode. */
  maxCount: { attribute: true, read: integer(1) },
  /** The shortest range. A range of one day has 0 nights. */
  minNights: { attribute: true, read: integer(0) },
  /** The longest range. */
  maxNights: { attribute: true, read: integer(0) },
  /** A range may not hold a disabled day. */
  excludeDisabled: { attribute: true, read: flag },
  /** The first disabled day after the start may end a range, as for a check-out. */
  allowDisabledEnd: { attribute: true, read: flag },
  /** Later clicks move an end of the range, as `addToRange` does, and do not start anew. */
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
