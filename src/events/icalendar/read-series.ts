// Joins the VEVENTs of one UID into a series.
import { MS_PER_DAY } from '../../time/day.js';
import { HOUR, UTC, dayOfWall, timeOfDay, type Instant } from '../../time/zone.js';
import type { Report } from '../event-fields.js';
import { parseDuration } from '../recurrence/duration.js';
import { moveRecurrence, withOccurrences } from '../recurrence/move-recurrence.js';
import { RecurrenceSet, type Override, type Recurrence } from '../recurrence/recurrence.js';
import { parseRule, ruleText, withoutTimes, type Rule } from '../recurrence/rule.js';
import { recurrenceBefore, recurrenceFrom } from '../recurrence/split-recurrence.js';
import { parameterOf, propertiesOf, valueOf, type Component, type Property } from './components.js';
import {
  durationUntil,
  isCancelled,
  readEvent,
  timesOf,
  type FileEvent,
  type FileTime,
  type TimeReader,
} from './read-event.js';
import type { NamedZone } from './read-zones.js';

/** A series, or the part of one that begins at a `RANGE=THISANDFUTURE`. */
export interface SeriesPart {
  fields: Record<string, string>;
  recurrence: Recurrence;
  zone: NamedZone | undefined;
  /** The occurrence at which it parts from the series before it. */
  from?: Instant;
}

/** An override may have a zone where its series has none, as a series of whole days never has. */
export interface FileOverride extends Override {
  zone?: NamedZone | undefined;
}

/** What reading a series needs. `report` hears of faults that leave the rest of it usable. */
export interface SeriesContext {
  readTime: TimeReader;
  report: Report;
}

const MAX_RANGES = 200;
const MAX_EXCEPTIONS = 200_000;

export const sequenceOf = (component: Component): number =>
  Number(valueOf(component, 'SEQUENCE')) || 0;

/** Puts the older revisions of an event first. Of two that tie, the later in the file wins. */
export const byRevision = (a: Component, b: Component): number => {
  const [first, second] = [valueOf(a, 'LAST-MODIFIED'), valueOf(b, 'LAST-MODIFIED')];
  return sequenceOf(a) - sequenceOf(b) || Number(first > second) - Number(first < second);
};

function rulesOf({ component, start }: FileEvent, name: string): Rule[] | string {
  const rules = new Map<string, Rule>();
  for (const { value } of propertiesOf(component, name)) {
    const rule = parseRule(value);
    if (typeof rule === 'string') return `has an ${name} that cannot be read: ${rule}`;
    rules.set(ruleText(rule), start.isDate ? withoutTimes(rule) : rule);
  }
  return [...rules.values()];
}

/** Each time that the properties of a name list, with the text after its slash if it is a period. */
function datesOf(master: FileEvent, name: string, { readTime, report }: SeriesContext) {
  return propertiesOf(master.component, name).flatMap((property) =>
    property.value.split(/[,;]/).flatMap((text) => {
      const [first = '', rest] = text.split('/');
      const time = readTime(property, first, master.start.zone);
      if (!time && text.trim()) report(`has an unreadable ${name}, which is ignored`);
      return time ? { time, rest, property } : [];
    }),
  );
}

/** The id that a time would have in a series. A date takes the series' time of day. */
function idOf({ wall, isDate, zone: own }: FileTime, { allDay, start, zone }: Recurrence): Instant {
  if (allDay) return dayOfWall(wall) * MS_PER_DAY;
  return isDate ? zone.instantOf(wall + timeOfDay(start)) : (own?.zone ?? zone).instantOf(wall);
}

function idsOnDayOf(id: Instant, { zone }: Recurrence, set: RecurrenceSet): Instant[] {
  const day = zone.dayOf(id);
  return set.between(zone.startOf(day), zone.startOf(day + 1) - 1, MAX_EXCEPTIONS) ?? [];
}

/** Exchange names a whole day by its local midnight in UTC, which may be on the day before. */
function namedId(time: FileTime, recurrence: Recurrence, set: RecurrenceSet): Instant {
  const id = idOf(time, recurrence);
  const isEve = recurrence.allDay && time.zone?.zone === UTC && timeOfDay(time.wall) > 10 * HOUR;
  const isLate = timeOfDay(time.wall) > 18 * HOUR;
  return isEve && set.has(id + MS_PER_DAY) && (isLate || !set.has(id)) ? id + MS_PER_DAY : id;
}

function readDates(master: FileEvent, context: SeriesContext): Recurrence | string {
  const [rules, exrules] = [rulesOf(master, 'RRULE'), rulesOf(master, 'EXRULE')];
  if (typeof rules === 'string') return rules;
  if (typeof exrules === 'string') return exrules;
  const { start, duration, fields } = master;
  const overrides = new Map<Instant, FileOverride>();
  const rdates: Instant[] = [];
  const exdates: Instant[] = [];
  const recurrence: Recurrence = {
    zone: start.zone?.zone ?? UTC,
    allDay: start.isDate,
    start: start.wall,
    includesStart: true,
    duration,
    rules,
    exrules,
    rdates,
    exdates,
    overrides,
  };
  for (const { time, rest, property } of datesOf(master, 'RDATE', context)) {
    rdates.push(idOf(time, recurrence));
    const end = rest ? context.readTime(property, rest, time.zone) : undefined;
    const length = end ? durationUntil(time, end) : parseDuration(rest ?? '');
    if (length && !time.isDate)
      overrides.set(idOf(time, recurrence), {
        fields,
        times: timesOf({ start: time, duration: length }),
        zone: time.zone,
      });
  }
  const set = new RecurrenceSet(recurrence);
  const { problem } = set;
  if (problem) return problem;
  for (const { time } of datesOf(master, 'EXDATE', context)) {
    const id = namedId(time, recurrence, set);
    for (const each of time.isDate && !start.isDate ? idsOnDayOf(id, recurrence, set) : [id])
      exdates.push(each);
    if (exdates.length > MAX_EXCEPTIONS) return 'has more than 200,000 exceptions';
  }
  return recurrence;
}

