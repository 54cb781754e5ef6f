import { within, type Day, type Span } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { daySet, type DaySet } from '../day-set.js';
import { disables, type DayRules, type ReadItem } from './items.js';

/** Finds what a list of items says about a day, without looking at every item. */
export interface RuleIndex {
  on(day: Day): DayRules;
  /** Whether any item disables a day from `from` to `to`. A later item may still open that day again. */
  mayDisable(from: Day, to: Day): boolean;
  hasContent: boolean;
  /** Whether the days of an item are a function. */
  hasFunctions: boolean;
  /** Forgets what those functions answered. */
  forget(): void;
}

/** Spans are filed under each block of this many days that they touch. */
const BLOCK = 32;
/** A longer span would fill too many blocks. Like a weekday or a function, it is checked for each day. */
const LONGEST_FILED = 400;
const DAYS_KEPT = 4000;

const blockOf = (day: Day): number => Math.floor(day / BLOCK);

export function indexRules(items: readonly ReadItem[]): RuleIndex {
  const blocks = new Map<number, { span: Span; position: number }[]>();
  const unfiled: { days: DaySet; position: number }[] = [];

  items.forEach(({ days: { spans, weekdays, tests }, rules }, position) => {
    const long = [];
    for (const span of spans) {
      if (!(span.to - span.from <= LONGEST_FILED)) long.push(span);
      else {
        for (let block = blockOf(span.from); block <= blockOf(span.to); block++) {
          if (!blocks.get(block)?.push({ span, position })) blocks.set(block, [{ span, position }]);
        }
      }
    }
    // As with `disabledDays`, a function that throws leaves its day disabled.
    if (long.length || weekdays || tests.length)
      unfiled.push({ days: daySet(long, weekdays, tests, disables(rules)), position });
  });

  function lookUp(day: Day): DayRules {
    const found = [
      ...(blocks.get(blockOf(day)) ?? []).filter(({ span }) => within(day, span)),
      ...unfiled.filter(({ days }) => days.has(day)),
    ].sort((a, b) => a.position - b.position);
    const rules = {};
    for (const { position } of found) Object.assign(rules, items[position]?.rules);
    return rules;
  }

  const disabling = items.filter(({ rules }) => disables(rules)).map(({ days }) => days);
  const disabled = daySet(
    disabling.flatMap(({ spans }) => spans),
    disabling.reduce((all, { weekdays }) => all | weekdays, 0),
    disabling.flatMap(({ tests }) => tests),
    true,
  );
  const hasFunctions = unfiled.some(({ days }) => days.hasFunctions);
  let rulesOn = memo(lookUp, DAYS_KEPT);

  return {
    on: (day) => rulesOn(day),
    mayDisable: (from, to) => disabled.has(from, to),
    hasContent: items.some(({ rules }) => rules.content),
    hasFunctions,
    forget() {
      if (!hasFunctions) return;
      for (const { days } of unfiled) days.forget();
      disabled.forget();
      rulesOn = memo(lookUp, DAYS_KEPT);
    },
  };
}
