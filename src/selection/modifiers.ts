import { recordOf, type Reader } from '../inputs/readers.js';
import { FIRST_DAY, LAST_DAY, spanBetween, weekdayOf, type Day } from '../time/day.js';
import type { DaySet } from './day-set.js';
import { compileMatcher, type MatcherContext } from './matchers.js';
import { extentOf, isOpen, type Selection } from './selection.js';
import { checkRange, hasDisabled, type Rules } from './validation.js';

/** The app's own modifiers. */
export type NamedDays = [name: string, days: DaySet][];

export interface ModifierOptions extends Rules, MatcherContext {
  modifiers: NamedDays;
}

/** react-day-picker writes `range_start` for `range-start`. */
export const modifierName = (name: string): string =>
  name.replace(/^range_(start|middle|end)$/, 'range-$1');

const readMatchers = recordOf<DaySet, MatcherContext>((input, warn, context) =>
  compileMatcher(input, context, warn),
);

export const readModifiers: Reader<NamedDays, MatcherContext> = (input, warn, context) =>
  Object.entries(readMatchers(input, warn, context)).flatMap(([name, days]): NamedDays => {
    if (/^\S+$/.test(name)) return [[modifierName(name), days as DaySet]];
    warn(name, 'cannot be a part name. Use one word');
    return [];
  });

export const isInRange = (names: string[]): boolean =>
  names.includes('range-middle') || names.includes('range-start') || names.includes('range-end');

/**
 * Makes the function that lists a day's modifiers, apart from `preview` and `outside`.
 * `anchorFor` gives the other end of the range that a click on a day would complete, if it would.
 */
export function modifiersFor(
  selection: Selection,
  options: ModifierOptions,
  anchorFor: (day: Day) => Day | undefined,
): (day: Day) => string[] {
  const chosen = new Set(selection.days);
  const { from, to } = extentOf(selection);
  const isRange = selection.shape === 'range';

  function breaksRange(anchor: Day, day: Day): boolean {
    const range = spanBetween(anchor, day);
    return !!checkRange(range.from, range.to, options);
  }

  return (day) => {
    const anchor = anchorFor(day);
    const awaitsEnd = anchor !== undefined;
    const mayEnd = awaitsEnd && !breaksRange(anchor, day);
    const isDisabled =
      !mayEnd && (day < options.min || day > options.max || hasDisabled(options, day));
    const names: string[] = [];
    if (day === options.today) names.push('today');
    if (chosen.has(day)) names.push('selected');
    if (isRange) {
      if (day === from) names.push('range-start');
      if (day > from && day < to) names.push('range-middle');
      if (day === to && !isOpen(selection)) names.push('range-end');
    }
    if (isDisabled) names.push('disabled');
    else if (awaitsEnd && !mayEnd && day !== anchor) names.push('unreachable');
    if (day < FIRST_DAY || day > LAST_DAY || options.hiddenDays.has(day)) names.push('hidden');
    if (options.locale.weekend.includes(weekdayOf(day))) names.push('weekend');
    for (const [name, days] of options.modifiers) {
      if (!names.includes(name) && days.has(day)) names.push(name);
    }
    if (!names.includes('selected') && isInRange(names)) names.push('selected');
    return names;
  };
}
