import { fitToMode, isOpen, readSelection, type SelectedInput } from '../selection/selection.js';
import { checkSelection, type RuleError } from '../selection/validation.js';
import { resolveOptions, type DateOptions } from './date-options.js';

export type ValidationError = RuleError | 'notADate' | 'wrongMode';

/**
 * Judges a `value` string or a `selected` object as an element with these properties would.
 * Without a `mode`, the value may have any shape.
 */
export function validate(
  value: SelectedInput,
  options?: DateOptions,
): { error: ValidationError } | undefined {
  const rules = resolveOptions('validate()', options);
  const unreadable: unknown[] = [];
  const given = readSelection(value, rules, (input, _problem, wasRead) => {
    if (!wasRead) unreadable.push(input);
  });
  if (unreadable.length) return { error: 'notADate' };

  const selection = options?.mode ? fitToMode(given, rules.mode) : given;
  const isLossy = given.days.length > 1 || isOpen(given);
  if (selection.shape !== given.shape && isLossy) return { error: 'wrongMode' };
  const problem = checkSelection(selection, rules);
  return problem && { error: problem.error };
}
