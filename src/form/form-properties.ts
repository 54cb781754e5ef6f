import { baseProperties } from '../element/base-properties.js';
import { given, type Declarations, type OptionsOf } from '../inputs/declarations.js';
import { flag, ofType, readText } from '../inputs/readers.js';
import type { Messages } from '../locale/message-keys.js';
import { readMessages } from '../locale/read-messages.js';
import { dayProperties } from '../selection/day-properties.js';
import type { DaySet } from '../selection/day-set.js';
import type { MatcherContext } from '../selection/matchers.js';
import { ruleProperties } from '../selection/rule-properties.js';
import { timeProperties } from '../selection/time-properties.js';
import { unitProperties } from '../selection/unit-properties.js';
import type { Day } from '../time/day.js';

type DayTest = (day: Day) => boolean;

/** As in the browser's own picker, days that miss the `step` of the page's input are disabled. */
const stepProperties = {
  isOffStep: { accessors: false, read: ofType<DayTest>('function') },
  disabled: {
    ...ruleProperties.disabled,
    dependsOn: [...ruleProperties.disabled.dependsOn, 'isOffStep'],
    read(input, warn, context: MatcherContext & { isOffStep: DayTest | undefined }): DaySet {
      const days = ruleProperties.disabled.read(input, warn, context);
      const { isOffStep } = context;
      if (!isOffStep) return days;
      // Only single dates have a step here, so no span is longer than one period.
      return {
        ...days,
        has: (from, to = from) => days.has(from, to) || isOffStep(from) || isOffStep(to),
      };
    },
  },
} satisfies Declarations;

const own = {
  /** The user can look around, but cannot change the value. */
  readOnly: { attribute: 'readonly', reflects: true, read: flag },
  /** The name of the value in form data. */
  name: { attribute: true, reflects: true, read: readText },
  /** Submits a range as two entries, and names the first. */
  startName: { attribute: true, reflects: true, read: readText },
  /** Submits a range as two entries, and names the second. */
  endName: { attribute: true, reflects: true, read: readText },
  /** Replacements for any of the sentences and names, by key. */
  messages: { as: given<Messages>(), read: readMessages },
} satisfies Declarations;

export const formProperties: Omit<typeof baseProperties, 'today'> &
  typeof timeProperties &
  Omit<typeof ruleProperties, 'disabled'> &
  typeof stepProperties &
  typeof unitProperties &
  typeof dayProperties &
  typeof own = {
  ...baseProperties,
  ...ruleProperties,
  ...stepProperties,
  ...unitProperties,
  ...dayProperties,
  ...timeProperties,
  ...own,
};

export type FormOptions = OptionsOf<typeof formProperties>;
