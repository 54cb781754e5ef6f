// A time zone that is known only by the rules in a file's VTIMEZONE.
import { MS_PER_DAY, dayFromFields } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { parseOffset } from '../../time/zone-names.js';
import { Zone, dayOfWall, fixedZone, type Instant } from '../../time/zone.js';
import { parseDateTime } from './date-time.js';
import { monthOf } from './day-filter.js';
import { RuleDates } from './rule-dates.js';
import { parseRule, withoutTimes } from './rule.js';
import type { ZoneObservance } from './types.js';

/** The full history of any real zone has fewer. */
const MAX_OBSERVANCES = 1000;
const MAX_RULES = 100;
const MAX_CHANGES_BY_RULE = 4;

interface Change {
  at: Instant;
  offset: number;
}

interface Observance {
  start: Instant;
  from: number;
  to: number;
  dates: Instant[];
  rule: RuleDates | undefined;
}

const yearOf = (instant: Instant): number => monthOf(dayOfWall(instant)).year.number;

const startOfYear = (year: number): Instant => dayFromFields(year, 1, 1) * MS_PER_DAY;

function readObservance(input: ZoneObservance): Observance | undefined {
  const [from, to] = [parseOffset(input.offsetFrom), parseOffset(input.offsetTo)];
  const first = parseDateTime(input.start);
  const rule = input.rrule ? parseRule(input.rrule) : undefined;
  if (from === undefined || to === undefined || !first) return;
  if (typeof rule === 'string' || (rule && rule.freq !== 'YEARLY')) return;
  const dates = [first, ...(input.rdate ?? []).flatMap((text) => parseDateTime(text) ?? [])].map(
    ({ wall, form }) => (form === 'utc' ? wall : wall - from),
  );
  const start = dates[0] as Instant;
  const origin = { zone: fixedZone(from), allDay: false, start: start + from, includesStart: true };
  // Lotus Notes gives the time of the change in BYHOUR and BYMINUTE, and in the start as well.
  return { start, from, to, dates, rule: rule && new RuleDates(withoutTimes(rule), origin) };
}

/** Some files give a zone's former rule no UNTIL. It then ends where the next of its kind begins. */
function endOf({ rule, start, from, to }: Observance, ruled: readonly Observance[]): Instant {
  if (rule?.rule.until ?? rule?.rule.count) return Infinity;
  const later = ruled.filter((each) => each.start > start && each.from === from && each.to === to);
  return Math.min(...later.map((each) => startOfYear(yearOf(each.start))));
}

function zoneOf(observances: readonly Observance[]): Zone | undefined {
  const ruled = observances.filter(({ rule }) => rule);
  if (ruled.length > MAX_RULES) return;
  const ends = ruled.map((observance) => endOf(observance, ruled));
  const listed = new Map<number, Change[]>();
  for (const { dates, to } of observances)
    for (const at of dates) {
      const changes = listed.get(yearOf(at)) ?? [];
      if (changes.length < 20) listed.set(yearOf(at), [...changes, { at, offset: to }]);
    }
  const first = observances.reduce((a, b) => (b.start < a.start ? b : a));
  const firstYear = Math.min(...listed.keys());

  const changesIn = memo((year: number): Change[] => {
    const byRule = ruled.flatMap(({ rule, to }, index) => {
      const end = Math.min(startOfYear(year + 1), ends[index] as Instant) - 1;
      const dates = rule?.between(startOfYear(year), end, MAX_CHANGES_BY_RULE) ?? [];
      return dates.map((at) => ({ at, offset: to }));
    });
    return [...(listed.get(year) ?? []), ...byRule].sort((a, b) => a.at - b.at);
  });
  const offsetBefore = memo((year: number): number => {
    for (let earlier = year - 1; earlier >= firstYear; earlier--) {
      const change = changesIn(earlier).at(-1);
      if (change) return change.offset;
    }
    return first.from;
  });
  return new Zone((instant) => {
    const year = yearOf(instant);
    return changesIn(year).findLast(({ at }) => at <= instant)?.offset ?? offsetBefore(year);
  });
}

const zoneOfJson = memo((json: string): Zone | undefined => {
  const inputs = JSON.parse(json) as ZoneObservance[];
  const observances = inputs.length <= MAX_OBSERVANCES ? inputs.map(readObservance) : [];
  return observances.length && observances.every((each) => !!each)
    ? zoneOf(observances)
    : undefined;
}, 200);

/** The zone of a `timeZoneDefinition`, or `undefined` if any part of it cannot be read. */
export function definedZone(definition: unknown): Zone | undefined {
  try {
    return zoneOfJson(JSON.stringify(definition));
  } catch {
    // It came from an app, and is not a list of observances.
    return undefined;
  }
}
