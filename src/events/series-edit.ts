// Turns a user's edit of one occurrence into the series that the app stores.
import { MS_PER_DAY } from '../time/day.js';
import { concerns, type EditRules } from './edit-rules.js';
import { edited } from './edit.js';
import { fieldsOf } from './event-fields.js';
import {
  storedEventOf,
  storedKeyOf,
  type EventInstance,
  type PlaceInSeries,
} from './event-instance.js';
import type { EventList } from './event-list.js';
import type { EventRefusalError, ScheduleEvent } from './event.js';
import { takesClosedTime } from './hours.js';
import { IntervalIndex } from './interval-index.js';
import { detailOf, isSamePlace, type Interval, type Placement } from './placement.js';
import { changeInSeries } from './recurrence/edit-series.js';
import { readSeries } from './recurrence/series.js';
import type { EditScope, SeriesEdit } from './recurrence/types.js';

/** A series may have no end, so it is checked for a year each way, four weeks at a time. */
const CHECKED_STEP = 28 * MS_PER_DAY;
const CHECKED_STEPS = 13;

/** The fields of an occurrence that differ in a new place. */
function changesOf(instance: EventInstance, placement: Placement, rules: EditRules): object {
  const { groups, zone } = rules;
  const regrouped = edited(instance, { ...instance, group: placement.group }, groups, rules);
  const isChanged = ([name, value]: [string, unknown]) => value !== fieldsOf(instance.raw)[name];
  const changes = Object.fromEntries(Object.entries(regrouped).filter(isChanged));
  if (isSamePlace({ ...placement, group: instance.group }, instance)) return changes;
  // These times have an offset. Without one, they would be read in the zone of the series.
  const { start, end, allDay } = detailOf(placement, groups, zone);
  return { ...changes, start, end, ...(allDay !== instance.allDay && { allDay }) };
}

export const changedSeries = (
  instance: EventInstance,
  { series, recurrenceId }: PlaceInSeries,
  placement: Placement,
  scope: EditScope,
  rules: EditRules,
): SeriesEdit<ScheduleEvent> =>
  changeInSeries(series, recurrenceId, changesOf(instance, placement, rules), scope, rules);

/** Lists where the occurrences of some series lie. */
function placesOf(
  events: readonly (ScheduleEvent | undefined)[],
  { source }: EventInstance,
  rules: EditRules,
): (range: Interval) => Placement[] {
  const all = events.map((event) => event && readSeries(event, rules));
  return (range) =>
    all.flatMap((series) => {
      const items = typeof series === 'object' ? series.within(range) : [];
      if (typeof items === 'string') return [];
      return items.map(({ placement }) => ({
        ...placement,
        group: placement.group || source.group,
      }));
    });
}

/** The first of the new places that overlaps an event which none of the old places did. */
function newOverlap(before: Placement[], after: Placement[], others: EventInstance[]) {
  const index = new IntervalIndex<EventInstance>();
  for (const other of others) index.add(other);
  const inTheWay = (place: Placement): EventInstance[] =>
    index.within(place).filter((other) => concerns(other, place.group));
  const known = new Set(before.flatMap(inTheWay));
  return after.find((place) => inTheWay(place).some((other) => !known.has(other)));
}

/** The first of the new places that takes closed time, unless the old places did too. */
function newlyClosed(before: Placement[], after: Placement[], rules: EditRules) {
  const isClosed = (place: Placement): boolean => takesClosedTime(place, undefined, rules);
  return before.some(isClosed) ? undefined : after.find(isClosed);
}

/** An occurrence that `prevent-overlap` or `prevent-closed` refuses after an edit of its series. */
export function refusedOccurrence(
  instance: EventInstance,
  { event, added }: SeriesEdit<ScheduleEvent>,
  events: EventList,
  rules: EditRules,
): { error: EventRefusalError; placement: Placement } | undefined {
  const { preventClosed, preventOverlap } = rules;
  if (!preventClosed && !preventOverlap) return;
  const oldPlaces = placesOf([storedEventOf(instance)], instance, rules);
  const newPlaces = placesOf([event, added], instance, rules);
  const isOther = (other: EventInstance): boolean => storedKeyOf(other) !== storedKeyOf(instance);
  for (let count = 0; count < 2 * CHECKED_STEPS; count++) {
    // The future comes first, since that is what the user will want to hear of.
    const step = count < CHECKED_STEPS ? count : CHECKED_STEPS - 1 - count;
    const start = instance.start + step * CHECKED_STEP;
    const range = { start, end: start + CHECKED_STEP };
    const [before, after] = [oldPlaces(range), newPlaces(range)];
    const closed = preventClosed && newlyClosed(before, after, rules);
    if (closed) return { error: 'closed', placement: closed };
    const taken = preventOverlap && newOverlap(before, after, events.within(range).filter(isOther));
    if (taken) return { error: 'overlapping', placement: taken };
  }
}
