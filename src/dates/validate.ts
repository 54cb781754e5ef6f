import type { DateRange } from '../selection/matchers.js';
import {
  fitToMode,
  fitToUnit,
  isOpenRange,
  readSelection,
  splitDays,
  toValue,
  type SelectedInput,
  type Selection,
} from '../selection/selection.js';
import { MAX_DAYS, checkSelection, type RuleError } from '../selection/validation.js';
import { toIso, type Day } from '../time/day.js';
import { toIsoPeriod } from '../time/iso-periods.js';
import { resolveOptions, type DateOptions } from './date-options.js';

export type ValidationError = RuleError | 'notADate' | 'wrongMode';

/** Whether a value is written as an element's `value` or form data would have this selection. */
function isAsSubmitted(
  value: SelectedInput,
  selection: Selection,
  write: (day: Day) => string,
): boolean {
  if (value == null) return true;
  if (typeof value === 'string') return value === toValue(selection, write);
  const days = selection.days.map(write);
  if (Array.isArray(value))
    return value.length === days.length && days.every((day, index) => day === value[index]);
  if (selection.shape !== 'range') return false;
  const { from, to } = value as DateRange<unknown>;
  return [from, to].every((end, index) => (end ?? '') === (days[index] ?? ''));
}

/**
 * Judges a `value` string or a `selected` object as an element with these properties would.
 * Without a `mode`, the value may have any shape.
 */
export function validate(
  value: SelectedInput,
  options?: DateOptions,
): { error: ValidationError } | undefined {
  const rules = resolveOptions('validate()', options);
  const items = typeof value === 'string' ? splitDays(value) : value;
  // Reading a huge list would be slow in itself.
  if (Array.isArray(items) && items.length > Math.max(MAX_DAYS, rules.maxCount ?? 0))
    return { error: 'tooManyDays' };

  const unreadable: unknown[] = [];
  const read = readSelection(value, rules, (input, _problem, wasRead) => {
    if (!wasRead) unreadable.push(input);
  });
  if (unreadable.length) return { error: 'notADate' };
  const given = fitToUnit(read, rules);
  // An adopted month or week input keeps its own form data.
  const writers = [toIso, (day: Day) => toIsoPeriod(day, rules.periods)];
  if (options?.strict && !writers.some((write) => isAsSubmitted(value, given, write)))
    return { error: 'notADate' };

  const selection = options?.mode ? fitToMode(given, rules.mode) : given;
  const isLossy = given.days.length > 1 || isOpenRange(given);
  // A list of one day would reach the app's code as a list.
  const isStrayList = options?.strict && given.shape === 'multiple' && given.days.length > 0;
  if (selection.shape !== given.shape && (isLossy || isStrayList)) return { error: 'wrongMode' };
  const problem = checkSelection(selection, rules);
  return problem && { error: problem.error };
}
