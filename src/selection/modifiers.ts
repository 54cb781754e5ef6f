import { recordOf, type Reader } from '../inputs/readers.js';
import { FIRST_DAY, LAST_DAY, weekdayOf, within, type Day, type Span } from '../time/day.js';
import { memo } from '../time/memo.js';
import { periodsBetween } from '../time/periods.js';
import type { DaySet } from './day-set.js';
import { compileMatcher, type MatcherContext } from './matchers.js';
import { extentOf, isOpen, type Selection } from './selection.js';
import { checkRange, hasDisabled, isAvailable, type Rules } from './validation.js';

/** The app's own modifiers. */
export type NamedDays = [name: string, days: DaySet][];

export interface ModifierOptions extends Rules, Omit<MatcherContext, 'periods'> {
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

function holdsAll(days: DaySet, { from, to }: Span): boolean {
  for (let day = from; day <= to; day++) if (!days.has(day)) return false;
  return true;
}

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
  const { periods } = options;
  const isWeek = periods.unit === 'week';
  const hasDayCells = isWeek || periods.unit === 'day';
  const chosen = new Set(selection.days);
  const { from, to } = extentOf(selection);
  const isRange = selection.shape === 'range';

  function breaksRange(anchor: Day, day: Day): boolean {
    const range = periodsBetween(periods, anchor, day);
    return !!checkRange(range.from, range.to, options);
  }

  const isOff = (cell: Span): boolean =>
    hasDayCells
      ? cell.from < options.min || cell.from > options.max || hasDisabled(options, cell.from)
      : !isAvailable(cell, options);

  function namesOf(day: Day): string[] {
    const period = periods.of(day);
    const cell = isWeek ? { from: day, to: day } : period;
    const anchor = anchorFor(day);
    const awaitsEnd = anchor !== undefined;
    const mayEnd = awaitsEnd && !breaksRange(anchor, day);
    // A disabled day stays so in a week that is available by its other days.
    const isExcused = mayEnd && !(isWeek && isAvailable(period, options));
    const isEnd = isRange && within(to, cell) && !isOpen(selection);
    const names: string[] = [];
    if (within(options.today, cell)) names.push('today');
    if (chosen.has(period.from) || isEnd) names.push('selected');
    if (isRange) {
      if (cell.from === from) names.push('range-start');
      if (cell.from > from && cell.to < to) names.push('range-middle');
      if (isEnd) names.push('range-end');
    }
    if (!isExcused && isOff(cell)) names.push('disabled');
    else if (awaitsEnd && !mayEnd && !within(anchor, period)) names.push('unreachable');
    if (day < FIRST_DAY || day > LAST_DAY || holdsAll(options.hiddenDays, cell))
      names.push('hidden');
    if (hasDayCells && options.locale.weekend.includes(weekdayOf(day))) names.push('weekend');
    for (const [name, days] of options.modifiers) {
      if (!names.includes(name) && days.has(cell.from, cell.to)) names.push(name);
    }
    if (!names.includes('selected') && isInRange(names)) names.push('selected');
    return names;
  }

  return memo(namesOf);
}
