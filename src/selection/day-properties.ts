import { given, type Declarations } from '../inputs/declarations.js';
import { readText, recordOf, type Reader } from '../inputs/readers.js';
import { CLOCK } from '../time/clock-properties.js';
import { readDateTime, type TimeContext } from '../time/date-time.js';
import { NOT_A_DAY, readDay, type DayInput } from '../time/day-input.js';
import { FIRST_DAY, LAST_DAY, type Day } from '../time/day.js';
import { fromIsoPeriod } from '../time/iso-periods.js';
import type { DaySet } from './day-set.js';
import { compileMatcher, type Matcher, type MatcherContext } from './matchers.js';
import { readModifiers, type NamedDays } from './modifiers.js';

/** What a Matcher depends on: `weekends` are the locale's, and `2027-03` needs a unit. */
export const MATCHER_CONTEXT = [...CLOCK, 'locale', 'periods'] as const;

const BOUND_CONTEXT = [...MATCHER_CONTEXT, 'timing', 'now'] as const;

export const forgetDays = (days: DaySet): void => days.forget();

const readBound =
  (name: 'min' | 'max', fallback: Day): Reader<Day, MatcherContext & TimeContext> =>
  (input, warn, context) => {
    if (context.timing) return readDateTime(input, context, context.timing, warn)?.day ?? fallback;
    const problem = `${NOT_A_DAY}. For a length, use ${name}-nights or ${name}-count`;
    return (
      fromIsoPeriod(input, context.periods)?.[name === 'min' ? 'from' : 'to'] ??
      readDay(input, context, warn, problem) ??
      fallback
    );
  };

/** `ifThrown` is the answer for a day on which one of the app's functions throws. */
const readMatcher =
  (ifThrown: boolean): Reader<DaySet, MatcherContext> =>
  (input, warn, context) =>
    compileMatcher(input, context, warn, ifThrown);

/** Which days are open. */
export const dayProperties = {
  /** The first day that can be chosen or navigated to. */
  min: {
    attribute: true,
    as: given<DayInput>(),
    dependsOn: BOUND_CONTEXT,
    read: readBound('min', FIRST_DAY),
  },
  /** The last day that can be chosen or navigated to. */
  max: {
    attribute: true,
    as: given<DayInput>(),
    dependsOn: BOUND_CONTEXT,
    read: readBound('max', LAST_DAY),
  },
  /** Days that take focus but cannot be chosen. */
  disabledDays: {
    attribute: true,
    as: given<Matcher>(),
    dependsOn: MATCHER_CONTEXT,
    read: readMatcher(true),
    forget: forgetDays,
  },
  /** Days that are not drawn. */
  hiddenDays: {
    attribute: true,
    as: given<Matcher>(),
    dependsOn: MATCHER_CONTEXT,
    read: readMatcher(false),
    forget: forgetDays,
  },
} satisfies Declarations;

/** The app's own kinds of day. */
export const modifierProperties = {
  modifiers: {
    attribute: true,
    accessors: false,
    dependsOn: MATCHER_CONTEXT,
    read: readModifiers,
    forget(modifiers: NamedDays) {
      for (const [, days] of modifiers) days.forget();
    },
  },
  /** What is spoken for a modifier, by its name. */
  modifierLabels: {
    as: given<Record<string, string>>(),
    read: recordOf<string, unknown>(readText),
  },
} satisfies Declarations;
