// Turns machine-readable text into dates and back: form data, and the values of the page's inputs.
import { datesOf, selectionFrom, toValue, type Selection } from '../selection/selection.js';
import {
  dateAt,
  fromIsoTime,
  toIsoDateTime,
  wallOf,
  type DateValue,
  type Timing,
} from '../time/date-time.js';
import { FIRST_DAY, LAST_DAY, MS_PER_DAY, dayFromFields, fromIso } from '../time/day.js';
import { fromIsoPeriod, toIsoPeriod, unitOfText } from '../time/iso-periods.js';
import type { Periods } from '../time/periods.js';
import { wallText } from '../time/timestamp.js';
import { startOfWeek } from '../time/weeks.js';
import { UTC, dayOfWall, timeOfDay } from '../time/zone.js';

export type { DateValue };

/** A date for each input. Unlike a selection, it can hold a range's end without its start. */
export type Ends = readonly (DateValue | undefined)[];

export interface Context {
  periods: Periods;
  timing?: Timing | undefined;
}

/** The text and the numbers of one type of `<input>`, as HTML defines them. */
export interface ValueFormat {
  /** Gives `undefined` for text that such an input would reject. */
  read(text: string, context: Context): DateValue | undefined;
  write(value: DateValue, context: Context): string;
  /** As in `valueAsNumber`. */
  toNumber(value: DateValue): number;
  fromNumber(number: number): DateValue;
  /** What `step="1"` adds to that number. */
  stepScale: number;
  /** The `step` of an input that has none. */
  defaultStep?: number;
  /** The number from which steps are counted, if the input has no `min` or `value`. */
  stepBase: number;
}

export const isInRange = ({ day }: DateValue): boolean => day >= FIRST_DAY && day <= LAST_DAY;

const periodFormat = (unit: 'week' | 'month'): Pick<ValueFormat, 'read' | 'write'> => ({
  read(text, { periods }) {
    const period = unitOfText(text) === unit ? fromIsoPeriod(text, periods) : undefined;
    return period && { day: period.from };
  },
  write: ({ day }, { periods }) => toIsoPeriod(day, periods),
});

export const dateFormat = {
  read(text: string) {
    const value = { day: /^\d{4}-\d\d-\d\d$/.test(text) ? fromIso(text) : NaN };
    return isInRange(value) ? value : undefined;
  },
  write: toIsoDateTime,
  toNumber: ({ day }) => day * MS_PER_DAY,
  fromNumber: (number) => ({ day: Math.floor(number / MS_PER_DAY) }),
  stepScale: MS_PER_DAY,
  stepBase: 0,
} satisfies ValueFormat;

const weekFormat: ValueFormat = {
  ...dateFormat,
  ...periodFormat('week'),
  toNumber: ({ day }) => startOfWeek(day, 1) * MS_PER_DAY,
  stepScale: 7 * MS_PER_DAY,
  stepBase: -3 * MS_PER_DAY,
};

const monthFormat: ValueFormat = {
  ...periodFormat('month'),
  toNumber({ day }) {
    const date = new Date(day * MS_PER_DAY);
    return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
  },
  fromNumber: (number) => ({ day: dayFromFields(1970, Math.floor(number) + 1, 1) }),
  stepScale: 1,
  stepBase: 0,
};

/** For a time that is only counted or written, and belongs to no zone. */
const PLAIN_TIMING: Timing = { unit: 1000, zone: UTC, withOffset: false };

export const dateTimeFormat = {
  read(text: string, { timing = PLAIN_TIMING }: Partial<Context> = {}) {
    const [, date = '', time = ''] =
      /^(.{10})[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d{1,3})?$/.exec(text) ?? [];
    const [day, clock] = [dateFormat.read(date)?.day, fromIsoTime(time)];
    return day === undefined || clock === undefined ? undefined : dateAt(day, clock, timing);
  },
  // As in the browser, seconds are left out when they are zero, and a day alone is no value.
  write: (value) => (value.time ? wallText(wallOf(value)) : ''),
  toNumber: (value) => (value.time ? wallOf(value) : NaN),
  fromNumber: (number) =>
    Math.abs(number) < 1e15
      ? dateAt(dayOfWall(number), timeOfDay(number), PLAIN_TIMING)
      : { day: NaN },
  stepScale: 1000,
  defaultStep: 60,
  stepBase: 0,
} satisfies ValueFormat;

/** By the `type` of an input. */
export const VALUE_FORMATS = new Map<string, ValueFormat>([
  ['date', dateFormat],
  ['week', weekFormat],
  ['month', monthFormat],
  ['datetime-local', dateTimeFormat],
]);

export function endsOf(selection: Selection): Ends {
  const [start, end] = datesOf({ ...selection, days: selection.days.slice(0, 2) });
  return selection.shape === 'range' ? [start, end] : [start];
}

/** One end makes a single date, and two a range. A range without a start is empty. */
export const selectionOf = (ends: Ends): Selection =>
  selectionFrom(ends.length > 1 ? 'range' : 'single', ends[0] ? ends.filter((end) => !!end) : []);

export const writeEnds = (ends: Ends, format: ValueFormat, context: Context): string[] =>
  ends.map((end) => (end ? format.write(end, context) : ''));

/** Writes a whole selection as one text, with the separators of `value`. */
export const writeSelection = (
  selection: Selection,
  format: ValueFormat,
  context: Context,
): string => toValue(selection, (date) => format.write(date, context));

/** Gives `undefined` unless each text is empty or in the format. */
export function readEnds(texts: string[], format: ValueFormat, context: Context): Ends | undefined {
  const ends = texts.map((text) => format.read(text, context) ?? dateFormat.read(text));
  return ends.every((end, index) => end ?? !texts[index]) ? ends : undefined;
}

const ISO_ITEM = /\d{4}-(W?\d\d)(-\d\d)?/g;
const ISO_DATE_AND_TIME = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?/g;

/** Joins the texts of one or two inputs into a `value`, if they hold only ISO dates or periods. */
export function joinTexts([start = '', end]: string[], format: ValueFormat): string | undefined {
  if (!start && end) return;
  const value = end === undefined || !start ? start : `${start}/${end}`;
  const days = format === dateTimeFormat ? value.replace(ISO_DATE_AND_TIME, '') : value;
  const rest = days.replace(ISO_ITEM, (item, _, date) =>
    date || format !== dateFormat ? '' : item,
  );
  return /^[/ ]*$/.test(rest) ? value : undefined;
}