/** The newest override of each occurrence, in the order of their ids. */
function matchOverrides(
  components: readonly Component[],
  master: FileEvent,
  recurrence: Recurrence,
  { readTime, report }: SeriesContext,
): [Instant, Component][] {
  const set = new RecurrenceSet({ ...recurrence, exdates: [] });
  const named = components.toSorted(byRevision).flatMap((component) => {
    const [property] = propertiesOf(component, 'RECURRENCE-ID') as [Property];
    const time = readTime(property, property.value, master.start.zone);
    if (!time) report('has an unreadable RECURRENCE-ID, so one change to it is left out');
    return time ? { id: namedId(time, recurrence, set), component } : [];
  });
  const matched = new Map(named.map(({ id, component }) => [id, component]));
  for (const [id, component] of [...matched]) {
    if (set.has(id)) continue;
    // After a series is moved to another time of day, some calendars keep the old ids.
    const [only, other] = idsOnDayOf(id, recurrence, set);
    if (only === undefined || other !== undefined || matched.has(only)) continue;
    matched.delete(id);
    matched.set(only, component);
  }
  return [...matched].sort(([a], [b]) => a - b);
}

function isRange(component: Component): boolean {
  const [property] = propertiesOf(component, 'RECURRENCE-ID') as [Property];
  return parameterOf(property, 'RANGE')?.toUpperCase() === 'THISANDFUTURE';
}

/** Moves a part as its first occurrence was moved. Its single overrides keep their own times. */
function movePart(
  recurrence: Recurrence,
  id: Instant,
  event: FileEvent,
  master: FileEvent,
): Recurrence {
  const zone = (master.start.zone ?? event.start.zone)?.zone ?? UTC;
  const { start, allDay } = timesOf(event);
  const wall = allDay || event.start.zone?.zone === zone ? event.start.wall : zone.wallOf(start);
  const moved = moveRecurrence(recurrence, id, { wall, allDay, zone });
  const overrides = new Map(
    [...recurrence.overrides].map(([each, own]) => [moved.newIdOf(each), own]),
  );
  const result = { ...moved.recurrence, duration: event.duration, overrides };
  return withOccurrences(result, [moved.newIdOf(id)]);
}

/** An occurrence in a range is `undefined` if it and the following ones are cancelled. */
function splitAtRanges(
  whole: Recurrence,
  master: FileEvent,
  ranges: readonly [Instant, FileEvent | undefined][],
): SeriesPart[] {
  return [[undefined, master] as const, ...ranges].flatMap(([from, event], index): SeriesPart[] => {
    const end = ranges[index]?.[0];
    const rest = from === undefined ? whole : recurrenceFrom(whole, from);
    const part = end === undefined ? rest : recurrenceBefore(rest, end, !!master.start.zone);
    if (!event || !part) return [];
    const recurrence = from === undefined ? part : movePart(part, from, event, master);
    return [
      { fields: event.fields, recurrence, zone: master.start.zone ?? event.start.zone, from },
    ];
  });
}

/** Reads a series with its overrides, or gives what is wrong with it. */
export function readSeriesParts(
  master: FileEvent,
  components: readonly Component[],
  context: SeriesContext,
): SeriesPart[] | string {
  const dates = readDates(master, context);
  if (typeof dates === 'string') return dates;
  if (!components.length)
    return [{ fields: master.fields, recurrence: dates, zone: master.start.zone }];

  const exdates = new Set(dates.exdates);
  const overrides = new Map<Instant, FileOverride>(dates.overrides);
  const ranges: [Instant, FileEvent | undefined][] = [];
  const shown: Instant[] = [];
  for (const [id, component] of matchOverrides(components, master, dates, context)) {
    // Some exporters exclude each occurrence that they override. A newer series has deleted it.
    if (exdates.has(id) && sequenceOf(component) < sequenceOf(master.component)) continue;
    if (isCancelled(component)) {
      if (isRange(component)) ranges.push([id, undefined]);
      else exdates.add(id);
      continue;
    }
    const start = { ...master.start, wall: dates.zone.wallOf(id) };
    const original = { start, duration: master.duration };
    const event = readEvent(component, context.readTime, context.report, original);
    if (typeof event === 'string') context.report(`has a changed occurrence that ${event}`);
    else if (isRange(component)) ranges.push([id, event]);
    else overrides.set(id, { fields: event.fields, times: timesOf(event), zone: event.start.zone });
    if (typeof event !== 'string') shown.push(id);
  }
  if (ranges.length > MAX_RANGES) return `has more than ${MAX_RANGES} changes with a RANGE`;
  const whole = withOccurrences({ ...dates, exdates: [...exdates], overrides }, shown);
  return splitAtRanges(whole, master, ranges);
}
