import type { OptionsOf } from '../inputs/declarations.js';
import { Settings } from '../inputs/settings.js';
import { localeProperties, type DateFnsLocale } from '../locale/locale-properties.js';
import { dayProperties } from '../selection/day-properties.js';
import type { Matcher } from '../selection/matchers.js';
import { ruleProperties } from '../selection/rule-properties.js';
import type { Mode } from '../selection/selection.js';
import { unitProperties } from '../selection/unit-properties.js';
import { clockProperties } from '../time/clock-properties.js';
import type { AnyDayInput } from '../time/day-input.js';
import type { Unit } from '../time/periods.js';

interface Properties {
  mode: Mode;
  unit: Unit;
  weekStartsOn: number;
  firstWeekContainsDate: number;
  isoWeek: boolean;
  broadcastCalendar: boolean;
  required: boolean;
  min: AnyDayInput;
  max: AnyDayInput;
  minCount: number;
  maxCount: number;
  minNights: number;
  maxNights: number;
  excludeDisabled: boolean;
  allowDisabledEnd: boolean;
  disabled: Exclude<Matcher, string>;
  disabledDays: Matcher;
  hiddenDays: Matcher;
  today: AnyDayInput;
  timeZone: string;
  locale: string | DateFnsLocale;
  calendar: string;
  numerals: string;
  /** For `parseDate`: reads a week's number as the calendar shows it. */
  showWeekNumber: boolean;
  /** For `validate`: accepts only ISO days and periods, written as the elements submit them. */
  strict: boolean;
}

/** The element's properties of the same names. An element itself will do. */
export type DateOptions = { [Name in keyof Properties]?: Properties[Name] | null | undefined };

const declarations = {
  ...clockProperties,
  ...localeProperties,
  ...ruleProperties,
  ...unitProperties,
  ...dayProperties,
};

export type ResolvedOptions = OptionsOf<typeof declarations>;

/** Reads options exactly as an element reads its properties. */
export const resolveOptions = (caller: string, options?: DateOptions | null): ResolvedOptions =>
  new Settings<ResolvedOptions>(declarations, caller, options ?? {}).options;
