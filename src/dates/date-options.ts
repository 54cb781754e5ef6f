import type { Clock, DayInput } from '../time/day-input.js';
import {
  localeReaders,
  type DateFnsLocale,
  type LocaleOptions,
} from '../locale/locale-properties.js';
import type { Matcher } from '../selection/matchers.js';
import { clockReaders, ruleReaders, type RuleOptions } from '../selection/rule-properties.js';
import { readOptions } from '../inputs/read-options.js';
import type { Mode } from '../selection/selection.js';
import { warningsOf } from '../inputs/warnings.js';

interface Properties {
  mode: Mode;
  required: boolean;
  min: DayInput;
  max: DayInput;
  minCount: number;
  maxCount: number;
  minNights: number;
  maxNights: number;
  excludeDisabled: boolean;
  allowDisabledEnd: boolean;
  disabled: Exclude<Matcher, string>;
  disabledDays: Matcher;
  hiddenDays: Matcher;
  today: DayInput;
  timeZone: string;
  locale: string | DateFnsLocale;
  calendar: string;
  numerals: string;
}

/** The element's properties of the same names. An element itself will do. */
export type DateOptions = { [Name in keyof Properties]?: Properties[Name] | null | undefined };

export type ResolvedOptions = Required<Clock> & LocaleOptions & RuleOptions;

/** Reads options exactly as an element reads its properties. */
export const resolveOptions = (caller: string, options?: DateOptions | null): ResolvedOptions =>
  readOptions<ResolvedOptions>(
    { ...clockReaders, ...localeReaders, ...ruleReaders },
    options ?? {},
    warningsOf(caller),
  );
