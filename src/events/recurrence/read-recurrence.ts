// Reads the fields of a series, in any of its forms, as a `Recurrence`.
import { MS_PER_DAY } from '../../time/day.js';
import { adviceOnTime, readTime, writtenTimeOf } from '../../time/time-input.js';
import { unwrapTimeObject } from '../../time/time-wrappers.js';
import { zoneNamed } from '../../time/zone-names.js';
import { UTC, dayOfWall, timeOfDay, type Instant, type Wall, type Zone } from '../../time/zone.js';
import { readWholeDay, type TimeContext } from '../all-day.js';
import { allDayOf, fieldsOf, isBlank, type Report } from '../event-fields.js';
import { endInputOf, readPlacement, timeFieldsOf } from '../event-times.js';
import type { ScheduleEvent } from '../event.js';
import { textOf } from '../groups.js';
import { definedZone } from './defined-zone.js';
import { readDuration, totalOf, type Duration } from './duration.js';
import { changedTimes, timesOfPlacement, withoutTimeFields } from './occurrence-times.js';
import {
  RecurrenceSet,
  originalTimes,
  type Fields,
  type Override,
  type Recurrence,
} from './recurrence.js';
import { listOf, readRuleInput, type RuleInput } from './rule-input.js';
import { withoutTimes, type Rule } from './rule.js';
import { isWeekdayForm, readWeekdayForm } from './weekday-form.js';

/** A series as it was read, with what is needed to write it back in the same form. */
export interface SeriesReading {
  event: ScheduleEvent;
  recurrence: Recurrence;
  input: RuleInput;
  /** The context in which its wall times are read. */
  context: TimeContext;
  /** The name of its own zone. It is `undefined` if the series follows the element's. */
  zoneName: string | undefined;
  /** The key and the object that the app gave for each override. */
  givenOverrides: ReadonlyMap<Override, [string, unknown]>;
}

type Timing = Pick<Recurrence, 'start' | 'allDay' | 'duration'>;

/** How many occurrences the dates in `exdate` may stand for. */
const MAX_EXCEPTIONS = 200_000;

export const startInputOf = (event: ScheduleEvent): unknown =>
  fieldsOf(event)[timeFieldsOf(event).start];

function zoneNameOf(event: ScheduleEvent, { dtstart, tzid }: RuleInput): string | undefined {
  const start = dtstart ?? startInputOf(event);
  const suffix = writtenTimeOf(start)?.stamp.suffix;
  const named =
    unwrapTimeObject(start)?.zoneName ?? /[a-z]+\/[\w/+-]+/i.exec(suffix?.text ?? '')?.[0];
  // As in RFC 5545 and FullCalendar, a rule whose own start is in UTC repeats in UTC.
  const fixed = dtstart && suffix?.offset !== undefined ? suffix.offsetText || 'UTC' : undefined;
  return textOf(fieldsOf(event).timeZone).trim() || (tzid ?? named ?? fixed);
}

/** A start in an hour that the clocks skip keeps its written time for the other days. */
function wallOfStart(input: unknown, instant: Instant, zone: Zone): Wall {
  const stamp = writtenTimeOf(input)?.stamp;
  const isOnClock = stamp?.suffix.offset === undefined;
  return stamp && isOnClock && zone.instantOf(stamp.wall) === instant
    ? stamp.wall
    : zone.wallOf(instant);
}

function timingOf(event: ScheduleEvent, context: TimeContext, report: Report): Timing | string {
  const placement = readPlacement(event, context, report);
  if (typeof placement === 'string') return placement;
  const { start, end, allDay } = timesOfPlacement(placement);
  if (allDay) return { start, allDay, duration: { nominal: end - start, exact: 0 } };
  const { zone } = context;
  const wall = wallOfStart(startInputOf(event), start, zone);
  const endInput = zone.skips(wall) ? endInputOf(event, context) : undefined;
  const endTime = readTime(endInput, zone);
  const exact = endTime ? wallOfStart(endInput, endTime.instant, zone) - wall : end - start;
  return { start: wall, allDay, duration: { nominal: 0, exact } };
}

export const inWholeDays = (duration: Duration): Duration => ({
  nominal: Math.max(1, Math.ceil(totalOf(duration) / MS_PER_DAY)) * MS_PER_DAY,
  exact: 0,
});

function readTiming(event: ScheduleEvent, input: RuleInput, context: TimeContext, report: Report) {
  const hasOwnStart = isBlank(input.dtstart);
  const source = hasOwnStart ? event : { start: input.dtstart, allDay: allDayOf(event) };
  const timing = timingOf(source as ScheduleEvent, context, report);
  if (typeof timing === 'string') return timing;
  const given = fieldsOf(event).duration;
  if (endInputOf(event, context) !== undefined) {
    const own = hasOwnStart ? timing : timingOf(event, context, report);
    if (typeof own === 'object') timing.duration = own.duration;
  } else if (!isBlank(given)) {
    const duration = readDuration(given);
    if (duration) timing.duration = duration;
    else report('has no readable duration, and is shown without one. Use 01:30 or PT1H30M');
  }
  return timing.allDay ? { ...timing, duration: inWholeDays(timing.duration) } : timing;
}

