import { MS_PER_DAY } from '../../time/day.js';
import { UTC, dayOfWall, type Instant, type Wall, type Zone } from '../../time/zone.js';
import { moveRule } from './move-rule.js';
import { Pattern } from './pattern.js';
import { RecurrenceSet, type Recurrence } from './recurrence.js';
import { LAST_WALL, RuleDates } from './rule-dates.js';
import { isWithinDays, withoutTimes, type Rule } from './rule.js';

/** Where one occurrence goes. `zone` is the series' own, also for whole days. */
export interface Destination {
  wall: Wall;
  allDay: boolean;
  zone: Zone;
}

export interface MovedRecurrence {
  /** It has no overrides. The caller decides what becomes of them. */
  recurrence: Recurrence;
  newIdOf: (id: Instant) => Instant;
}

/** The second Wednesday is not always the day after the second Tuesday, but it is never far off. */
const REACH = 16 * MS_PER_DAY;

function nearestIn(pattern: Pattern, wall: Wall): Wall | undefined {
  if (pattern.has(wall)) return wall;
  for (const reach of [MS_PER_DAY / 24, MS_PER_DAY, REACH]) {
    const walls = pattern.between(wall - reach, wall + reach, 10_000);
    if (walls.length)
      return walls.reduce((a, b) => (Math.abs(b - wall) < Math.abs(a - wall) ? b : a));
  }
}

/** One rule of a series that is being moved. */
interface MovedRule {
  dates: RuleDates;
  /** The moved rule, which still has its old end. */
  rule: Rule;
  pattern: Pattern;
  /** The time of the moved rule that stands for one of the old rule. */
  move: (wall: Wall) => Wall | undefined;
}

/** The move of a whole series. `shift` moves any wall time as far as the time `from` is moved. */
interface Move {
  old: Recurrence;
  from: Wall;
  days: number;
  allDay: boolean;
  zone: Zone;
  shift: (wall: Wall) => Wall;
}

function movedRule(dates: RuleDates, { old, from, allDay, shift }: Move): MovedRule {
  // An extra date is no part of the rule, so one of the rule's own times stands in for it.
  const example = dates.pattern.has(from) ? from : (dates.next(old.start) ?? old.start);
  let rule = moveRule(dates.rule, example, shift(example));
  if (allDay && isWithinDays(rule)) rule = { ...rule, freq: 'DAILY', interval: undefined };
  if (allDay) rule = withoutTimes(rule);
  const pattern = new Pattern(rule, shift(example));
  return { dates, rule, pattern, move: (wall) => nearestIn(pattern, shift(wall)) };
}

/** The last time that a rule's `UNTIL` allows. */
function lastTimeOf({ rule, until }: RuleDates, old: Recurrence): Wall | undefined {
  const rules = [{ ...rule, count: undefined }];
  const set = new RecurrenceSet({ ...old, rules, rdates: [], exdates: [], exrules: [] });
  const id = set.previous(until + 1);
  return id === undefined ? undefined : set.wallOf(id);
}

/** Moves `UNTIL`, so that the rule ends with the same occurrence even if it did not move evenly. */
function withMovedEnd(
  { dates, rule, pattern, move }: MovedRule,
  { old, days, allDay, zone, shift }: Move,
): Rule {
  const { until } = rule;
  // An end in the year 9999 stands for no end, and has no room to move.
  if (!until || dates.until > LAST_WALL - 400 * MS_PER_DAY) return rule;
  const oldLast = lastTimeOf(dates, old);
  const last = oldLast === undefined ? undefined : move(oldLast);
  const endsAlike = (end: Wall): boolean =>
    last === undefined || (end >= last && !pattern.count(last + 1, end + 1000));
  const shifted =
    until.form === 'date' && !old.allDay
      ? until.wall + (days + 1) * MS_PER_DAY - 1000
      : shift(old.zone.wallOf(dates.until - 999));
  const wall = endsAlike(shifted) ? shifted : (last as Wall);
  const date = dayOfWall(wall) * MS_PER_DAY;
  if (allDay || (until.form === 'date' && endsAlike(date + MS_PER_DAY - 1000)))
    return { ...rule, until: { wall: date, form: 'date' } };
  if (until.form === 'utc') return { ...rule, until: { wall: zone.instantOf(wall), form: 'utc' } };
  return { ...rule, until: { wall, form: 'local' } };
}

/** The start moves with the rest, unless the moved rule would then begin with another time. */
function movedStart(first: MovedRule | undefined, { old, shift }: Move): Wall {
  const shifted = shift(old.start);
  const oldFirst = first?.dates.next(old.start);
  const newFirst = oldFirst === undefined ? undefined : first?.move(oldFirst);
  if (!first || newFirst === undefined) return shifted;
  if (oldFirst === old.start && old.includesStart) return newFirst;
  const fromShifted = new Pattern(first.rule, shifted).nth(shifted, 1, dayOfWall(newFirst));
  return fromShifted === newFirst ? shifted : newFirst;
}

/** Moves a whole series, so that the occurrence `id` starts at `to`. */
export function moveRecurrence(old: Recurrence, id: Instant, to: Destination): MovedRecurrence {
  const set = new RecurrenceSet({ ...old, exdates: [], exrules: [] });
  const from = set.wallOf(id);
  const { allDay } = to;
  if (from === to.wall && allDay === old.allDay)
    return { recurrence: { ...old, overrides: new Map() }, newIdOf: (each) => each };
  const zone = allDay ? UTC : to.zone;
  const days = dayOfWall(to.wall) - dayOfWall(from);
  const shift = (wall: Wall): Wall =>
    allDay ? (dayOfWall(wall) + days) * MS_PER_DAY : wall + to.wall - from;
  const move = { old, from, days, allDay, zone, shift };

  const moved = set.rules.map((dates) => movedRule(dates, move));
  function newIdOf(each: Instant): Instant {
    const wall = set.wallOf(each);
    return zone.instantOf(moved.find(({ dates }) => dates.has(wall))?.move(wall) ?? shift(wall));
  }
  const start = movedStart(moved[0], move);
  let rules = moved.map((each) => withMovedEnd(each, move));
  const rdates = old.rdates.map(newIdOf);
  // A start that was an occurrence of its own, and has had to give way, becomes an extra date.
  if (old.includesStart && start !== shift(old.start) && !moved[0]?.dates.has(old.start)) {
    rdates.push(zone.instantOf(shift(old.start)));
    rules = rules.map((rule) =>
      rule.count ? { ...rule, count: Math.max(1, rule.count - 1) } : rule,
    );
  }
  const exrules = old.exrules.map((rule) =>
    withMovedEnd(movedRule(new RuleDates(rule, { ...old, includesStart: false }), move), move),
  );
  const exdates = old.exdates.map(newIdOf);
  const overrides = new Map<Instant, never>();
  return {
    recurrence: { ...old, zone, allDay, start, rules, exrules, rdates, exdates, overrides },
    newIdOf,
  };
}

/** Makes sure that a series has these occurrences, so that none is lost where a rule moved unevenly. */
export function withOccurrences(recurrence: Recurrence, ids: readonly Instant[]): Recurrence {
  const wanted = new Set(ids);
  const kept = { ...recurrence, exdates: recurrence.exdates.filter((id) => !wanted.has(id)) };
  const set = new RecurrenceSet(kept);
  return { ...kept, rdates: [...kept.rdates, ...[...wanted].filter((id) => !set.has(id))] };
}
