import { recordOf, type Reader } from '../inputs/readers.js';
import { FIRST_DAY, LAST_DAY, weekdayOf, type Day, type Span } from '../time/day.js';
import { endOf, periodsBetween, startOf, unitOf } from '../time/periods.js';
import type { DaySet } from './day-set.js';
import { compileMatcher, type MatcherContext } from './matchers.js';
import { canStart } from './range-ends.js';
import { extentOf, isOpenRange, type Mode, type Selection } from './selection.js';
import { checkRange, hasDisabled, isAvailable, type Rules } from './validation.js';

/** The app's own modifiers. */
export type NamedDays = [name: string, days: DaySet][];

export interface ModifierOptions extends Rules, Omit<MatcherContext, 'periods'> {
  mode: Mode;
  modifiers: NamedDays;
}

/** react-day-picker writes `range_start` for `range-start`. */
const modifierName = (name: string): string =>
  name.replace(/^range_(start|middle|end)$/, 'range-$1');

/** The app's `modifierLabels` for a day with these modifiers. */
export const labelsOf = (modifiers: string[], labels: Partial<Record<string, string>>): string[] =>
  Object.entries(labels).flatMap(([name, label]) =>
    label && modifiers.includes(modifierName(name)) ? label : [],
  );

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

function holdsAll(days: DaySet, from: Day, to: Day): boolean {
  for (let day = from; day <= to; day++) if (!days.has(day)) return false;
  return true;
}

/** Whether any Matcher holds a function, whose answers may change at any time. */
function asksApp({
  disabled,
  disabledDays,
  hiddenDays,
  dayRules,
  modifiers,
}: ModifierOptions): boolean {
  const daySets = [
    disabled,
    disabledDays,
    hiddenDays,
    dayRules,
    ...modifiers.map(([, days]) => days),
  ];
  return daySets.some((days) => days.hasFunctions);
}

/** Whether an open range may change what other days are: which can end it, and which cannot. */
const limitsEnds = (anchor: Day, rules: Rules): boolean =>
  !rules.dayRules.isEmpty ||
  rules.maxNights !== undefined ||
  rules.excludeDisabled ||
  rules.allowDisabledEnd ||
  rules.hiddenDays.has(FIRST_DAY, LAST_DAY) ||
  !!checkRange(anchor, anchor, rules);

/** The days whose modifiers can change without a change of the options. A choice leaves the others as they are. */
export const affectedDays = (
  selection: Selection,
  options: ModifierOptions,
  anchor: Day | undefined,
): Span =>
  asksApp(options) || (anchor !== undefined && limitsEnds(anchor, options))
    ? { from: FIRST_DAY, to: LAST_DAY }
    : extentOf(selection);

/**
 * Makes the function that lists the modifiers of a day's cell, apart from `preview` and `outside`.
 * A month or a year is one cell, and a week is seven.
 * `anchorFor` gives the other end of the range that a click on a day would complete, if it would.
 */
export function modifiersFor(
  selection: Selection,
  options: ModifierOptions,
  anchorFor: (day: Day) => Day | undefined,
): (day: Day) => string[] {
  const isWeek = unitOf(options) === 'week';
  const hasDayCells = isWeek || unitOf(options) === 'day';
  const chosen = new Set(selection.days);
  const { from, to } = extentOf(selection);
  const isRange = selection.shape === 'range';

  function breaksRange(anchor: Day, day: Day): boolean {
    const range = periodsBetween(anchor, day, options);
    return !!checkRange(range.from, range.to, options);
  }

  const { dayRules } = options;
  const hasStayRules = options.mode === 'range' && (!dayRules.isEmpty || !!options.minNights);
  // A disabled day that ends a valid range is a check-out, and should not look refused.
  const checkOut =
    isRange && options.allowDisabledEnd && from < to && !breaksRange(from, to)
      ? startOf(to, options)
      : undefined;

  /** The modifiers that come from the availability, for the days from `first` to `last`. */
  function addAvailability(names: string[], first: Day, last: Day): void {
    if (dayRules.isLoading(Math.max(first, options.min), Math.min(last, options.max)))
      names.push('loading');
    for (let day = first; day <= last; day++) {
      for (const name of dayRules.on(day).modifiers ?? [])
        if (!names.includes(name)) names.push(name);
    }
  }

  return (day) => {
    const start = startOf(day, options);
    const first = hasDayCells ? day : start;
    const last = hasDayCells ? day : endOf(day, options);
    const anchor = anchorFor(day);
    const awaitsEnd = anchor !== undefined;
    const mayEnd = awaitsEnd && !breaksRange(anchor, day);
    // A disabled day stays so in a week that is available by its other days.
    const isEnd = mayEnd || start === checkOut;
    const isExcused = isEnd && !(isWeek && isAvailable(options.periods.of(day), options));
    const isDisabled =
      !isExcused &&
      (hasDayCells
        ? day < options.min || day > options.max || hasDisabled(options, day)
        : !isAvailable({ from: first, to: last }, options));
    const names: string[] = [];
    if (first === (hasDayCells ? options.today : startOf(options.today, options)))
      names.push('today');
    if (chosen.has(start) || (!hasDayCells && chosen.has(last))) names.push('selected');
    if (isRange) {
      if (first === from) names.push('range-start');
      if (first > from && last < to) names.push('range-middle');
      if (last === to && !isOpenRange(selection)) names.push('range-end');
    }
    if (isDisabled) names.push('disabled');
    else if (awaitsEnd && !mayEnd && start !== startOf(anchor, options)) names.push('unreachable');
    if (hasStayRules && !isDisabled) {
      // While it can complete the range, a day must not look as if it could not be chosen.
      if (!mayEnd && start !== checkOut && !canStart(start, options)) names.push('no-start');
      if (dayRules.on(endOf(day, options)).noEnd) names.push('no-end');
    }
    if (
      day < FIRST_DAY ||
      day > LAST_DAY ||
      (hasDayCells ? options.hiddenDays.has(day) : holdsAll(options.hiddenDays, first, last))
    )
      names.push('hidden');
    if (hasDayCells && options.locale.weekend.includes(weekdayOf(day))) names.push('weekend');
    for (const [name, days] of options.modifiers) {
      if (!names.includes(name) && days.has(first, last)) names.push(name);
    }
    if (!dayRules.isEmpty) addAvailability(names, first, last);
    if (!names.includes('selected') && isInRange(names)) names.push('selected');
    return names;
  };
}
