import { MS_PER_DAY } from '../../time/day.js';
import type { Instant } from '../../time/zone.js';
import type { TimeContext } from '../all-day.js';
import { copyEvent } from '../copy-event.js';
import { endInputOf } from '../event-times.js';
import { fieldsOf, groupOf, type Report } from '../event-fields.js';
import type { ScheduleEvent } from '../event.js';
import { byTime, overlaps, type Interval, type Placement } from '../placement.js';
import { totalOf } from './duration.js';
import {
  ALL_DAY_FIELDS,
  omit,
  placeTimes,
  rangeOfTimes,
  timeNamesOf,
  timeTextOf,
  titleFieldOf,
} from './occurrence-times.js';
import { idsNamedBy, readRecurrence, type SeriesReading } from './read-recurrence.js';
import { RecurrenceSet, originalTimes, type EventTimes, type Fields } from './recurrence.js';
import { listOf } from './rule-input.js';
import type { Occurrence } from './types.js';
import { WEEKDAY_FIELDS, isWeekdayForm } from './weekday-form.js';

const SET_FIELDS = ['rrule', 'exrule', 'rdate', 'exdate', 'overrides'];

/** The fields that say when an event repeats. */
export const RULE_FIELDS: readonly string[] = [...SET_FIELDS, ...WEEKDAY_FIELDS];

/** How many occurrences one series may have in view. */
export const MAX_IN_VIEW = 10_000;

/** How many occurrences a series keeps, so that it gives the same objects when it is asked again. */
const ITEMS_KEPT = 500;

export interface SeriesItem {
  /** Its original start: RFC 3339 in the series' zone, or a date for whole days. */
  recurrenceId: string;
  placement: Placement;
  event: Occurrence<ScheduleEvent>;
}

export function isSeries(event: ScheduleEvent): boolean {
  const { rrule, rdate } = fieldsOf(event);
  return listOf(rrule).length > 0 || listOf(rdate).length > 0 || isWeekdayForm(event);
}

/** A series that has been read. It works out only the occurrences that it is asked for. */
export class Series {
  readonly reading: SeriesReading;
  readonly set: RecurrenceSet;
  readonly #context: TimeContext;
  /** The occurrences that an override has moved. They may be anywhere. */
  readonly #moved = new Map<Instant, Interval>();
  readonly #items = new Map<Instant, SeriesItem>();
  #template: ScheduleEvent | undefined;

  constructor(reading: SeriesReading, context: TimeContext) {
    this.reading = reading;
    this.#context = context;
    this.set = new RecurrenceSet(reading.recurrence);
    for (const [id, { times }] of reading.recurrence.overrides)
      if (times && this.set.has(id)) this.#moved.set(id, placeTimes(times, '', context.zone));
  }

  /** The occurrences that touch a range, in time order, or a problem if there are too many. */
  within(range: Interval, limit = MAX_IN_VIEW): SeriesItem[] | string {
    const { allDay, duration } = this.reading.recurrence;
    const { zone } = this.#context;
    // A length on the wall clock grows where the clocks go back.
    const reach = totalOf(duration) + (duration.nominal && !allDay ? MS_PER_DAY : 0);
    const ids = allDay
      ? this.set.between(zone.wallOf(range.start) - reach, zone.wallOf(range.end), limit)
      : this.set.between(range.start - reach, Math.max(range.start, range.end - 1), limit);
    if (!ids) return `has more than ${limit.toLocaleString('en')} occurrences in the range`;
    const items = [];
    for (const id of ids) {
      const item = this.#moved.has(id) ? undefined : this.itemAt(id);
      if (item && overlaps(item.placement, range)) items.push(item);
    }
    for (const [id, place] of this.#moved) if (overlaps(place, range)) items.push(this.itemAt(id));
    return this.#moved.size ? items.sort((a, b) => byTime(a.placement, b.placement)) : items;
  }

  /** The id of the occurrence with this original start, which may be any time input. */
  idOf(recurrenceId: unknown): Instant | undefined {
    const { recurrence, context } = this.reading;
    return idsNamedBy(recurrenceId, recurrence, this.set, context)?.find((id) => this.set.has(id));
  }

  itemOf(recurrenceId: unknown): SeriesItem | undefined {
    const id = this.idOf(recurrenceId);
    return id === undefined ? undefined : this.itemAt(id);
  }

  /** The occurrence whose start is nearest to an instant. */
  nearest(instant: Instant): SeriesItem | undefined {
    const [next, previous] = [this.set.next(instant), this.set.previous(instant)];
    const distance = ({ placement }: SeriesItem): number => Math.abs(placement.start - instant);
    return [next, previous, ...this.#moved.keys()]
      .flatMap((id) => (id === undefined ? [] : this.itemAt(id)))
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  timesAt(id: Instant): EventTimes {
    const { recurrence } = this.reading;
    return recurrence.overrides.get(id)?.times ?? originalTimes(id, recurrence);
  }

  itemAt(id: Instant): SeriesItem {
    const item = this.#items.get(id) ?? this.#makeItem(id);
    if (this.#items.size >= ITEMS_KEPT) this.#items.clear();
    this.#items.set(id, item);
    return item;
  }

  #makeItem(id: Instant): SeriesItem {
    const { event: series, recurrence } = this.reading;
    const { zone } = this.#context;
    const times = this.timesAt(id);
    const recurrenceId = timeTextOf(id, recurrence.allDay, recurrence.zone);
    const override = recurrence.overrides.get(id);
    const fields: Fields = override ? omit(override.fields, [...SET_FIELDS, 'id']) : {};
    if (times.allDay !== recurrence.allDay)
      for (const name of ALL_DAY_FIELDS) if (name in series) fields[name] = times.allDay;
    Object.assign(fields, rangeOfTimes(times, zone), { recurrenceId, series });
    this.#template ??= copyEvent(series, titleFieldOf(series), this.#namesOfSeries());
    const event = copyEvent(this.#template, fields) as SeriesItem['event'];
    return { recurrenceId, placement: placeTimes(times, groupOf(event), zone), event };
  }

  /** The fields that describe the whole series, and that an occurrence does not have. */
  #namesOfSeries(): string[] {
    const { event, context } = this.reading;
    return [
      ...(isWeekdayForm(event) ? RULE_FIELDS : SET_FIELDS),
      ...timeNamesOf(event).filter((name) => name !== 'start' && name !== 'end'),
      ...(endInputOf(event, context) === undefined ? ['duration'] : []),
      'timeZoneDefinition',
      'fromICalendar',
    ];
  }
}

/** Reads a series, or gives what is wrong with it. `report` hears of faults that it survives. */
export function readSeries(
  event: ScheduleEvent,
  context: TimeContext,
  report: Report = () => undefined,
): Series | string {
  const reading = readRecurrence(event, context, report);
  return typeof reading === 'string' ? reading : new Series(reading, context);
}