/** The ids that a time input names. A date names every occurrence of a timed series on that day. */
export function idsNamedBy(
  input: unknown,
  { allDay }: Recurrence,
  set: RecurrenceSet,
  context: TimeContext,
): Instant[] | undefined {
  const { zone } = context;
  const time = allDay ? undefined : readTime(input, zone);
  if (time && !time.isDay) return [time.instant];
  const day = allDay ? readWholeDay(input, context)?.day : time && zone.dayOf(time.instant);
  if (day === undefined) return;
  if (allDay) return [day * MS_PER_DAY];
  return set.between(zone.startOf(day), zone.startOf(day + 1) - 1, MAX_EXCEPTIONS);
}

/** A database column may hold the list as one text. */
export const datesOf = (input: unknown): readonly unknown[] =>
  typeof input === 'string' && /^\d/.test(input) ? input.split(',') : listOf(input);

function readRdates(inputs: unknown[], timing: Timing, context: TimeContext, report: Report) {
  const { zone } = context;
  return inputs.flatMap((input) => {
    const time = readTime(input, zone);
    if (!time) report(`has an unreadable rdate, which is ignored. ${adviceOnTime(input)}`);
    if (!time || (!time.isDay && !timing.allDay)) return time?.instant ?? [];
    const wall = (readWholeDay(input, context)?.day ?? dayOfWall(time.instant)) * MS_PER_DAY;
    return timing.allDay ? wall : zone.instantOf(wall + timeOfDay(timing.start));
  });
}

function readOverrides(
  input: unknown,
  recurrence: Recurrence,
  set: RecurrenceSet,
  context: TimeContext,
  report: Report,
) {
  const overrides = new Map<Instant, Override>();
  const given = new Map<Override, [string, unknown]>();
  if (!isBlank(input) && typeof input !== 'object') report('has overrides that are not an object');
  for (const [key, value] of typeof input === 'object' ? Object.entries(input ?? {}) : []) {
    const [id] = idsNamedBy(key, recurrence, set, context) ?? [];
    const name = `has an override for ${key.slice(0, 40)}`;
    if (id === undefined || !set.has(id)) report(`${name}, which is not one of its occurrences`);
    if (id === undefined || typeof value !== 'object' || !value) continue;
    const reportOwn: Report = (problem) => report(`${name} that ${problem}`);
    const times = changedTimes(value as Fields, originalTimes(id, recurrence), context, reportOwn);
    if (typeof times === 'string') reportOwn(times);
    const override = {
      fields: withoutTimeFields(value as Fields),
      times: typeof times === 'string' ? undefined : times,
    };
    overrides.set(id, override);
    given.set(override, [key, value]);
  }
  return { overrides, given };
}

/** Reads a series, or gives what is wrong with it. `report` hears of faults that it survives. */
export function readRecurrence(
  event: ScheduleEvent,
  outer: TimeContext,
  report: Report,
): SeriesReading | string {
  const fields = fieldsOf(event);
  const [input, excluded] = [readRuleInput(fields.rrule), readRuleInput(fields.exrule)];
  if (typeof input === 'string') return `has an rrule that cannot be read: ${input}`;
  if (typeof excluded === 'string') return `has an exrule that cannot be read: ${excluded}`;

  const zoneName = zoneNameOf(event, input);
  const defined = fields.timeZoneDefinition ? definedZone(fields.timeZoneDefinition) : undefined;
  const zone = zoneName ? (defined ?? zoneNamed(zoneName)) : outer.zone;
  if (!zone) return `has the unknown time zone ${zoneName?.slice(0, 60)}. Use an IANA name`;
  const context = { today: outer.today, timeZone: outer.timeZone, zone };

  const timing = isWeekdayForm(event)
    ? readWeekdayForm(event, zone)
    : readTiming(event, input, context, report);
  if (typeof timing === 'string') return timing;
  const { allDay } = timing;
  const fit = (rules: readonly Rule[]) => (allDay ? rules.map(withoutTimes) : rules);
  const base: Recurrence = {
    zone: allDay ? UTC : zone,
    includesStart: isBlank(input.dtstart) || !input.rules.length,
    rules: fit(input.rules),
    exrules: fit([...input.exrules, ...excluded.rules]),
    rdates: readRdates([...datesOf(fields.rdate), ...input.rdates], timing, context, report),
    exdates: [],
    overrides: new Map(),
    ...timing,
  };
  const set = new RecurrenceSet(base);
  const { problem } = set;
  if (problem) return problem;

  const exdates: Instant[] = [];
  for (const date of [...datesOf(fields.exdate), ...input.exdates]) {
    const ids = idsNamedBy(date, base, set, context);
    if (!ids) report(`has an unreadable exdate, which is ignored. ${adviceOnTime(date)}`);
    for (const id of ids ?? []) exdates.push(id);
    if (exdates.length > MAX_EXCEPTIONS) return 'has more than 200,000 exceptions';
  }
  const { overrides, given } = readOverrides(fields.overrides, base, set, context, report);
  const recurrence = { ...base, exdates, overrides };
  return { event, recurrence, input, context, zoneName, givenOverrides: given };
}
