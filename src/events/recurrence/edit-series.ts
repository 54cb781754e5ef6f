import { writtenTimeOf, type TimeInput } from '../../time/time-input.js';
import { wallText } from '../../time/timestamp.js';
import { UTC } from '../../time/zone.js';
import type { TimeContext } from '../all-day.js';
import { copyEvent } from '../copy-event.js';
import { fieldsOf, isBlank } from '../event-fields.js';
import type { ScheduleEvent } from '../event.js';
import { textOf } from '../groups.js';
import { changeAll, changeOne } from './change-recurrence.js';
import {
  changedTimes,
  omit,
  rangeOfTimes,
  timeNamesOf,
  withoutTimeFields,
} from './occurrence-times.js';
import { contextOf, nameOfEvent } from './options.js';
import { startInputOf } from './read-recurrence.js';
import { RecurrenceSet, originalTimes, type Fields } from './recurrence.js';
import { RULE_FIELDS, isSeries, readSeries, type Series } from './series.js';
import { recurrenceBefore, recurrenceFrom } from './split-recurrence.js';
import type { EditScope, EventOptions, OccurrenceChanges, SeriesEdit } from './types.js';
import { WEEKDAY_FIELDS, isWeekdayForm } from './weekday-form.js';
import { writeRecurrence } from './write-recurrence.js';

export const SCOPES: readonly EditScope[] = ['this', 'following', 'all'];

type Edit = SeriesEdit<ScheduleEvent>;

function read(event: ScheduleEvent, context: TimeContext): Series {
  const series = isSeries(event) ? readSeries(event, context) : 'does not repeat';
  if (typeof series === 'string') throw new RangeError(`${nameOfEvent(event)} ${series}.`);
  return series;
}

function find(event: ScheduleEvent, recurrenceId: unknown, scope: EditScope, context: TimeContext) {
  if (!SCOPES.includes(scope)) throw new RangeError('The scope must be this, following or all.');
  const series = read(event, context);
  const id = series.idOf(recurrenceId);
  if (id === undefined)
    throw new RangeError(`${nameOfEvent(event)} has no occurrence at ${String(recurrenceId)}.`);
  return { series, id };
}

/** An editor may pass a whole occurrence. Then only what differs from the present one is a change. */
function ownChanges(changes: Fields, occurrence: Fields): Fields {
  const isWhole = 'recurrenceId' in changes;
  const entries = Object.entries(omit(changes, ['id', 'recurrenceId', 'series']));
  const isKept = ([name, value]: [string, unknown]): boolean =>
    !isWhole || name === 'start' || name === 'end' || value !== occurrence[name];
  return Object.fromEntries(entries.filter(isKept));
}

/** The random part keeps two splits of one series apart, even on different machines. */
const newIdFor = (event: ScheduleEvent): string =>
  `${textOf(event.id).replace(/_[a-z\d]{10}$/, '') || 'series'}_${Math.random().toString(36).slice(2, 12).padEnd(10, '0')}`;

/**
 * Gives a series new rule fields. `times` are those of the edited occurrence, which is all that
 * remains if the series no longer repeats.
 */
function withNewRule(old: ScheduleEvent, fields: Fields, times: Fields, context: TimeContext) {
  const before = read(old, context);
  const replaced = 'rrule' in fields && isWeekdayForm(old) ? WEEKDAY_FIELDS : [];
  let event = copyEvent(old, fields, replaced);
  if ('rrule' in fields && isBlank(fields.rrule) && !('rdate' in fields)) {
    const others = timeNamesOf(old).filter((name) => !(name in times));
    return copyEvent(event, times, [...others, 'rdate', 'exdate', 'exrule', 'overrides']);
  }
  if (!isSeries(event)) return copyEvent(event, times);
  // In FullCalendar's forms, the start was a part of the old rule.
  if (typeof readSeries(event, context) === 'string' && isBlank(startInputOf(old))) {
    const first = originalTimes(before.set.next(-Infinity) ?? 0, before.reading.recurrence);
    const { zoneName: timeZone, context: own } = before.reading;
    event = copyEvent(event, { ...rangeOfTimes(first, own.zone), ...(timeZone && { timeZone }) });
  }
  const { reading, set } = read(event, context);
  const overrides = new Map([...reading.recurrence.overrides].filter(([id]) => set.has(id)));
  return writeRecurrence({ ...reading.recurrence, overrides }, reading);
}

const partBefore = ({ reading }: Series, id: number): ScheduleEvent | undefined => {
  const isFloating = !reading.zoneName && !writtenTimeOf(startInputOf(reading.event))?.zone;
  const before = recurrenceBefore(reading.recurrence, id, !isFloating);
  return before && writeRecurrence(before, reading);
};

