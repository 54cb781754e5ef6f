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

/** Moves a whole series, so that the occurrence `id` starts at `to`. */
export function moveRecurrence(old: Recurrence, id: Instant, to: Destination): MovedRecurrence {
  const set = new RecurrenceSet({ ...old, exdates: [], exrules: [] });
  const from = set.wallOf(id);
  const { allDay } = to;
  if (from === to.wall && allDay === old.allDay)
    return { recurrence: { ...old, overrides: new Map() }, newIdOf: (each) => each };
  const zone = allDay ? UTC : to.zone;
  const days = (dayOfWall(to.wall) - dayOfWall(from)) * MS_PER_DAY;
  const shift = (wall: Wall): Wall =>
    allDay ? dayOfWall(wall) * MS_PER_DAY + days : wall + to.wall - from;

  function moveOne(dates: RuleDates) {
    // An extra date is no part of the rule, so one of the rule's own times stands in for it.
    const example = dates.pattern.has(from) ? from : (dates.next(old.start) ?? old.start);
    let rule = moveRule(dates.rule, example, shift(example));
    if (allDay)
      rule = withoutTimes(
        isWithinDays(rule) ? { ...rule, freq: 'DAILY', interval: undefined } : rule,
      );
    const pattern = new Pattern(rule, shift(example));
    return { dates, rule, pattern, move: (wall: Wall) => nearestIn(pattern, shift(wall)) };
  }
  const moves = set.rules.map(moveOne);
  const moveWall = (wall: Wall): Wall =>
    moves.find(({ dates }) => dates.has(wall))?.move(wall) ?? shift(wall);
  const newIdOf = (each: Instant): Instant => zone.instantOf(moveWall(set.wallOf(each)));

  function withMovedEnd({ dates, rule, pattern, move }: ReturnType<typeof moveOne>): Rule {
    const { until } = rule;
    if (!until || dates.until > LAST_WALL - 400 * MS_PER_DAY) return rule;
    const last = new RecurrenceSet({
      ...old,
      rules: [{ ...dates.rule, count: undefined }],
      rdates: [],
      exdates: [],
      exrules: [],
    });
    const lastId = last.previous(dates.until + 1);
    const lastWall = lastId === undefined ? undefined : move(last.wallOf(lastId));
    let wall = shift(old.zone.wallOf(dates.until - 999));
    // Where the rule did not move evenly, it must still end with the same occurrence.
    if (lastWall !== undefined && (wall < lastWall || pattern.count(lastWall + 1, wall + 1000)))
      wall = lastWall;
    if (allDay) return { ...rule, until: { wall: dayOfWall(wall) * MS_PER_DAY, form: 'date' } };
    if (until.form === 'date' && lastWall !== undefined) {
      const day = Math.max(until.wall + days, dayOfWall(lastWall) * MS_PER_DAY);
      if (!pattern.count(lastWall + 1, day + MS_PER_DAY))
        return { ...rule, until: { wall: day, form: 'date' } };
    }
    const isUtc = until.form === 'utc';
    return {
      ...rule,
      until: { wall: isUtc ? zone.instantOf(wall) : wall, form: isUtc ? 'utc' : 'local' },
    };
  }

  const [first] = moves;
  const firstWall = first?.dates.next(old.start);
  const isOnRule = firstWall === old.start || !old.includesStart;
  const movedFirst = firstWall === undefined ? undefined : first?.move(firstWall);
  // A start that is not on the rule only moves with the rest, as long as the rule still begins alike.
  const keepsFirst = (start: Wall): boolean =>
    !first || new Pattern(first.rule, start).nth(start, 1, dayOfWall(start) + 4000) === movedFirst;
  const start =
    movedFirst === undefined || keepsFirst(shift(old.start)) ? shift(old.start) : movedFirst;
  const hasExtraStart = !isOnRule && start !== shift(old.start);
  const rules = moves.map(withMovedEnd);
  const exOrigin = { ...old, includesStart: false };
  const recurrence: Recurrence = {
    ...old,
    zone,
    allDay,
    start: isOnRule && old.includesStart ? (movedFirst ?? start) : start,
    rules: hasExtraStart
      ? rules.map((rule) => (rule.count ? { ...rule, count: Math.max(1, rule.count - 1) } : rule))
      : rules,
    exrules: old.exrules.map((rule) => withMovedEnd(moveOne(new RuleDates(rule, exOrigin)))),
    rdates: [
      ...old.rdates.map(newIdOf),
      ...(hasExtraStart ? [zone.instantOf(shift(old.start))] : []),
    ],
    exdates: old.exdates.map(newIdOf),
    overrides: new Map(),
  };
  return { recurrence, newIdOf };
}

/** Makes sure that a series has these occurrences, so that none is lost where a rule moved unevenly. */
export function withOccurrences(recurrence: Recurrence, ids: readonly Instant[]): Recurrence {
  const wanted = new Set(ids);
  const kept = { ...recurrence, exdates: recurrence.exdates.filter((id) => !wanted.has(id)) };
  const set = new RecurrenceSet(kept);
  return { ...kept, rdates: [...kept.rdates, ...[...wanted].filter((id) => !set.has(id))] };
}
