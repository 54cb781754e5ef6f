// Writes a changed `Recurrence` back into a copy of the app's object, in the form that it had.
import { MS_PER_DAY } from '../../time/day.js';
import { readTime, writeTime, writtenTimeOf } from '../../time/time-input.js';
import { instantText, wallText } from '../../time/timestamp.js';
import { dayOfWall, type Instant, type Wall } from '../../time/zone.js';
import { readWholeDay, writeWholeDay } from '../all-day.js';
import { copyEvent } from '../copy-event.js';
import { fieldsOf, isBlank } from '../event-fields.js';
import { endInputOf, includesEnd, timeFieldsOf } from '../event-times.js';
import type { ScheduleEvent } from '../event.js';
import { dateTimeText } from './date-time.js';
import { totalOf, writeDuration } from './duration.js';
import { ALL_DAY_FIELDS, timeTextOf } from './occurrence-times.js';
import { datesOf, startInputOf, type SeriesReading } from './read-recurrence.js';
import { originalTimes, type Fields, type Recurrence } from './recurrence.js';
import { listOf, writeRuleObject } from './rule-input.js';
import { ruleText, type Rule } from './rule.js';
import { WEEKDAY_FIELDS, isWeekdayForm, writeWeekdayForm } from './weekday-form.js';

const isSameList = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

const isSameRules = (a: readonly Rule[], b: readonly Rule[]): boolean =>
  isSameList(a.map(ruleText), b.map(ruleText));

/** An input whose form new times take: the series' start, if that has a time of day. */
function timeModelOf({ event, input, recurrence, context }: SeriesReading): unknown {
  const start = input.dtstart ?? startInputOf(event);
  const isTimed = !recurrence.allDay && readTime(start, context.zone)?.isDay === false;
  return isTimed ? start : '1970-01-01T00:00';
}

function writeInstant(time: Instant, allDay: boolean, reading: SeriesReading, model?: unknown) {
  const { zone } = reading.context;
  return allDay
    ? timeTextOf(time, true, zone)
    : writeTime(time, model ?? timeModelOf(reading), zone);
}

/** Only text with no offset can hold a time that the clocks skip. */
function writeWall(wall: Wall, allDay: boolean, reading: SeriesReading): unknown {
  const { zone } = reading.context;
  if (allDay) return writeInstant(wall, true, reading);
  return zone.skips(wall) ? wallText(wall) : writeInstant(zone.instantOf(wall), false, reading);
}

function writeDays({ start, duration }: Recurrence, { event, context }: SeriesReading): Fields {
  const names = timeFieldsOf(event);
  const [startInput, endInput] = [startInputOf(event), endInputOf(event, context)];
  const [oldStart, oldEnd] = [readWholeDay(startInput, context), readWholeDay(endInput, context)];
  const isIncluded =
    oldStart && oldEnd ? includesEnd(names.end, oldStart, oldEnd) : names.end === 'to';
  const end = dayOfWall(start + totalOf(duration)) - Number(isIncluded);
  return {
    [names.start]: writeWholeDay(dayOfWall(start), startInput, context),
    ...((oldEnd ?? totalOf(duration) > MS_PER_DAY) && {
      [names.end]: writeWholeDay(end, endInput ?? startInput, context),
    }),
  };
}

function writeStartAndEnd(recurrence: Recurrence, reading: SeriesReading): Fields {
  const { event, context, recurrence: old } = reading;
  const { start, allDay, duration, zone } = recurrence;
  if (allDay && old.allDay) return writeDays(recurrence, reading);
  const isSameKind = allDay === old.allDay;
  const oldNames = timeFieldsOf(event);
  const names = isSameKind ? oldNames : { start: 'start', end: 'end' };
  const endInput = isSameKind ? endInputOf(event, context) : undefined;
  const endModel = readTime(endInput, zone)?.isDay === false ? endInput : undefined;
  const end = zone.skips(start)
    ? wallText(start + totalOf(duration))
    : writeInstant(originalTimes(zone.instantOf(start), recurrence).end, allDay, reading, endModel);
  return {
    [oldNames.start]: undefined,
    [oldNames.end]: undefined,
    [names.start]: writeWall(start, allDay, reading),
    [names.end]: endInput !== undefined || totalOf(duration) ? end : undefined,
  };
}

