// The RECUR value of RFC 5545, section 3.3.10.
import { ascending } from '../../time/day.js';
import { dateTimeText, parseDateTime, type DateTime } from './date-time.js';

/** In the order of the rrule library's numbers for them. */
export const FREQUENCIES = [
  'YEARLY',
  'MONTHLY',
  'WEEKLY',
  'DAILY',
  'HOURLY',
  'MINUTELY',
  'SECONDLY',
] as const;

export const WEEKDAY_CODES = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

/** The smallest and the largest number that each list may hold. */
const RANGES = {
  bysecond: [0, 60],
  byminute: [0, 59],
  byhour: [0, 23],
  bymonthday: [-31, 31],
  byyearday: [-366, 366],
  byweekno: [-53, 53],
  bymonth: [1, 12],
  bysetpos: [-366, 366],
} as const;

type ListPart = keyof typeof RANGES;

export interface NthWeekday {
  /** 0 is Sunday. */
  weekday: number;
  /** 2 is the second of the month or year, -1 is the last, and 0 is every one. */
  nth: number;
}

/** The keys are the RFC's names in lower case. They keep the order in which they were written. */
export interface Rule extends Partial<Record<ListPart, readonly number[]>> {
  freq: (typeof FREQUENCIES)[number];
  interval?: number;
  count?: number;
  until?: DateTime;
  byday?: readonly NthWeekday[];
  wkst?: number;
}

const MAX_LENGTH = 10_000;

const isListPart = (name: string): name is ListPart => Object.hasOwn(RANGES, name);

export const isMonthlyOrYearly = ({ freq }: Rule): boolean =>
  freq === 'MONTHLY' || freq === 'YEARLY';

export const isWithinDays = ({ freq }: Rule): boolean => FREQUENCIES.indexOf(freq) > 3;

export const distinct = (numbers: readonly number[]): number[] =>
  [...new Set(numbers)].sort(ascending);

const integerOf = (text: string): number => (/^[+-]?\d{1,15}$/.test(text) ? Number(text) : NaN);

function parseNumbers(name: ListPart, items: string[]): number[] | undefined {
  const [least, most] = RANGES[name];
  const numbers = items.map(integerOf);
  const isValid = (number: number) => number >= least && number <= most && (number || !least);
  return numbers.every(isValid) ? distinct(numbers) : undefined;
}

function parseWeekdays(items: string[]): NthWeekday[] | undefined {
  const weekdays = [...new Set(items)].map((item) => ({
    weekday: WEEKDAY_CODES.indexOf(item.slice(-2)),
    nth: integerOf(item.slice(0, -2) || '0'),
  }));
  const isValid = weekdays.every(({ weekday, nth }) => weekday >= 0 && Math.abs(nth) <= 53);
  return isValid ? weekdays : undefined;
}

function parsePart(name: string, value: string): Rule[keyof Rule] {
  const items = value.split(',').filter(Boolean);
  if (isListPart(name)) return items.length ? parseNumbers(name, items) : undefined;
  if (name === 'byday') return items.length ? parseWeekdays(items) : undefined;
  if (name === 'freq') return FREQUENCIES.find((each) => each === value);
  if (name === 'until') return parseDateTime(value);
  if (name === 'wkst' && WEEKDAY_CODES.includes(value)) return WEEKDAY_CODES.indexOf(value);
  if ((name === 'interval' || name === 'count') && integerOf(value) > 0) return integerOf(value);
}

/** Extensions, RFC 7529's defaults, and what some exporters write for a part that is not set. */
const MEANS_NOTHING = /^(?:X-.*|\w+=|COUNT=-1|RSCALE=GREGORIAN|SKIP=OMIT)$/;

/** Reads a rule, or gives what is wrong with it. */
export function parseRule(text: string): Rule | string {
  if (text.length > MAX_LENGTH) return 'it is longer than 10,000 characters';
  const rule: Record<string, unknown> = {};
  const compact = text.toUpperCase().replace(/[\s\\]|(?:RRULE|EXRULE):/g, '');
  for (const part of compact.split(';')) {
    const at = part.indexOf('=');
    if (at < 0 || MEANS_NOTHING.test(part)) continue;
    if (part === 'COUNT=0' && compact.includes('UNTIL=')) continue;
    const name = part.slice(0, at).toLowerCase().replace('byweekday', 'byday');
    const value = parsePart(name, part.slice(at + 1));
    if (value === undefined)
      return `${part.slice(0, 40)} is not ${/^(?:rscale|skip)$/.test(name) ? 'supported' : 'valid'}`;
    rule[name] = value;
  }
  return rule.freq ? (rule as unknown as Rule) : 'it has no FREQ';
}

export const weekdayText = ({ weekday, nth }: NthWeekday): string =>
  `${nth || ''}${WEEKDAY_CODES[weekday]}`;

function partText(rule: Rule, name: keyof Rule): string | undefined {
  if (name === 'until') return rule.until && dateTimeText(rule.until);
  if (name === 'byday') return rule.byday?.map(weekdayText).join();
  if (name === 'wkst') return WEEKDAY_CODES[rule.wkst ?? -1];
  return rule[name]?.toString();
}

/** Writes a rule, without `RRULE:`. The RFC asks for `FREQ` to come first. */
export const ruleText = (rule: Rule): string =>
  Object.keys(rule).reduce((text, name) => {
    const value = name !== 'freq' && partText(rule, name as keyof Rule);
    return value ? `${text};${name.toUpperCase()}=${value}` : text;
  }, `FREQ=${rule.freq}`);

/** RFC 5545 says that a series of whole days ignores these parts. */
export const withoutTimes = (rule: Rule): Rule =>
  (rule.byhour ?? rule.byminute ?? rule.bysecond)
    ? { ...rule, byhour: undefined, byminute: undefined, bysecond: undefined }
    : rule;