/** Applies `changes`, which are fields of one occurrence, to a scope. It throws a `RangeError`. */
export function changeInSeries(
  event: ScheduleEvent,
  recurrenceId: unknown,
  changes: object,
  scope: EditScope,
  context: TimeContext,
): Edit {
  const { series, id } = find(event, recurrenceId, scope, context);
  const { reading } = series;
  const own = ownChanges(changes, series.itemAt(id).event);
  const current = series.timesAt(id);
  let problem: string | undefined;
  const times = changedTimes(own, current, reading.context, (text) => (problem = text)) ?? current;
  if (typeof times === 'string' || problem)
    throw new RangeError(`The changed occurrence ${problem ?? (times as string)}.`);
  const fields = withoutTimeFields(own);

  if (scope === 'this') {
    const change = { times, fields: omit(fields, [...RULE_FIELDS, 'timeZone']) };
    const recurrence = changeOne(reading.recurrence, id, change, fieldsOf(event));
    return { event: writeRecurrence(recurrence, reading), added: undefined };
  }
  const before = scope === 'following' ? partBefore(series, id) : undefined;
  const part = before ? recurrenceFrom(reading.recurrence, id) : reading.recurrence;
  const recurrence = changeAll(part, id, { times, fields }, reading.context.zone);
  const newFields = { ...omit(fields, RULE_FIELDS), ...(before && { id: newIdFor(event) }) };
  let changed = writeRecurrence(recurrence, reading, newFields);
  // An editor that sends the rule back as it was must not undo the move of its weekdays.
  const newRule = Object.entries(fields).filter(
    ([name, value]) => RULE_FIELDS.includes(name) && value !== fieldsOf(event)[name],
  );
  if (newRule.length) {
    const range = { ...rangeOfTimes(times, reading.context.zone) };
    changed = withNewRule(changed, Object.fromEntries(newRule), range, context);
  }
  return before ? { event: before, added: changed } : { event: changed, added: undefined };
}

/** Removes the occurrences of a scope. It throws a `RangeError`. */
export function removeFromSeries(
  event: ScheduleEvent,
  recurrenceId: unknown,
  scope: EditScope,
  context: TimeContext,
): Edit {
  const { series, id } = find(event, recurrenceId, scope, context);
  if (scope !== 'this')
    return { event: scope === 'all' ? undefined : partBefore(series, id), added: undefined };
  const old = series.reading.recurrence;
  const overrides = new Map([...old.overrides].filter(([each]) => each !== id));
  const recurrence = { ...old, exdates: [...old.exdates, id], overrides };
  const isEmpty = new RecurrenceSet(recurrence).next(-Infinity) === undefined;
  return {
    event: isEmpty ? undefined : writeRecurrence(recurrence, series.reading),
    added: undefined,
  };
}

/**
 * A series with wall times and no zone is shown in the element's zone, which the caller may not have
 * passed. If the id's offset shows that this is not the machine's zone, only the wall times count.
 */
function readerOfTimes(series: ScheduleEvent, recurrenceId: unknown, options?: EventOptions) {
  const context = contextOf(options);
  const stamp = writtenTimeOf(recurrenceId)?.stamp;
  const start = startInputOf(series);
  const isFloating = isBlank(start) || (!!writtenTimeOf(start) && !writtenTimeOf(start)?.zone);
  const offset = stamp?.suffix.offsetText ? stamp.suffix.offset : undefined;
  const reading = offset === undefined || context.timeZone ? '' : readSeries(series, context);
  const hasNoZone = typeof reading === 'object' && isFloating && !reading.reading.zoneName;
  if (!stamp || !hasNoZone || context.zone.offsetAt(stamp.wall - (offset ?? 0)) === offset)
    return { context, adapt: (input: unknown) => input };
  const adapt = (input: unknown): unknown => {
    const own = writtenTimeOf(input)?.stamp;
    if (own?.suffix.offset === undefined) return input;
    return wallText(own.suffix.offsetText ? own.wall : own.wall + (offset ?? 0));
  };
  return { context: { ...context, zone: UTC }, adapt };
}

/**
 * Changes one occurrence of a series, that one and the following ones, or all of them. `changes` has
 * the new fields of that occurrence, such as `start`, `end` and `title`. The series is not modified.
 *
 * @throws RangeError if the series has no such occurrence, or if the new times cannot be read.
 */
export function changeOccurrence<Event extends ScheduleEvent>(
  series: Event,
  recurrenceId: TimeInput,
  changes: OccurrenceChanges | Partial<Event>,
  scope: EditScope = 'this',
  options?: EventOptions,
): SeriesEdit<Event> & { event: Event } {
  const { context, adapt } = readerOfTimes(series, recurrenceId, options);
  const own: Fields = { ...changes };
  for (const name of ['start', 'end']) if (name in own) own[name] = adapt(own[name]);
  const edit = changeInSeries(series, adapt(recurrenceId), own, scope, context);
  return edit as SeriesEdit<Event> & { event: Event };
}

/**
 * Removes one occurrence of a series, that one and the following ones, or all of them. The result's
 * `event` is `undefined` if no occurrence is left. The series is not modified.
 *
 * @throws RangeError if the series has no such occurrence.
 */
export function removeOccurrence<Event extends ScheduleEvent>(
  series: Event,
  recurrenceId: TimeInput,
  scope: EditScope = 'this',
  options?: EventOptions,
): SeriesEdit<Event> {
  const { context, adapt } = readerOfTimes(series, recurrenceId, options);
  return removeFromSeries(series, adapt(recurrenceId), scope, context) as SeriesEdit<Event>;
}
