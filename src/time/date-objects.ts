import { kindOf } from '../inputs/kind-of.js';
import { dayFromFields, fromDate, fromIso, type Day } from './day.js';

/** Other libraries' dates, described by their shapes so that users need none of their typings. */
export type DateObject =
  // Temporal's PlainDate, PlainDateTime, ZonedDateTime and PlainYearMonth
  | { readonly calendarId: string; readonly year: number }
  // Luxon
  | { readonly year: number; toISODate(): string | null }
  // @internationalized/date
  | { readonly year: number; readonly calendar: object; toDate(timeZone: string): Date }
  // Day.js and Moment
  | { year(): number; month(): number; date(): number }
  // Temporal.Instant
  | { readonly epochMilliseconds: number }
  // Firestore's Timestamp
  | { toDate(): Date };

/** An object knows its own day, or only an instant in epoch milliseconds. If invalid, it is `NaN`. */
export type Unwrapped = { day: Day } | { instant: number };

type Members = Partial<Record<string, unknown>>;
type Getters = Record<'year' | 'month' | 'date', () => number>;

function unwrap(input: Members): Unwrapped | undefined {
  if (kindOf(input) === 'Date') return { day: fromDate(input as unknown as Date) };
  if (typeof input.year === 'function') {
    const date = input as Getters;
    return { day: dayFromFields(date.year(), date.month() + 1, date.date()) };
  }
  if (typeof input.year === 'number') {
    // Their fields may be in any calendar, but their text begins with the ISO day or month.
    const text = (input as { toString(): string }).toString();
    const [, month, date = '-01'] = /^(\d{4}-\d\d)(-\d\d)?/.exec(text) ?? [];
    return month ? { day: fromIso(month + date) } : undefined;
  }
  if (typeof input.epochMilliseconds === 'number') return { instant: input.epochMilliseconds };
  if (typeof input.toDate === 'function')
    return { instant: (input as { toDate(): Date }).toDate().getTime() };
}

/** What a `Date` or a `DateObject` stands for. Anything else gives `undefined`. */
export function unwrapDate(input: unknown): Unwrapped | undefined {
  if (typeof input !== 'object' || !input) return;
  try {
    return unwrap(input);
  } catch {
    // It only looked like a date. Callers warn of what they cannot read.
    return undefined;
  }
}

/** Whether an object has a key of a range or a Matcher. Dates have some too, as Moment has `from`. */
export const hasKey = (input: unknown, key: string): boolean =>
  typeof input === 'object' && input !== null && key in input && !unwrapDate(input);
