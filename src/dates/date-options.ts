import type { OptionsOf } from '../inputs/declarations.js';
import { Settings } from '../inputs/settings.js';
import type { Messages } from '../locale/message-keys.js';
import { readMessages } from '../locale/read-messages.js';
import { localeProperties, type DateFnsLocale } from '../locale/locale-properties.js';
import type { AvailabilityItem } from '../selection/availability/items.js';
import { ANSWERS } from '../selection/availability/properties.js';
import type { AvailabilityLoader } from '../selection/availability/source.js';
import { dayProperties } from '../selection/day-properties.js';
import type { Matcher } from '../selection/matchers.js';
import { ruleProperties } from '../selection/rule-properties.js';
import type { Mode } from '../selection/selection.js';
import { timeProperties, type Granularity } from '../selection/time-properties.js';
import { unitProperties } from '../selection/unit-properties.js';
import { clockProperties } from '../time/clock-properties.js';
import type { AnyDayInput } from '../time/day-input.js';
import type { Unit } from '../time/periods.js';
import type { TimeInput } from '../time/time-input.js';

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
  /** The list of items. A function works here only if the options are an element, which has already loaded its answers. */
  availability: readonly AvailabilityItem[] | AvailabilityLoader | string;
  today: AnyDayInput;
  timeZone: string;
  granularity: Granularity;
  withOffset: boolean;
  defaultTime: string;
  timeStep: number | string;
  businessHours: string;
  hourCycle: 'h11' | 'h12' | 'h23' | 'h24';
  now: TimeInput;
  locale: string | DateFnsLocale;
  calendar: string;
  numerals: string;
  /** Your own texts for any of the sentences. Only `validationMessage` uses them. */
  messages: Messages;
  /** Makes `parseDate` read a week's number as the calendar shows it. */
  showWeekNumber: boolean;
  /** Makes `validate` accept only ISO days, times and periods, written as the elements submit them. */
  strict: boolean;
}

/** The options mean the same as the element's properties of the same names. You can also pass an element as the options. */
export type DateOptions = { [Name in keyof Properties]?: Properties[Name] | null | undefined };

const declarations = {
  ...clockProperties,
  ...localeProperties,
  ...ruleProperties,
  ...unitProperties,
  ...dayProperties,
  ...timeProperties,
  messages: { read: readMessages },
};

export type ResolvedOptions = OptionsOf<typeof declarations>;

/** Reads options exactly as an element reads its properties. */
export function resolveOptions(caller: string, options?: DateOptions | null): ResolvedOptions {
  const given: Partial<Record<string | symbol, unknown>> = options ?? {};
  const inputs = Object.fromEntries(Object.keys(declarations).map((name) => [name, given[name]]));
  const settings = new Settings<ResolvedOptions>(declarations, caller, {
    ...inputs,
    answers: given[ANSWERS],
  });
  if (typeof given.availability === 'function' && !(ANSWERS in given))
    settings.warnFor('availability')(
      'function',
      'is not called here. Pass the list that it returns',
    );
  return settings.options;
}