function writeTiming(recurrence: Recurrence, reading: SeriesReading): Fields {
  const { event, context, input, recurrence: old } = reading;
  const isSameLength = totalOf(recurrence.duration) === totalOf(old.duration);
  if (recurrence.start === old.start && recurrence.allDay === old.allDay && isSameLength) return {};
  const { duration } = fieldsOf(event);
  const hasStart = isBlank(input.dtstart) || !isBlank(startInputOf(event));
  const fields = hasStart ? writeStartAndEnd(recurrence, reading) : {};
  if (hasStart && (isBlank(duration) || endInputOf(event, context) !== undefined)) return fields;
  return {
    ...fields,
    [timeFieldsOf(event).end]: undefined,
    end: undefined,
    duration: isSameLength ? duration : writeDuration(recurrence.duration, duration),
  };
}

/** A DTSTART, EXDATE or RDATE line, in the zone that the app's own DTSTART line had. */
function lineOf(name: string, walls: Wall[], { allDay, zone }: Recurrence, reading: SeriesReading) {
  const { dtstart, tzid } = reading.input;
  const isUtc = !allDay && (isBlank(dtstart) || !!writtenTimeOf(dtstart)?.zone);
  const form = allDay ? 'date' : isUtc ? 'utc' : 'local';
  const times = walls.map((wall) =>
    dateTimeText({ wall: isUtc ? zone.instantOf(wall) : wall, form }),
  );
  return walls.length
    ? [`${name}${tzid && form === 'local' ? `;TZID=${tzid}` : ''}:${times.join()}`]
    : [];
}

function writeRrule(recurrence: Recurrence, reading: SeriesReading): unknown {
  const { event, input } = reading;
  const { rules, exrules, start, allDay, zone } = recurrence;
  const model = fieldsOf(event).rrule;
  const hasStart = !isBlank(input.dtstart);
  if (typeof model === 'object' && model && !Array.isArray(model) && rules[0]) {
    const object = writeRuleObject(rules[0], input.rules[0] as Rule, model, zone);
    const isMoved = start !== reading.recurrence.start || allDay !== reading.recurrence.allDay;
    return hasStart && isMoved ? { ...object, dtstart: writeWall(start, allDay, reading) } : object;
  }
  const dates = (name: string, ids: readonly Instant[]) =>
    lineOf(
      name,
      ids.map((id) => zone.wallOf(id)),
      recurrence,
      reading,
    );
  const lines = [
    ...(hasStart ? lineOf('DTSTART', [start], recurrence, reading) : []),
    ...rules.map((rule) => `RRULE:${ruleText(rule)}`),
    ...(input.exrules.length ? exrules.map((rule) => `EXRULE:${ruleText(rule)}`) : []),
    ...(input.rdates.length ? dates('RDATE', recurrence.rdates) : []),
    ...(input.exdates.length ? dates('EXDATE', recurrence.exdates) : []),
  ];
  if (Array.isArray(model)) return lines;
  const isBare = lines.length === 1 && !(typeof model === 'string' && /RRULE:/i.test(model));
  return lines.join('\n').slice(isBare && rules.length ? 'RRULE:'.length : 0) || undefined;
}

function writeExrule(recurrence: Recurrence, { event, recurrence: old }: SeriesReading): unknown {
  const model = fieldsOf(event).exrule;
  const rules = recurrence.exrules.map((rule, index) => {
    const own = listOf(model)[index];
    if (typeof own !== 'object' || !own) return ruleText(rule);
    return writeRuleObject(rule, old.exrules[index] as Rule, own, recurrence.zone);
  });
  return Array.isArray(model) ? rules : rules[0];
}

