import { toDate, toIso, weekdayOf, within, type Day, type Span } from '../time/day.js';
import { attempt } from '../inputs/attempt.js';

export type DayTest = (date: Date, day: string) => boolean;

/** The days that a Matcher stands for. */
export interface DaySet {
  /** Whether any day from `from` to `to` is in the set. Only functions are asked day by day. */
  has(from: Day, to?: Day): boolean;
  /** Whether it holds a function, so that the cost of `has` grows with the number of days. */
  hasFunctions: boolean;
  /** Drops the functions' remembered answers. */
  forget(): void;
}

/** The longest range that functions are asked about, unless the app sets its own: 100 years. */
export const MAX_NIGHTS_ASKED = 36_525;

export const NO_DAYS: DaySet = { has: () => false, hasFunctions: false, forget: () => undefined };

const NO_SPAN: Span = { from: Infinity, to: -Infinity };

/**
 * `weekdays` has one bit for each weekday, with Sunday's the lowest.
 * `ifThrown` is the answer for a day on which a function throws.
 */
export function daySet(
  spans: Span[],
  weekdays: number,
  tests: DayTest[],
  ifThrown: boolean,
): DaySet {
  const starts: Day[] = [];
  /** The furthest day covered by the spans up to each index, which saves merging them. */
  const reaches: Day[] = [];
  for (const { from, to } of spans.sort((a, b) => a.from - b.from)) {
    if (from > to) continue;
    starts.push(from);
    reaches.push(Math.max(to, reaches.at(-1) ?? to));
  }

  function inSpans(from: Day, to: Day): boolean {
    let low = 0;
    for (let high = starts.length; low < high;) {
      const middle = Math.floor((low + high) / 2);
      if ((starts[middle] as Day) > to) high = middle;
      else low = middle + 1;
    }
    return low > 0 && (reaches[low - 1] as Day) >= from;
  }

  const answers = new Map<Day, boolean>();
  function ask(day: Day): boolean | undefined {
    if (!answers.has(day)) {
      if (answers.size > 2 * MAX_NIGHTS_ASKED) answers.clear();
      answers.set(
        day,
        tests.some((test) => attempt(() => test(toDate(day), toIso(day)), ifThrown)),
      );
    }
    return answers.get(day);
  }

  function onWeekdays(from: Day, to: Day): boolean {
    for (let day = from; day <= Math.min(to, from + 6); day++) {
      if (weekdays & (1 << weekdayOf(day))) return true;
    }
    return false;
  }

  /** The longest run that no function matched. It is skipped when an open range is checked for each day in view. */
  let clear = NO_SPAN;
  function inFunctions(from: Day, to: Day): boolean {
    let day = from;
    while (day <= to && !ask(day)) day = within(day, clear) ? clear.to + 1 : day + 1;
    if (day - 1 - from > clear.to - clear.from) clear = { from, to: day - 1 };
    return day <= to;
  }

  const hasFunctions = tests.length > 0;
  return {
    has: (from, to = from) =>
      from <= to &&
      (inSpans(from, to) || onWeekdays(from, to) || (hasFunctions && inFunctions(from, to))),
    hasFunctions,
    forget() {
      answers.clear();
      clear = NO_SPAN;
    },
  };
}
