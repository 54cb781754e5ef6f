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
  /** Stops the user from changing the value. They can still move through the calendar. */
  readOnly: { attribute: 'readonly', reflects: true, read: flag },
  /** The name under which the value is submitted with the form. */
  name: { attribute: true, reflects: true, read: readText },
  /** The name under which a range's start is submitted. If you set it, the range is submitted as two entries. */
  startName: { attribute: true, reflects: true, read: readText },
  /** The name under which a range's end is submitted. If you set it, the range is submitted as two entries. */
  endName: { attribute: true, reflects: true, read: readText },
  /** Your own texts for any of the labels, errors and announcements, by their message keys. */
  messages: { as: given<Messages>(), read: readMessages },
} satisfies Declarations;

export const formProperties: Omit<typeof baseProperties, 'today' | 'timeZone'> &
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
