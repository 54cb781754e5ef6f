import { readDay, type Clock } from '../time/day-input.js';
import type { Day } from '../time/day.js';
import type { Formatters } from '../locale/formatters.js';
import type { Message, Voice } from '../locale/messages.js';
import {
  localeReaders,
  readFirstWeek,
  readWeekday,
  type LocaleOptions,
} from '../locale/locale-properties.js';
import { readModifiers, type NamedDays } from '../selection/modifiers.js';
import { clockReaders, ruleReaders, type RuleOptions } from '../selection/rule-properties.js';
import {
  flag,
  integer,
  ofType,
  oneOf,
  reader,
  recordOf,
  type Reader,
  type Readers,
} from '../inputs/readers.js';
import type { DayDetail } from './events.js';

export type CaptionLayout = 'label' | 'dropdown' | 'dropdown-months' | 'dropdown-years';

/** Returns a day's extra content: a string, a Node, a Lit template, or nothing. */
export type RenderDay = (detail: DayDetail) => unknown;

/** Every property but the value, as the code uses it: checked, compiled and with its default. */
export interface Options extends Required<Clock>, LocaleOptions, RuleOptions, Voice {
  readOnly: boolean;
  modifiers: NamedDays;
  modifierLabels: Partial<Record<string, string>>;
  month: Day | undefined;
  numberOfMonths: number;
  pagedNavigation: boolean;
  reverseMonths: boolean;
  captionLayout: CaptionLayout;
  reverseYears: boolean;
  hideNavigation: boolean;
  disableNavigation: boolean;
  hideWeekdays: boolean;
  fixedWeeks: boolean;
  showOutsideDays: boolean;
  showWeekNumber: boolean;
  animated: boolean;
  weekStartsOn: number | undefined;
  firstWeekContainsDate: number | undefined;
  isoWeek: boolean;
  formatters: Formatters;
  name: string;
  startName: string;
  endName: string;
  renderDay: RenderDay | undefined;
}

export const readMonth: Reader<Day | undefined, Clock> = (input, warn, clock) =>
  readDay(
    typeof input === 'string' ? input.replace(/^\d{4}-\d\d$/, '$&-01') : input,
    clock,
    (_, problem) => {
      warn(input, problem);
    },
    'is not a month. Use YYYY-MM or a day',
  );

export const readText = reader(
  'a string',
  (input) => (typeof input === 'string' ? input : undefined),
  '',
);

const isString = (input: unknown): boolean => typeof input === 'string';

const readMessage = reader('a string, a function or plural forms', (input) => {
  const isUsable =
    isString(input) ||
    typeof input === 'function' ||
    ('other' in (input as object) && Object.values(input as object).every(isString));
  return isUsable ? (input as Message) : undefined;
});

const readFunction = ofType<never>('function');

export const optionReaders: Readers<Options> = {
  ...clockReaders,
  ...localeReaders,
  ...ruleReaders,
  readOnly: flag,
  modifiers: readModifiers,
  modifierLabels: recordOf(readText),
  month: readMonth,
  numberOfMonths: integer(1, 36, 1),
  pagedNavigation: flag,
  reverseMonths: flag,
  captionLayout: oneOf('label', 'dropdown', 'dropdown-months', 'dropdown-years'),
  reverseYears: flag,
  hideNavigation: flag,
  disableNavigation: flag,
  hideWeekdays: flag,
  fixedWeeks: flag,
  showOutsideDays: flag,
  showWeekNumber: flag,
  animated: flag,
  weekStartsOn: readWeekday,
  firstWeekContainsDate: readFirstWeek,
  isoWeek: flag,
  // An empty message silences the text.
  messages: recordOf((input, warn) => (input === '' ? input : readMessage(input, warn))),
  formatters: recordOf(readFunction),
  name: readText,
  startName: readText,
  endName: readText,
  renderDay: readFunction,
};
