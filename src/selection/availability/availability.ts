import type { Warn } from '../../inputs/warnings.js';
import type { Day } from '../../time/day.js';
import { isSameList } from '../../inputs/same-list.js';
import type { MatcherContext } from '../matchers.js';
import { disables, readItems, type DayRules } from './items.js';
import { monthOf, monthsIn, type Month } from './months.js';
import { indexRules, type RuleIndex } from './rule-index.js';

/** The items that a source gave for each month. A month for which it failed has none. */
export type Answers = ReadonlyMap<Month, readonly unknown[]>;

/** All that is known about the days: the app's own list, and over it the answers of a source. */
export interface Availability {
  on(day: Day): DayRules;
  /** Whether any day from `from` to `to` is disabled. */
  hasDisabled(from: Day, to: Day): boolean;
  /** Whether the source has yet to answer for any of these days. */
  isLoading(from: Day, to?: Day): boolean;
  hasSource: boolean;
  /** Whether there is neither a list nor a source. */
  isEmpty: boolean;
  /** Whether there is a source that has not answered at all yet. */
  awaitsFirstAnswer: boolean;
  hasContent: boolean;
  hasFunctions: boolean;
  /** Forgets what the functions among the items answered. */
  forget(): void;
}

const NO_RULES: DayRules = {};

const indexes = new WeakMap<readonly unknown[], { meaning: unknown[]; index: RuleIndex }>();

/** Reads an answer once, and again only if words such as `today` or `weekends` may mean other days. */
export function indexAnswer(
  answer: readonly unknown[],
  context: MatcherContext,
  warn: Warn,
): RuleIndex {
  const meaning = [context.today, context.timeZone, context.locale, context.periods];
  let known = indexes.get(answer);
  if (!known || !isSameList(known.meaning, meaning)) {
    known = { meaning, index: indexRules(readItems(answer, context, warn)) };
    indexes.set(answer, known);
  }
  return known.index;
}

/** `answered` has the rules of each month that has an answer. Without it, there is no source. */
export function availabilityOf(
  list: RuleIndex | undefined,
  answered: ReadonlyMap<Month, RuleIndex> | undefined,
): Availability {
  const all = [...new Set([...(list ? [list] : []), ...(answered?.values() ?? [])])];

  function on(day: Day): DayRules {
    const own = list?.on(day);
    const given = answered?.get(monthOf(day))?.on(day);
    return own && given ? { ...own, ...given } : (own ?? given ?? NO_RULES);
  }

  function mayDisable(from: Day, to: Day): boolean {
    return all.some((index) => index.mayDisable(from, to));
  }

  /** Halving the span skips long runs of free days. */
  function hasDisabled(from: Day, to: Day): boolean {
    if (from === to) return disables(on(from));
    if (from > to || !mayDisable(from, to)) return false;
    const middle = Math.floor((from + to) / 2);
    return hasDisabled(from, middle) || hasDisabled(middle + 1, to);
  }

  return {
    on,
    hasDisabled,
    isLoading: (from, to = from) =>
      !!answered && monthsIn({ from, to }).some((month) => !answered.has(month)),
    hasSource: !!answered,
    isEmpty: !list && !answered,
    awaitsFirstAnswer: answered?.size === 0,
    hasContent: all.some((index) => index.hasContent),
    hasFunctions: all.some((index) => index.hasFunctions),
    forget() {
      for (const index of all) index.forget();
    },
  };
}