/** Where dates were only added, the app's own entries stay as they are. */
function writeDates(name: 'exdate' | 'rdate', recurrence: Recurrence, reading: SeriesReading) {
  const [ids, old] = [recurrence[`${name}s`], reading.recurrence[`${name}s`]];
  const isSameKind = recurrence.allDay === reading.recurrence.allDay;
  if (reading.input[`${name}s`].length) return name in reading.event ? { [name]: [] } : {};
  if (isSameKind && isSameList(ids, old)) return {};
  const kept = isSameKind && isSameList(ids.slice(0, old.length), old);
  const written = ids
    .slice(kept ? old.length : 0)
    .map((id) => writeInstant(id, recurrence.allDay, reading));
  return { [name]: [...(kept ? datesOf(fieldsOf(reading.event)[name]) : []), ...written] };
}

function writeOverrides(recurrence: Recurrence, reading: SeriesReading): Fields {
  const entries = [...recurrence.overrides].map(([id, override]): [string, unknown] => {
    const given = reading.givenOverrides.get(override);
    if (given) return given;
    const key = writeInstant(id, recurrence.allDay, reading);
    const { fields, times } = override;
    const own = times && {
      start: writeInstant(times.start, times.allDay, reading),
      end: writeInstant(times.end, times.allDay, reading),
      ...(times.allDay !== recurrence.allDay && { allDay: times.allDay }),
    };
    const text = typeof key === 'string' ? key : instantText(id, reading.context.zone);
    return [text, { ...own, ...fields }];
  });
  return Object.fromEntries(entries);
}

function writeRules(recurrence: Recurrence, reading: SeriesReading): Fields {
  const { event, input, recurrence: old } = reading;
  const model = fieldsOf(event);
  if (isWeekdayForm(event)) {
    if (recurrence.rules.length) return writeWeekdayForm(recurrence, old, model);
    const removed = Object.fromEntries(WEEKDAY_FIELDS.map((name) => [name, undefined]));
    const timed = { ...reading, recurrence: { ...old, allDay: !recurrence.allDay } };
    return { ...removed, ...writeStartAndEnd(recurrence, timed) };
  }
  const isSameStart = recurrence.start === old.start && recurrence.allDay === old.allDay;
  // Whole days ignore a rule's BYHOUR, which must not take effect when they are given hours.
  const oldRules = recurrence.allDay ? old.rules : input.rules;
  const isSame =
    isSameRules(recurrence.rules, oldRules) &&
    (isBlank(input.dtstart) || isSameStart) &&
    (!input.exrules.length || isSameRules(recurrence.exrules, old.exrules)) &&
    (!input.rdates.length || isSameList(recurrence.rdates, old.rdates)) &&
    (!input.exdates.length || isSameList(recurrence.exdates, old.exdates));
  return {
    ...writeTiming(recurrence, reading),
    ...(!isSame && { rrule: writeRrule(recurrence, reading) }),
    ...(!input.exrules.length &&
      !isSameRules(recurrence.exrules, old.exrules) && {
        exrule: writeExrule(recurrence, reading),
      }),
  };
}

/** A copy of the series that was read, with another recurrence and with `changes` to its fields. */
export function writeRecurrence(
  changed: Recurrence,
  reading: SeriesReading,
  changes: Fields = {},
): ScheduleEvent {
  const { event, recurrence: old } = reading;
  // With neither a rule nor a date, it would no longer be read as a series, nor in its own zone.
  const isBare = !changed.rules.length && !changed.rdates.length;
  const first = changed.zone.instantOf(changed.start);
  const recurrence = isBare ? { ...changed, rdates: [first] } : changed;
  const fields: Fields = {
    ...writeRules(recurrence, reading),
    ...writeDates('exdate', recurrence, reading),
    ...writeDates('rdate', recurrence, reading),
  };
  if (!isSameList([...recurrence.overrides].flat(), [...old.overrides].flat()))
    fields.overrides = writeOverrides(recurrence, reading);
  if (recurrence.allDay !== old.allDay)
    for (const name of ALL_DAY_FIELDS) if (name in event) fields[name] = recurrence.allDay;
  const removed = Object.keys(fields).filter(
    (name) => fields[name] === undefined && !(name in changes),
  );
  return copyEvent(event, { ...fields, ...changes }, removed);
}
