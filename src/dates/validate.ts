import { fieldCatalog } from '../locale/field-messages.js';
import { localeFor } from '../locale/locale.js';
import { say } from '../locale/messages.js';
import { explain } from '../selection/explain.js';
import type { DateRange } from '../selection/matchers.js';
import {
  datesOf,
  fitToMode,
  fitToTiming,
  fitToUnit,
  isOpenRange,
  readSelection,
  splitDays,
  toValue,
  type SelectedInput,
  type Selection,
} from '../selection/selection.js';
import { MAX_DAYS, checkSelection, type Problem, type RuleError } from '../selection/validation.js';
import { hasKey } from '../time/date-objects.js';
import { toIsoDateTime, type DateValue, type Timing } from '../time/date-time.js';
import { toIsoPeriod } from '../time/iso-periods.js';
import { MINUTE } from '../time/zone.js';
import { resolveOptions, type DateOptions, type ResolvedOptions } from './date-options.js';

export type ValidationError = RuleError | 'notADate' | 'wrongMode';

/** A `File`, described so that a server needs no DOM typings. `FormData` may hold one under any name. */
interface FileEntry {
  readonly name: string;
  readonly size: number;
}

/** A `value` string, a `selected` object, or what `FormData`'s `get()` or `getAll()` returns. */
export type ValueToValidate = SelectedInput | FileEntry | readonly (string | FileEntry)[];

/** Whether a value is written as an element's `value` or form data would have this selection. */
function isAsSubmitted(
  value: ValueToValidate,
  selection: Selection,
  write: (date: DateValue) => string,
): boolean {
  if (value == null) return true;
  if (typeof value === 'string') return value === toValue(selection, write);
  const days = datesOf(selection).map(write);
  if (Array.isArray(value))
    return value.length === days.length && days.every((day, index) => day === value[index]);
  if (selection.shape !== 'range') return false;
  const { from, to } = value as DateRange<unknown>;
  return [from, to].every((end, index) => (end ?? '') === (days[index] ?? ''));
}

/** The same for a value with times. Any offset will do, since the browser may be in another zone. */
function isAsSubmittedWithTimes(value: ValueToValidate, { unit, withOffset }: Timing): boolean {
  const seconds = unit < MINUTE ? '(:\\d\\d)?' : '';
  const offset = withOffset ? '[+-]\\d\\d:\\d\\d' : '';
  const date = `\\d{4}-\\d\\d-\\d\\d(T([01]\\d|2[0-3]):\\d\\d${seconds}${offset})?`;
  const matches = (text: unknown, pattern: string): boolean =>
    text == null || (typeof text === 'string' && new RegExp(`^(${pattern})?$`).test(text));
  if (Array.isArray(value)) return value.every((item) => matches(item, date));
  if (!hasKey(value, 'from')) return matches(value, `${date}(/(${date})?)?`);
  const { from, to } = value as DateRange<unknown>;
  return matches(from, date) && matches(to, date);
}

function check(
  value: ValueToValidate,
  options: DateOptions | undefined,
  rules: ResolvedOptions,
): Problem | { error: 'notADate' } | { error: 'wrongMode' } | undefined {
  const items = typeof value === 'string' ? splitDays(value) : value;
  // Reading a huge list would be slow in itself.
  if (Array.isArray(items) && items.length > Math.max(MAX_DAYS, rules.maxCount ?? 0))
    return { error: 'tooManyDays', count: rules.maxCount ?? MAX_DAYS };

  const unreadable: unknown[] = [];
  const read = readSelection(value, rules, (input, _problem, wasRead) => {
    if (!wasRead) unreadable.push(input);
  });
  if (unreadable.length) return { error: 'notADate' };
  const given = fitToTiming(fitToUnit(read, rules), rules.timing);
  // An adopted month or week input keeps its own form data.
  const writers = [toIsoDateTime, ({ day }: DateValue) => toIsoPeriod(day, rules.periods)];
  const isWellFormed = (): boolean =>
    rules.timing
      ? isAsSubmittedWithTimes(value, rules.timing)
      : writers.some((write) => isAsSubmitted(value, given, write));
  if (options?.strict && !isWellFormed()) return { error: 'notADate' };

  const selection = options?.mode ? fitToMode(given, rules.mode) : given;
  const isLossy = given.days.length > 1 || isOpenRange(given);
  // A list of one day would reach the app's code as a list.
  const isStrayList = options?.strict && given.shape === 'multiple' && given.days.length > 0;
  if (selection.shape !== given.shape && (isLossy || isStrayList)) return { error: 'wrongMode' };
  if (rules.timing && selection.shape === 'multiple' && isLossy) return { error: 'wrongMode' };
  return checkSelection(selection, rules);
}

/**
 * Checks a value in the way that an element with these properties would. It returns `{ error }` with the code of the broken rule, or `undefined` if the value is valid.
 * If you give no `mode`, the value may be a day, a list of days or a range.
 */
export function validate(
  value: ValueToValidate,
  options?: DateOptions,
): { error: ValidationError } | undefined {
  const problem = check(value, options, resolveOptions('validate()', options));
  return problem && { error: problem.error };
}

/**
 * Returns the sentence that an element with these properties would show for a value, or `""` if it is valid.
 * For a language other than English, import its message pack first.
 */
export function validationMessage(value: ValueToValidate, options?: DateOptions): string {
  const rules = resolveOptions('validationMessage()', options);
  const problem = check(value, options, rules);
  if (!problem) return '';
  if (problem.error === 'notADate' || problem.error === 'wrongMode')
    return (
      say(fieldCatalog, rules, 'notADate') ||
      say(fieldCatalog, { ...rules, locale: localeFor('en') }, 'notADate')
    );
  // Where a language has no sentence, an element shows the browser's. A server has only English.
  return explain(rules, problem) || explain({ ...rules, locale: localeFor('en') }, problem);
}
