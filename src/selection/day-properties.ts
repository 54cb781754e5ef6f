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
  /** The first day that the user can choose or navigate to. In a picker or a field with a `granularity`, it may have a time, or count from now, as in `now+2h`. */
  min: {
    attribute: true,
    as: given<DayInput>(),
    dependsOn: BOUND_CONTEXT,
    read: readBound('min', FIRST_DAY),
  },
  /** The last day that the user can choose or navigate to. In a picker or a field with a `granularity`, it may have a time, or count from now, as in `now+7d`. */
  max: {
    attribute: true,
    as: given<DayInput>(),
    dependsOn: BOUND_CONTEXT,
    read: readBound('max', LAST_DAY),
  },
  /** A Matcher for the days that cannot be chosen. They are still shown, and can take focus. */
  disabledDays: {
    attribute: true,
    as: given<Matcher>(),
    dependsOn: MATCHER_CONTEXT,
    read: readMatcher(true),
    forget: forgetDays,
  },
  /** A Matcher for the days that are not shown at all. */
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
  /** The text that screen readers say for each modifier, by the modifier's name. */
  modifierLabels: {
    as: given<Record<string, string>>(),
    read: recordOf<string, unknown>(readText),
  },
} satisfies Declarations;
