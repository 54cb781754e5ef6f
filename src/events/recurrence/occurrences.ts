import type { AnyDayInput } from '../../time/day-input.js';
import { toIso, type Day, type Span } from '../../time/day.js';
import { adviceOnTime, readTime, type TimeInput } from '../../time/time-input.js';
import { readWholeDay, type TimeContext } from '../all-day.js';
import { copyEvent } from '../copy-event.js';
import type { Report } from '../event-fields.js';
import { readPlacement } from '../event-times.js';
import type { ScheduleEvent } from '../event.js';
import { byTime, overlaps, type Interval, type Placement } from '../placement.js';
import { rangeOfTimes, timeNamesOf, timesOfPlacement, titleFieldOf } from './occurrence-times.js';
import { contextOf, nameOfEvent, warnerOf } from './options.js';
import { isSeries, readSeries, type SeriesItem } from './series.js';
import type { EventOptions, Occurrence } from './types.js';

export interface OccurrenceOptions extends EventOptions {
  /** The start of the range. */
  start: TimeInput;
  /** The end of the range, which is excluded. */
  end: TimeInput;
}

export interface BookedDaysOptions extends EventOptions {
  /** The first day to look at. The default is today. */
  from?: AnyDayInput | null | undefined;
  /** The last day to look at. The default is five years after `from`. */
  to?: AnyDayInput | null | undefined;
}

/** A server may ask for far more time than an element shows, so these limits are higher. */
const MAX_OF_SERIES = 100_000;
const MAX_IN_ALL = 1_000_000;

type Item = Omit<SeriesItem, 'recurrenceId'>;

/** Calls `read` for each event, and gives one warning for each that it finds fault with. */
export function forEachEvent(
  events: Iterable<unknown>,
  options: EventOptions | undefined,
  read: (event: ScheduleEvent, report: Report) => string | undefined,
): void {
  const warn = warnerOf(options);
  for (const event of events) {
    if (typeof event !== 'object' || !event) {
      warn(`${String(event).slice(0, 80)} is not an event`);
      continue;
    }
    let fault: string | undefined;
    const problem = read(event, (text) => (fault ??= text)) ?? fault;
    if (problem) warn(`${nameOfEvent(event)} ${problem}`);
  }
}

function plainItem(event: ScheduleEvent, placement: Placement, { zone }: TimeContext): Item {
  const range = rangeOfTimes(timesOfPlacement(placement), zone);
  const others = timeNamesOf(event).filter((name) => !(name in range));
  return {
    placement,
    event: copyEvent(event, { ...titleFieldOf(event), ...range }, others) as Item['event'],
  };
}

function itemsWithin(
  events: Iterable<unknown>,
  range: Interval,
  context: TimeContext,
  options: EventOptions,
): Item[] {
  const items: Item[] = [];
  if (range.end < range.start) throw new RangeError('The range ends before it starts.');
  forEachEvent(events, options, (event, report) => {
    if (!isSeries(event)) {
      const placement = readPlacement(event, context, report);
      if (typeof placement === 'string') return placement;
      if (overlaps(placement, range)) items.push(plainItem(event, placement, context));
      return;
    }
    if (items.length > MAX_IN_ALL)
      return 'is left out, as the range has over 1,000,000 occurrences';
    const series = readSeries(event, context, report);
    const found = typeof series === 'string' ? series : series.within(range, MAX_OF_SERIES);
    if (typeof found === 'string') return found;
    for (const item of found) items.push(item);
  });
  return items.sort((a, b) => byTime(a.placement, b.placement));
}

function dayOf(input: unknown, name: string, context: TimeContext): Day {
  const reading = readWholeDay(input, context);
  if (!reading) throw new RangeError(`The option ${name} cannot be read. ${adviceOnTime(input)}.`);
  return reading.day;
}

/**
 * Gives every occurrence and every plain event that touches a range, in time order. Each is a copy
 * whose `start` and `end` are RFC 3339 times, or `YYYY-MM-DD` for whole days.
 *
 * @throws RangeError if the range or the time zone cannot be read.
 */
export function occurrences<Event extends ScheduleEvent>(
  events: Iterable<Event>,
  options: OccurrenceOptions,
): Occurrence<Event>[] {
  const context = contextOf(options);
  const instantOf = (name: 'start' | 'end'): number =>
    readTime(options[name], context.zone)?.instant ??
    context.zone.startOf(dayOf(options[name], name, context));
  const range = { start: instantOf('start'), end: instantOf('end') };
  return itemsWithin(events, range, context, options).map(
    ({ event }) => event as Occurrence<Event>,
  );
}

/**
 * Gives the days that the events cover, as a Matcher for a picker's `disabled` property. It is a list
 * of ranges that can be sent as JSON. The day on which a whole-day event ends is not covered.
 *
 * @throws RangeError if the range or the time zone cannot be read.
 */
export function bookedDays(
  events: Iterable<ScheduleEvent>,
  options: BookedDaysOptions = {},
): { from: string; to: string }[] {
  const context = contextOf(options);
  const first = dayOf(options.from ?? 'today', 'from', context);
  const last = options.to == null ? first + 1826 : dayOf(options.to, 'to', context);
  const range = { start: context.zone.startOf(first), end: context.zone.startOf(last + 1) };
  const spans: Span[] = [];
  for (const { placement } of itemsWithin(events, range, context, options)) {
    const [from, to] = [Math.max(placement.from, first), Math.min(placement.to, last)];
    const previous = spans.at(-1);
    if (previous && from <= previous.to + 1) previous.to = Math.max(previous.to, to);
    else if (from <= to) spans.push({ from, to });
  }
  return spans.map(({ from, to }) => ({ from: toIso(from), to: toIso(to) }));
}
