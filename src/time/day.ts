/** A day, as the number of days since 1970-01-01. No time zone can move it. */
export type Day = number;

/** A run of days, both ends included. */
export interface Span {
  from: Day;
  to: Day;
}

export const MS_PER_DAY = 864e5;

/** 0001-01-01 */
export const FIRST_DAY = -719162;
/** 9999-12-31 */
export const LAST_DAY = 2932896;

export const clamp = (day: Day, from: Day, to: Day): Day => Math.max(from, Math.min(day, to));

export const within = (day: Day, { from, to }: Span): boolean => day >= from && day <= to;

export const spanBetween = (a: Day, b: Day): Span => ({ from: Math.min(a, b), to: Math.max(a, b) });

export const ascending = (a: number, b: number): number => a - b;

/** The remainder, which unlike `%` is never negative. */
export const modulo = (number: number, divisor: number): number =>
  ((number % divisor) + divisor) % divisor;

/** 0 is Sunday. Day 0 was a Thursday. */
export const weekdayOf = (day: Day): number => modulo(day + 4, 7);

export const WEEKDAYS = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
];

/** The weekday of an English name in lower case, or of its first three letters or more. Otherwise -1. */
export const weekdayNamed = (word: string): number =>
  WEEKDAYS.findIndex((name) => word.length > 2 && name.startsWith(word));

/** Takes a Gregorian month from 1 to 12. Fields that are too large roll over. */
export const dayFromFields = (year: number, month: number, date: number): Day =>
  // `Date.UTC` would take the year 40 for 1940.
  new Date(0).setUTCFullYear(year, month - 1, date) / MS_PER_DAY;

const pad = (field: number, digits = 2): string => String(field).padStart(digits, '0');

export function toIso(day: Day): string {
  // `toISOString` takes twice as long, and every day that is painted needs this.
  const date = new Date(day * MS_PER_DAY);
  return `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
}

/** The day of `YYYY-MM-DD`, or `NaN` if there is none. */
export function fromIso(text: string): Day {
  const day = Date.parse(text) / MS_PER_DAY;
  // `Date.parse` lets 30 February roll over.
  return toIso(day) === text ? day : NaN;
}

/** Local midnight, or the day's first moment where the clocks skip midnight. */
export const toDate = (day: Day): Date => new Date(1970, 0, 1 + day);

export const fromDate = (date: Date): Day =>
  dayFromFields(date.getFullYear(), date.getMonth() + 1, date.getDate());

/** The whole numbers from 0 up to `length`, each mapped. */
export function times<T>(length: number, map: (index: number) => T): T[] {
  // `Array.from` is several times slower, and this is on every render's path.
  const results = [];
  for (let index = 0; index < length; index++) results.push(map(index));
  return results;
}
