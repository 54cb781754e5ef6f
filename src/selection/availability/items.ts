import { kindOf } from '../../inputs/kind-of.js';
import type { Warn } from '../../inputs/warnings.js';
import { fromIsoTime } from '../../time/date-time.js';
import { ascending } from '../../time/day.js';
import {
  splitItems,
  readMatcherParts,
  type Matcher,
  type MatcherContext,
  type MatcherParts,
} from '../matchers.js';

/** Says something about some days. Where two items set the same field for a day, the later one wins. */
export interface AvailabilityItem {
  days: Matcher;
  /** The days cannot be chosen. */
  disabled?: boolean | null | undefined;
  /** The shortest range that starts on one of the days. It replaces the element's `minNights`. */
  minNights?: number | null | undefined;
  /** The longest range that starts on one of the days. It replaces the element's `maxNights`. */
  maxNights?: number | null | undefined;
  /** A range may not start on the days: they are closed to arrival. */
  noStart?: boolean | null | undefined;
  /** A range may not end on the days: they are closed to departure. */
  noEnd?: boolean | null | undefined;
  /** Text under the day's number, such as a price. */
  content?: string | number | null | undefined;
  /** Spoken with the day, and given as the reason when the day is refused. */
  label?: string | null | undefined;
  /** Names that become parts of the day. */
  modifiers?: string | readonly string[] | null | undefined;
  /** The only times of day on offer, such as `['09:00', '09:30']`. They replace `businessHours` and `timeStep`. An empty list disables the days. */
  times?: readonly string[] | null | undefined;
}

/** What the items say about one day. */
export interface DayRules {
  disabled?: boolean;
  minNights?: number;
  maxNights?: number;
  noStart?: boolean;
  noEnd?: boolean;
  content?: string;
  label?: string;
  modifiers?: readonly string[];
  /** Milliseconds after midnight, in order. */
  times?: readonly number[];
}

export const disables = ({ disabled, times }: DayRules): boolean =>
  !!disabled || times?.length === 0;

export interface ReadItem {
  days: MatcherParts;
  rules: DayRules;
}

/** The most items in one list, or in one answer. */
export const MAX_ITEMS = 100_000;
export const TOO_MANY_ITEMS = 'has too many items. The limit is 100,000';
/** A server that gets one item wrong often gets them all wrong. */
const MAX_WARNINGS = 20;

/** Databases write booleans as numbers, and some servers write every value as text. */
const BOOLEANS = new Map<unknown, boolean>([
  ...[true, 1, '1', 'true'].map((input) => [input, true] as const),
  ...[false, 0, '0', 'false'].map((input) => [input, false] as const),
]);

/** Reads one field, or returns `undefined` if it is not what is `expected`. */
interface Field<Value> {
  expected: string;
  read: (input: unknown) => Value | undefined;
}

const boolean: Field<boolean> = { expected: 'true or false', read: (input) => BOOLEANS.get(input) };

const nights: Field<number> = {
  expected: 'a whole number from 0 up',
  read(input) {
    const number = typeof input === 'string' && input.trim() ? +input : (input as number);
    return Number.isInteger(number) && number >= 0 ? number : undefined;
  },
};

const text: Field<string> = {
  expected: 'text',
  read: (input) =>
    typeof input === 'string' || typeof input === 'number' ? String(input) : undefined,
};

const names: Field<string[]> = {
  expected: 'a name or a list of names',
  read(input) {
    const list = [input].flat();
    const isText = list.every((name) => typeof name === 'string');
    return isText ? (list.join(' ').match(/\S+/g) ?? []) : undefined;
  },
};

const clocks: Field<number[]> = {
  expected: 'a list of times such as 09:30',
  read(input) {
    const list: unknown = typeof input === 'string' ? splitItems(input) : input;
    if (!Array.isArray(list)) return;
    const read = list.map((item) => (typeof item === 'string' ? fromIsoTime(item) : undefined));
    return read.includes(undefined) ? undefined : [...new Set(read as number[])].sort(ascending);
  },
};

const FIELDS = new Map<string, Field<unknown>>(
  Object.entries({
    disabled: boolean,
    minNights: nights,
    maxNights: nights,
    noStart: boolean,
    noEnd: boolean,
    content: text,
    label: text,
    modifiers: names,
    times: clocks,
  } satisfies { [Name in keyof DayRules]-?: Field<NonNullable<DayRules[Name]>> }),
);

const looseName = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
const FIELDS_BY_LOOSE_NAME = new Map([...FIELDS.keys()].map((name) => [looseName(name), name]));

/** A bad field is left out, and the others still count. Fields of the app's own are ignored. */
function readRules(item: object, complain: (problem: string) => void): DayRules {
  const rules: Record<string, unknown> = {};
  for (const [name, input] of Object.entries(item)) {
    if (input == null || name === 'days') continue;
    const field = FIELDS.get(name);
    const value = field?.read(input);
    if (value !== undefined) rules[name] = value;
    else if (field)
      complain(
        `has ${name === 'times' ? 'a value of' : 'a'} ${name} that is not ${field.expected}`,
      );
    else {
      const meant = FIELDS_BY_LOOSE_NAME.get(looseName(name));
      if (meant) complain(`has a field named ${name}. Use ${meant}`);
    }
  }
  return rules;
}

/** Each bad item gets one warning, and the others still count. */
export function readItems(
  list: readonly unknown[],
  context: MatcherContext,
  warn: Warn,
): ReadItem[] {
  const items: ReadItem[] = [];
  let badItems = 0;
  list.forEach((item, index) => {
    let hasComplained = false;
    const complain = (problem: string): void => {
      if (!hasComplained && ++badItems <= MAX_WARNINGS)
        (warn.forItem?.() ?? warn)(item, `at index ${index} ${problem}`);
      hasComplained = true;
    };
    const { days } = (kindOf(item) === 'Object' ? item : {}) as Partial<AvailabilityItem>;
    if (days == null) complain('is not an item. Use { days, … }');
    else {
      items.push({
        days: readMatcherParts(days, context, (_, problem) =>
          complain(`has a value of days that ${problem}`),
        ),
        rules: readRules(item as object, complain),
      });
    }
  });
  return items;
}
