import { kindOf } from '../inputs/kind-of.js';
import type { Warn } from '../inputs/warnings.js';
import { unwrapDate } from '../time/date-objects.js';
import { readDay, type Clock, type AnyDayInput } from '../time/day-input.js';
import { WEEKDAYS, spanBetween, weekdayNamed, type Day, type Span } from '../time/day.js';
import { fromIsoPeriod } from '../time/iso-periods.js';
import type { Periods } from '../time/periods.js';
import { NO_DAYS, daySet, type DaySet, type DayTest } from './day-set.js';

/** The days from `from` to `to`, both included. */
export interface DateRange<T = Date> {
  from: T | undefined;
  to?: T | undefined;
}

/** Picks out days. A string is a list such as `sat sun past 2026-12-25 2027-01-01/..`. */
export type Matcher =
  | boolean
  | AnyDayInput
  | DateRange<AnyDayInput>
  | { before: AnyDayInput | undefined; after?: AnyDayInput | undefined }
  | { after: AnyDayInput | undefined }
  | { dayOfWeek: number | readonly number[] }
  | DayTest
  | readonly (Matcher | null | undefined)[];

export interface MatcherContext extends Clock {
  locale: { weekend: readonly number[] };
  periods?: Periods;
}

const MAX_ITEMS = 1e6;
const MAX_DEPTH = 32;
const NOT_A_MATCHER =
  'is not a Matcher. Use YYYY-MM-DD, from/to, sat, weekends, past, future, a Date, { from, to }, { before }, { after }, { dayOfWeek } or a function';

/** The items of a list in text, which spaces or commas divide. */
export const splitItems = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];

/** What a Matcher is made of. */
export interface MatcherParts {
  spans: Span[];
  /** One bit for each weekday, with Sunday's the lowest. */
  weekdays: number;
  tests: DayTest[];
}

/** Compiles a Matcher. `ifThrown` is the answer for a day on which one of its functions throws. */
export function compileMatcher(
  matcher: unknown,
  context: MatcherContext,
  warn: Warn,
  ifThrown = false,
): DaySet {
  if (matcher == null || matcher === false) return NO_DAYS;
  const { spans, weekdays, tests } = readMatcherParts(matcher, context, warn);
  return daySet(spans, weekdays, tests, ifThrown);
}

/** Takes a Matcher apart. A bad item is left out with a warning, and the rest still count. */
export function readMatcherParts(
  matcher: unknown,
  context: MatcherContext,
  warn: Warn,
): MatcherParts {
  const spans: Span[] = [];
  const tests: DayTest[] = [];
  let weekdays = 0;
  let items = 0;

  /** A blank end is `undefined`. An unreadable one is `NaN`, which voids its item. */
  const readEnd = (input: unknown): Day | undefined =>
    input == null || input === ''
      ? undefined
      : (readDay(input, context, warn, NOT_A_MATCHER) ?? NaN);

  function addSpan(from: Day | undefined, to: Day | undefined): void {
    const span = spanBetween(from ?? to ?? NaN, to ?? from ?? NaN);
    if (!isNaN(span.from)) spans.push(span);
  }

  function addOutside(before = Infinity, after = -Infinity): void {
    if (before > after) spans.push({ from: after + 1, to: before - 1 });
    else if (before <= after) {
      addOutside(before);
      addOutside(undefined, after);
    }
  }

  function addWeekdays(list: unknown): void {
    for (const weekday of [list].flat() as number[]) {
      if (Number.isInteger(weekday) && WEEKDAYS[weekday]) weekdays |= 1 << weekday;
      else warn(weekday, 'is not a dayOfWeek. Use 0 (Sunday) to 6');
    }
  }

  function addText(text: string): void {
    const word = text.toLowerCase();
    const weekday = weekdayNamed(word);
    const [from, to, extra] = text.split('/');
    if (weekday >= 0) addWeekdays(weekday);
    else if (word === 'weekends') addWeekdays(context.locale.weekend);
    else if (word === 'past') addOutside(context.today);
    else if (word === 'future') addOutside(undefined, context.today);
    // `..` needs another end, and `/` at least one.
    else if (extra !== undefined || /^(\.\.\/?|\/(\.\.)?)$/.test(text)) warn(text, NOT_A_MATCHER);
    else {
      const first = fromIsoPeriod(from, context.periods)?.from;
      const last = fromIsoPeriod(to || from, context.periods)?.to;
      addSpan(
        from === '..' ? -Infinity : (first ?? readEnd(from)),
        to === '..' ? Infinity : (last ?? readEnd(to)),
      );
    }
  }

  function addObject(item: Record<string, unknown>): void {
    if ('from' in item) addSpan(readEnd(item.from), readEnd(item.to));
    else if ('dayOfWeek' in item) addWeekdays(item.dayOfWeek);
    else if (!('before' in item || 'after' in item)) warn(item, NOT_A_MATCHER);
    else {
      const before = readEnd(item.before);
      const after = readEnd(item.after);
      if ((before ?? after) !== undefined) addOutside(before, after);
    }
  }

  function add(item: unknown, parents: unknown[]): void {
    const list: unknown = typeof item === 'string' ? splitItems(item) : item;
    if (Array.isArray(list)) {
      const isText = list !== item;
      // Following a cycle would use up the limit on items, and lose those after it.
      if (!isText && (parents.length >= MAX_DEPTH || parents.includes(list))) {
        warn(item, 'is nested too deep. The limit is 32 levels');
        return;
      }
      // A string counts by its words alone.
      if (isText && parents.length) items--;
      const path = [...parents, list];
      for (const inner of list) {
        if (++items > MAX_ITEMS) {
          warn(matcher, 'is cut short. The limit is 1,000,000 items');
          return;
        }
        if (isText) addText(inner as string);
        else add(inner, path);
      }
    } else if (typeof item === 'function') tests.push(item as DayTest);
    else if (item === true) addOutside();
    else if (kindOf(item) === 'Object' && !unwrapDate(item))
      addObject(item as Record<string, unknown>);
    else if (item !== false) addSpan(readEnd(item), undefined);
  }

  add(matcher, []);
  return { spans, weekdays, tests };
}
