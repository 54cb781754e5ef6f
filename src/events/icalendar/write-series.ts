import { MS_PER_DAY } from '../../time/day.js';
import { dayOfWall, type Instant } from '../../time/zone.js';
import type { DateTime } from '../recurrence/date-time.js';
import { durationText, totalOf } from '../recurrence/duration.js';
import {
  RecurrenceSet,
  originalTimes,
  type EventTimes,
  type Recurrence,
} from '../recurrence/recurrence.js';
import { CYCLE_DAYS, LAST_WALL, RuleDates } from '../recurrence/rule-dates.js';
import { distinct, ruleText, type Rule } from '../recurrence/rule.js';
import { timeLine, wallLine, type TimeStyle } from './write-times.js';

/** RFC 5545 wants DTEND to be later than DTSTART, so an event with no length has a DURATION. */
export const rangeLines = ({ start, end, allDay }: EventTimes, style: TimeStyle): string[] => [
  timeLine('DTSTART', start, allDay, style),
  end > start ? timeLine('DTEND', end, allDay, style) : 'DURATION:PT0S',
];

/**
 * Readers differ on a start that the rule does not give. The rule then starts at its own first time,
 * and a start that was an occurrence becomes an extra date.
 */
function withStartOnRule(recurrence: Recurrence): Recurrence | undefined {
  const { zone, start, includesStart, exrules } = recurrence;
  const set = new RecurrenceSet({ ...recurrence, exdates: [] });
  const [dates] = set.rules;
  const first = dates?.next(start);
  if (!dates || first === start) return recurrence;
  if (set.rules.length > 1 || exrules.length)
    return includesStart ? recurrence : withExcludedStart(recurrence, set);
  const own = zone.instantOf(start);
  const rdates = includesStart && set.has(own) ? [own, ...recurrence.rdates] : recurrence.rdates;
  if (first !== undefined) {
    const rule = dates.rule.count ? { ...dates.rule, count: dates.count } : dates.rule;
    return { ...recurrence, start: first, rules: [rule], rdates };
  }
  const [earliest] = distinct(rdates);
  if (earliest !== undefined)
    return { ...recurrence, start: zone.wallOf(earliest), rules: [], rdates };
}

/** Several rules count their intervals from the one start, so it has to stay. */
function withExcludedStart(recurrence: Recurrence, set: RecurrenceSet): Recurrence {
  const { zone, start, exdates } = recurrence;
  const rules = set.rules.map(({ rule, pattern }) =>
    rule.count && !pattern.has(start) ? { ...rule, count: rule.count + 1 } : rule,
  );
  const id = zone.instantOf(start);
  return { ...recurrence, rules, exdates: set.has(id) ? exdates : [id, ...exdates] };
}

/** RFC 5545 allows either COUNT or UNTIL, and wants UNTIL to be of the same kind as the start. */
function standardRule(rule: Rule, recurrence: Recurrence, style: TimeStyle): Rule {
  if (!rule.until) return rule;
  const { zone, start, allDay } = recurrence;
  const dates = new RuleDates(rule, recurrence);
  const last = Math.min(dates.until, LAST_WALL);
  if (
    rule.count &&
    dates.pattern.count(start, Math.min(zone.wallOf(last) + 1, start + CYCLE_DAYS * MS_PER_DAY)) >=
      dates.count
  )
    return { ...rule, until: undefined };
  let until: DateTime = { wall: last, form: 'utc' };
  if (allDay) until = { wall: dayOfWall(last) * MS_PER_DAY, form: 'date' };
  else if (style.form === 'local' && !style.tzid)
    until = { wall: zone.wallOf(last), form: 'local' };
  return { ...rule, count: undefined, until };
}

/** The lines that say when a series happens, or `undefined` if it never does. */
export function recurrenceLines(given: Recurrence, style: TimeStyle): string[] | undefined {
  const recurrence = withStartOnRule(given);
  if (!recurrence) return;
  const { zone, start, allDay, duration, rules, exrules, rdates, exdates } = recurrence;
  const first = originalTimes(zone.instantOf(start), recurrence);
  // Readers differ on the length of a first occurrence during which the clocks change.
  const isUneven = zone.skips(start) || zone.offsetAt(first.start) !== zone.offsetAt(first.end);
  const needsDuration = !allDay && (isUneven || duration.nominal >= MS_PER_DAY);
  const end = needsDuration
    ? `DURATION:${durationText(duration)}`
    : timeLine('DTEND', first.end, allDay, style);
  const set = new RecurrenceSet(recurrence);
  const dateLines = (name: string, ids: readonly Instant[]): string[] =>
    distinct(ids).map((id) => idLine(name, id, set, allDay, style));
  return [
    wallLine('DTSTART', start, allDay, style),
    ...(totalOf(duration) ? [end] : []),
    ...rules.map((rule) => `RRULE:${ruleText(standardRule(rule, recurrence, style))}`),
    ...exrules.map(
      (rule) =>
        `EXRULE:${ruleText(standardRule(rule, { ...recurrence, includesStart: false }, style))}`,
    ),
    // With no rule, some readers show only the RDATEs, so the start is listed as well.
    ...dateLines('RDATE', rules.length ? rdates : [first.start, ...rdates]),
    ...dateLines('EXDATE', exdates),
  ];
}

/** Names an occurrence by the wall time that its rule gave, even if the clocks skipped that. */
export function idLine(
  name: string,
  id: Instant,
  set: RecurrenceSet,
  allDay: boolean,
  style: TimeStyle,
) {
  const wall = set.wallOf(id);
  return !allDay && style.zone.skips(wall)
    ? wallLine(name, wall, false, style)
    : timeLine(name, id, allDay, style);
}
