import type { Warn } from '../inputs/warnings.js';
import { hasKey, unwrapDate } from '../time/date-objects.js';
import {
  readDateTime,
  retimed,
  toIsoDateTime,
  type DateValue,
  type TimeContext,
  type TimeOfDay,
  type Timing,
} from '../time/date-time.js';
import { NOT_A_DAY, readDay, type AnyDayInput } from '../time/day-input.js';
import { ascending, spanBetween, toDate, type Day, type Span } from '../time/day.js';
import { fromIsoPeriod, unitOfText } from '../time/iso-periods.js';
import { endOf, startOf, unitOf, type HasPeriods } from '../time/periods.js';
import { parseTimestamp } from '../time/timestamp.js';
import { splitItems, type DateRange } from './matchers.js';

export type Shape = 'single' | 'multiple' | 'range';
export type Mode = Shape | 'custom';

/** The selection as `Date`s, in the shape of the mode. */
export type Selected = Date | Date[] | DateRange | undefined;
export type SelectedInput =
  AnyDayInput | readonly AnyDayInput[] | DateRange<AnyDayInput> | null | undefined;

export interface Selection {
  shape: Shape;
  /** Sorted, except in a range: there they are the start and, unless it is open, the end. */
  days: readonly Day[];
  /** The time of each day, as far as it has one. Only a control that takes times has the list. */
  times?: readonly (TimeOfDay | undefined)[] | undefined;
}

export const NOTHING: Selection = { shape: 'single', days: [] };

export const isOpenRange = ({ shape, days }: Selection): boolean =>
  shape === 'range' && days.length === 1;

/** Whether nothing is half chosen: a range has its end, and each day has its time if it needs one. */
export const isComplete = (selection: Selection): boolean =>
  !isOpenRange(selection) && !selection.times?.includes(undefined);

export const datesOf = ({ days, times }: Selection): DateValue[] =>
  days.map((day, index) => (times ? { day, time: times[index] } : { day }));

export const selectionFrom = (shape: Shape, dates: readonly DateValue[]): Selection => ({
  shape,
  days: dates.map(({ day }) => day),
  ...(dates.some(({ time }) => time) && { times: dates.map(({ time }) => time) }),
});

/** From the first day selected to the last. With none selected, no day lies within it. */
export const extentOf = ({ days }: Selection): Span =>
  spanBetween(days[0] ?? NaN, days.at(-1) ?? NaN);

/** The items of a list of days. A timestamp may have a space before its time. */
export const splitDays = (text: string): string[] => splitItems(text.replace(/ (?=\d\d:)/g, 'T'));

export type SelectionContext = TimeContext & HasPeriods;

/** Reads a day input, or ISO text for one period of the unit, as a day of that period. */
export function readItem(input: unknown, context: SelectionContext, warn: Warn): Day | undefined {
  const unit = unitOfText(input);
  if (!unit) return readDay(input, context, warn);
  const isOwn = unit === context.periods?.unit;
  const period = isOwn ? fromIsoPeriod(input, context.periods) : undefined;
  if (period) return period.from;
  warn(input, isOwn ? `is no ${unit} that exists` : `${NOT_A_DAY}. A ${unit} needs unit="${unit}"`);
}

/** Like `readItem`, but where the control takes times, the date keeps its time. */
export function readDate(
  input: unknown,
  context: SelectionContext,
  warn: Warn,
): DateValue | undefined {
  if (context.timing) return readDateTime(input, context, context.timing, warn);
  const day = readItem(input, context, warn);
  return day === undefined ? day : { day };
}

/** The slash in the name of a time zone, as in `[Europe/Berlin]`, does not divide a range. */
const TIMED_ENDS = /\/(?![\w/+-]*\])/;

/** Reads a `value` string or a `selected` object, in whichever shape it comes. */
export function readSelection(input: unknown, context: SelectionContext, warn: Warn): Selection {
  const read = (item: unknown): DateValue[] => {
    const date = readDate(item, context, warn);
    return date ? [date] : [];
  };

  if (typeof input === 'string' && !(context.timing && parseTimestamp(input)?.time)) {
    const ends = input.split(context.timing ? TIMED_ENDS : '/');
    const items = splitDays(input);
    if (ends.length === 2 && input.trim() !== '/')
      input = { from: ends[0]?.trim(), to: ends[1]?.trim() };
    else input = items.length > 1 ? items : items[0];
  }
  if (Array.isArray(input)) {
    // `FormData`'s `getAll()` gives a list of one.
    if (context.timing && input.length === 1) return selectionFrom('multiple', read(input[0]));
    const days = input.flatMap((item) => readItem(item, context, warn) ?? []);
    return { shape: 'multiple', days: [...new Set(days)].sort(ascending) };
  }
  if (hasKey(input, 'from')) {
    const { from, to } = input as DateRange<unknown>;
    if (to && !from) warn(input, 'has no start. Use from/to');
    const start = read(from);
    return selectionFrom('range', start.length ? [...start, ...read(to)] : []);
  }
  return selectionFrom('single', read(input));
}

/** Whether `today` or the time zone can change what a selection's input means. */
export function dependsOnClock(input: unknown): boolean {
  const isGroup = Array.isArray(input) || hasKey(input, 'from');
  return (isGroup ? Object.values(input as object) : [input]).some((item: unknown) => {
    const date = unwrapDate(item);
    return date ? 'instant' in date : typeof item === 'string' || typeof item === 'number';
  });
}

/** Gives a selection the mode's shape. Of one with another shape, the first day is kept. */
export function fitToMode(selection: Selection, mode: Mode): Selection {
  const { shape, days, times } = selection;
  if (mode === 'custom' || mode === shape) return selection;
  return { shape: mode, days: days.slice(0, 1), ...(times && { times: times.slice(0, 1) }) };
}

/** Holds the times as a control with this timing does. Without a timing, only the days are left. */
export function fitToTiming(selection: Selection, timing: Timing | undefined): Selection {
  const { shape, days, times } = selection;
  if (!timing) return times ? { shape, days } : selection;
  const dates = datesOf(selection).map((date) => retimed(date, timing));
  return { ...selectionFrom(shape, dates), times: dates.map(({ time }) => time) };
}

/** Moves each day to the first day of its period, and a range's end to the last day of its period. */
export const fitToUnit = (selection: Selection, context: HasPeriods): Selection =>
  unitOf(context) === 'day' ? selection : withEdges(selection, context);

function withEdges(selection: Selection, context: HasPeriods): Selection {
  const { shape, days } = selection;
  const edges = days.map((day, index) =>
    (shape === 'range' && index ? endOf : startOf)(day, context),
  );
  return { shape, days: shape === 'multiple' ? [...new Set(edges)] : edges };
}

export const toValue = (
  selection: Selection,
  write: (date: DateValue) => string = toIsoDateTime,
): string =>
  datesOf(selection)
    .map(write)
    .join(selection.shape === 'range' ? '/' : ' ') + (isOpenRange(selection) ? '/' : '');

export function toSelected(selection: Selection): Selected {
  const { shape } = selection;
  const dates = datesOf(selection).map(({ day, time }) =>
    time ? new Date(time.instant) : toDate(day),
  );
  const [from, to] = dates;
  return from && { single: from, multiple: dates, range: { from, to } }[shape];
}
