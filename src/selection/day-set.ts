import { toDate, toIso, weekdayOf, type Day, type Span } from '../time/day.js';
import { attempt } from '../inputs/attempt.js';

export type DayTest = (date: Date, day: string) => boolean;

/** The days that a Matcher stands for. */
export interface DaySet {
  /** Whether any day from `from` to `to` is in the set. Only functions are asked day by day. */
  has(from: Day, to?: Day): boolean;
  /** Drops the functions' remembered answers. */
  forget(): void;
}

export const NO_DAYS: DaySet = { has: () => false, forget: () => undefined };

/** `ifThrown` is the answer for a day on which a function throws. */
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
      const middle = (low + high) >> 1;
      if ((starts[middle] as Day) > to) high = middle;
      else low = middle + 1;
    }
    return low > 0 && (reaches[low - 1] as Day) >= from;
  }

  const answers = new Map<Day, boolean>();
  function ask(day: Day): boolean | undefined {
    if (!answers.has(day)) {
      answers.set(
        day,
        tests.some((test) => attempt(() => test(toDate(day), toIso(day)), ifThrown)),
      );
    }
    return answers.get(day);
  }

  return {
    has(from, to = from) {
      if (from <= to && inSpans(from, to)) return true;
      const last = tests.length ? to : Math.min(to, from + 6);
      for (let day = from; day <= last; day++) {
        if (weekdays & (1 << weekdayOf(day)) || (tests.length && ask(day))) return true;
      }
      return false;
    },
    forget() {
      answers.clear();
    },
  };
}
