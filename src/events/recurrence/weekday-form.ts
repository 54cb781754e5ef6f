// FullCalendar's simple form: `daysOfWeek`, `startTime`, `endTime`, `startRecur` and `endRecur`.
import { MS_PER_DAY, toIso } from '../../time/day.js';
import { adviceOnTime, readTime } from '../../time/time-input.js';
import { UTC, dayOfWall, timeOfDay, type Zone } from '../../time/zone.js';
import { allDayOf, fieldsOf, isBlank } from '../event-fields.js';
import type { ScheduleEvent } from '../event.js';
import { readDuration, totalOf, writeDuration } from './duration.js';
import type { Fields, Recurrence } from './recurrence.js';
import { untilOf } from './rule-dates.js';
import { listOf } from './rule-input.js';
import type { Rule } from './rule.js';

export const WEEKDAY_FIELDS = ['daysOfWeek', 'startTime', 'endTime', 'startRecur', 'endRecur'];

const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

type WeekdayForm = Pick<Recurrence, 'start' | 'allDay' | 'duration' | 'rules' | 'includesStart'>;

/** Other apps have a `startTime` too, so it counts only as a time of day on an event with no date. */
export function isWeekdayForm(event: ScheduleEvent): boolean {
  const { rrule, daysOfWeek, startRecur, endRecur, startTime, start, from, date } = fieldsOf(event);
  if (listOf(rrule).length) return false;
  if (listOf(daysOfWeek).length) return true;
  if (!isBlank(start ?? from ?? date) || daysOfWeek != null) return false;
  return (
    !isBlank(startRecur ?? endRecur) || (typeof startTime === 'string' && !!readDuration(startTime))
  );
}

function clockTimeOf(input: unknown): number | undefined {
  const duration = readDuration(input);
  return isBlank(input) ? undefined : duration ? totalOf(duration) : NaN;
}

/** Databases often give the list as text, such as `[1,3]`. */
const weekdaysOf = (input: unknown): number[] =>
  (typeof input === 'string' ? input.split(/[\s,[\]"]+/).filter(Boolean) : listOf(input)).map(
    (item) => (typeof item === 'string' || typeof item === 'number' ? Number(item) : NaN),
  );

export function readWeekdayForm(event: ScheduleEvent, zone: Zone): WeekdayForm | string {
  const fields = fieldsOf(event);
  const weekdays = fields.daysOfWeek == null ? EVERY_DAY : weekdaysOf(fields.daysOfWeek);
  if (!weekdays.every((weekday) => EVERY_DAY.includes(weekday)))
    return 'has daysOfWeek that are not numbers from 0, for Sunday, to 6';
  const [startTime, endTime] = [clockTimeOf(fields.startTime), clockTimeOf(fields.endTime)];
  if (Number.isNaN(startTime) || Number.isNaN(endTime))
    return 'has a startTime or an endTime that cannot be read. Use HH:mm';
  const bounds = [fields.startRecur, fields.endRecur];
  const unreadable = bounds.find((bound) => !isBlank(bound) && !readTime(bound, zone));
  if (unreadable !== undefined)
    return `has a startRecur or an endRecur that cannot be read. ${adviceOnTime(unreadable)}`;
  const [first, end] = bounds.map((bound) => readTime(bound, zone)?.instant);

  const allDay = allDayOf(event) ?? (startTime ?? endTime) === undefined;
  const time = allDay ? 0 : timeOfDay(startTime ?? 0);
  const length = endTime === undefined ? 0 : endTime - (startTime ?? 0);
  const given = endTime === undefined ? readDuration(fields.duration) : undefined;
  const days = Math.max(1, Math.ceil((given ? totalOf(given) : length) / MS_PER_DAY));
  const rule: Rule = { freq: 'WEEKLY', byday: weekdays.map((weekday) => ({ weekday, nth: 0 })) };
  if (end !== undefined) rule.until = { wall: zone.wallOf(end) - 1000, form: 'local' };
  return {
    allDay,
    // With no `startRecur`, the series begins in 1970.
    start: (first === undefined ? 0 : zone.dayOf(first)) * MS_PER_DAY + time,
    includesStart: false,
    rules: [rule],
    duration: allDay
      ? { nominal: days * MS_PER_DAY, exact: 0 }
      : (given ?? { nominal: length < 0 ? length + MS_PER_DAY : length, exact: 0 }),
  };
}

/** The fields that turn a series from `old` into `recurrence`. A removed one is `undefined`. */
export function writeWeekdayForm(recurrence: Recurrence, old: Recurrence, model: Fields): Fields {
  const { start, allDay, duration, zone } = recurrence;
  const [rule, oldRule] = [recurrence.rules[0] as Rule, old.rules[0] as Rule];
  const fields: Fields = {};
  const clockTime = (time: number, name: string) =>
    writeDuration({ nominal: 0, exact: time }, model[name] ?? model.startTime ?? '');
  const [time, length] = [timeOfDay(start), totalOf(duration)];
  if (time !== timeOfDay(old.start) || duration !== old.duration || allDay !== old.allDay) {
    fields.startTime = allDay ? undefined : clockTime(time, 'startTime');
    fields.endTime = allDay || !length ? undefined : clockTime(time + length, 'endTime');
    fields.duration = allDay && length > MS_PER_DAY ? { days: length / MS_PER_DAY } : undefined;
  }
  const weekdays = rule.byday?.map(({ weekday }) => weekday);
  if (model.daysOfWeek == null || String(weekdays) !== String(weekdaysOf(model.daysOfWeek)))
    fields.daysOfWeek = weekdays;
  const isEndless = isBlank(model.startRecur) && dayOfWall(start) < 366;
  if (dayOfWall(start) !== dayOfWall(old.start) && !isEndless)
    fields.startRecur = toIso(dayOfWall(start));
  if (rule.until && (rule.until !== oldRule.until || time !== timeOfDay(old.start))) {
    const last = rule.until.form === 'utc' ? zone.wallOf(rule.until.wall) : untilOf(rule, UTC);
    fields.endRecur = toIso(dayOfWall(last - time) + 1);
  }
  return fields;
}
