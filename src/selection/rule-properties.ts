import { NOT_A_DAY, readDay, type Clock } from '../time/day-input.js';
import { FIRST_DAY, LAST_DAY, type Day } from '../time/day.js';
import { dayInZone } from '../time/time-zone.js';
import { compileMatcher, type MatcherContext } from './matchers.js';
import { flag, integer, oneOf, reader, type Reader, type Readers } from '../inputs/readers.js';
import type { Mode } from './selection.js';
import type { Rules } from './validation.js';

export const clockReaders: Readers<Required<Clock>> = {
  timeZone: reader('an IANA time zone, such as Europe/Paris', (input) => {
    // Throws on an unknown zone, or on anything but a string.
    dayInZone(new Date(), (input as string).trim());
    return (input as string).trim();
  }),
  today(input, warn, { timeZone }) {
    const today = dayInZone(new Date(), timeZone);
    return readDay(input, { today, timeZone }, warn) ?? today;
  },
};

const bound =
  (name: string, fallback: Day): Reader<Day, Clock> =>
  (input, warn, clock) =>
    readDay(
      input,
      clock,
      warn,
      `${NOT_A_DAY}. For a length, use ${name}-nights or ${name}-count`,
    ) ?? fallback;

const count = integer(0);

export interface RuleOptions extends Rules {
  mode: Mode;
}

export const ruleReaders: Readers<RuleOptions, MatcherContext> = {
  mode: oneOf('single', 'multiple', 'range', 'custom'),
  required: flag,
  min: bound('min', FIRST_DAY),
  max: bound('max', LAST_DAY),
  minCount: count,
  maxCount: integer(1),
  minNights: count,
  maxNights: count,
  excludeDisabled: flag,
  allowDisabledEnd: flag,
  extendRange: flag,
  disabled(input, warn, context) {
    if (typeof input === 'string') warn(input, 'is text. Put it in disabled-days');
    // `true` disables the whole control, which is no fault of its value.
    return compileMatcher(
      typeof input !== 'string' && input !== true && input,
      context,
      warn,
      true,
    );
  },
  disabledDays: (input, warn, context) => compileMatcher(input, context, warn, true),
  hiddenDays: (input, warn, context) => compileMatcher(input, context, warn),
};
