// Writes the VTIMEZONE that RFC 5545 requires for each TZID, and that Outlook relies on.
import { MS_PER_DAY, clamp, dayFromFields, times, weekdayOf } from '../../time/day.js';
import { parseOffset } from '../../time/zone-names.js';
import { dayOfWall, timeOfDay, type Instant, type Zone } from '../../time/zone.js';
import { dateTimeText, isoDateTime, parseDateTime } from '../recurrence/date-time.js';
import { monthOf } from '../recurrence/day-filter.js';
import { WEEKDAY_CODES, parseRule, ruleText } from '../recurrence/rule.js';
import type { ZoneObservance } from '../recurrence/types.js';

const WEEK = 7 * MS_PER_DAY;

/** In 28 years, each date falls on each weekday, so a zone's rule can be told from its changes. */
const YEARS_AHEAD = 28;

/** Changes of the clocks in consecutive years that one yearly rule gives. */
interface Run {
  first: Instant;
  last: Instant;
  from: number;
  to: number;
  year: number;
  /** The BY parts that fit every change so far. The plainest comes first. */
  rules: string[];
}

const yearOf = (instant: Instant): number => monthOf(dayOfWall(instant)).year.number;

export function utcOffsetText(offset: number): string {
  const digits = dateTimeText({ wall: Math.abs(offset), form: 'local' }).slice(-6);
  return (offset < 0 ? '-' : '+') + digits.replace(/00$/, '');
}

function changesOf(zone: Zone, start: Instant, end: Instant): Instant[] {
  const changes = [];
  for (let week = start; week < end; week += WEEK) {
    let [before, after] = [week, week + WEEK];
    if (zone.offsetAt(before) === zone.offsetAt(after)) continue;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (zone.offsetAt(middle) === zone.offsetAt(week)) before = middle;
      else after = middle;
    }
    changes.push(after);
  }
  return changes;
}

function rulesFitting(wall: number): string[] {
  const day = dayOfWall(wall);
  const month = monthOf(day);
  const [date, weekday] = [day - month.from + 1, WEEKDAY_CODES[weekdayOf(day)]];
  // Such as "the Friday on or after the 23rd".
  const weeks = times(7, (back) => times(7, (index) => date - back + index))
    .filter(([first = 0]) => first >= 1 && first <= 25)
    .map((dates) => `BYDAY=${weekday};BYMONTHDAY=${dates.join()}`);
  return [
    ...(day + 7 > month.to ? [`BYDAY=-1${weekday}`] : []),
    `BYDAY=${Math.ceil(date / 7)}${weekday}`,
    `BYMONTHDAY=${date}`,
    ...weeks,
  ].map((days) => `BYMONTH=${month.number};${days}`);
}

function runsOf(zone: Zone, changes: readonly Instant[]): Run[] {
  const runs: Run[] = [];
  for (const at of changes) {
    const [from, to] = [zone.offsetAt(at - 1), zone.offsetAt(at)];
    const [year, rules] = [yearOf(at + from), rulesFitting(at + from)];
    const run = runs.find(
      (each) =>
        each.year === year - 1 &&
        each.from === from &&
        each.to === to &&
        timeOfDay(each.last) === timeOfDay(at) &&
        each.rules.some((rule) => rules.includes(rule)),
    );
    if (run)
      Object.assign(run, {
        last: at,
        year,
        rules: run.rules.filter((rule) => rules.includes(rule)),
      });
    else runs.push({ first: at, last: at, from, to, year, rules });
  }
  return runs;
}

/** Works out a zone's rules from the platform's data, from the year before `since` onwards. */
export function observancesOf(zone: Zone, since: Instant): ZoneObservance[] {
  const thisYear = yearOf(Date.now());
  const firstYear = clamp(yearOf(since) - 1, 1900, thisYear);
  const lastYear = thisYear + YEARS_AHEAD;
  const [start, end] = [firstYear, lastYear + 1].map(
    (year) => dayFromFields(year, 1, 1) * MS_PER_DAY,
  ) as [Instant, Instant];
  const offset = zone.offsetAt(start);
  const initial = {
    first: start - offset,
    last: start - offset,
    from: offset,
    to: offset,
    year: 0,
    rules: [],
  };
  const text = (length: number): string => utcOffsetText(length).replace(/(\d\d)(?=\d)/g, '$1:');
  return [initial, ...runsOf(zone, changesOf(zone, start, end))].map((run) => {
    const until =
      run.year < lastYear ? `;UNTIL=${dateTimeText({ wall: run.last, form: 'utc' })}` : '';
    return {
      start: isoDateTime({ wall: run.first + run.from, form: 'local' }),
      offsetFrom: text(run.from),
      offsetTo: text(run.to),
      ...(run.last > run.first && { rrule: `FREQ=YEARLY;${run.rules[0]}${until}` }),
    };
  });
}

/** Each value is read and written anew, since an app may have given the observances. */
export function zoneLines(tzid: string, observances: readonly ZoneObservance[]): string[] {
  const timeLines = (name: string, texts: readonly string[]): string[] =>
    texts
      .flatMap((text) => parseDateTime(text) ?? [])
      .map((time) => `${name}:${dateTimeText(time)}`);
  const lines = observances.flatMap(({ start, offsetFrom, offsetTo, rrule, rdate }) => {
    const [from = 0, to = 0] = [parseOffset(offsetFrom), parseOffset(offsetTo)];
    const name = to > from ? 'DAYLIGHT' : 'STANDARD';
    const rule = parseRule(rrule ?? '');
    return [
      `BEGIN:${name}`,
      ...timeLines('DTSTART', [start]),
      `TZOFFSETFROM:${utcOffsetText(from)}`,
      `TZOFFSETTO:${utcOffsetText(to)}`,
      ...(typeof rule === 'string' ? [] : [`RRULE:${ruleText(rule)}`]),
      ...timeLines('RDATE', rdate ?? []),
      `END:${name}`,
    ];
  });
  return ['BEGIN:VTIMEZONE', `TZID:${tzid}`, ...lines, 'END:VTIMEZONE'];
}
