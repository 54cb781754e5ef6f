// What a change to one occurrence does to a recurrence, for that occurrence alone or for all.
import { MS_PER_DAY } from '../../time/day.js';
import { dayOfWall, timeOfDay, type Instant, type Wall, type Zone } from '../../time/zone.js';
import { totalOf, type Duration } from './duration.js';
import { moveRecurrence, withOccurrences } from './move-recurrence.js';
import { omit } from './occurrence-times.js';
import {
  RecurrenceSet,
  isSameTimes,
  originalTimes,
  type EventTimes,
  type Fields,
  type Override,
  type Recurrence,
} from './recurrence.js';

/** The times that an occurrence is to have, and its other new fields. */
export interface Change {
  times: EventTimes;
  fields: Fields;
}

const lengthOf = ({ start, end }: EventTimes): number => end - start;

const startWallOf = ({ start, allDay }: EventTimes, zone: Zone): Wall =>
  allDay ? start : zone.wallOf(start);

const daysBetween = (from: Wall, to: Wall): number =>
  (dayOfWall(to) - dayOfWall(from)) * MS_PER_DAY;

/** An override that changes nothing is left out. */
function withOverride(recurrence: Recurrence, id: Instant, { times, fields }: Change): Recurrence {
  const overrides = new Map(recurrence.overrides);
  const isMoved = !isSameTimes(times, originalTimes(id, recurrence));
  if (isMoved || Object.keys(fields).length)
    overrides.set(id, { fields, times: isMoved ? times : undefined });
  else overrides.delete(id);
  return { ...recurrence, overrides };
}

export function changeOne(
  old: Recurrence,
  id: Instant,
  change: Change,
  series: Fields,
): Recurrence {
  const fields = { ...old.overrides.get(id)?.fields, ...change.fields };
  const same = Object.keys(change.fields).filter((name) => fields[name] === series[name]);
  // JSON has no `undefined`, so a cleared field would come back from the series.
  for (const name of Object.keys(fields)) fields[name] ??= null;
  return withOverride(old, id, { times: change.times, fields: omit(fields, same) });
}

const durationOf = (times: EventTimes): Duration =>
  times.allDay ? { nominal: lengthOf(times), exact: 0 } : { nominal: 0, exact: lengthOf(times) };

function lengthened(duration: Duration, growth: number, times: EventTimes): Duration {
  if (!growth) return duration;
  if (totalOf(duration) + growth <= 0) return durationOf(times);
  if (!duration.exact && duration.nominal && (times.allDay || duration.nominal % MS_PER_DAY))
    return { nominal: duration.nominal + growth, exact: 0 };
  const exact = duration.exact + growth;
  return exact < 0 ? { nominal: 0, exact: duration.nominal + exact } : { ...duration, exact };
}

/**
 * Moves and resizes every occurrence as the change does the occurrence `id`. Other overrides move
 * along, and keep their own fields. `zone` is the series' own, also for whole days.
 */
export function changeAll(old: Recurrence, id: Instant, change: Change, zone: Zone): Recurrence {
  const set = new RecurrenceSet(old);
  const { times } = change;
  const own = old.overrides.get(id);
  const current = own?.times ?? originalTimes(id, old);
  const changesKind = times.allDay !== current.allDay;
  const isLikeSeries = !changesKind && times.allDay === old.allDay;

  const original = set.wallOf(id);
  const [from, to] = [own?.times ? startWallOf(current, zone) : original, startWallOf(times, zone)];
  let wall = original + daysBetween(from, to);
  if (changesKind) wall += timeOfDay(to) - timeOfDay(original);
  else if (isLikeSeries) wall = times.start === current.start ? original : original + to - from;
  const allDay = changesKind ? times.allDay : old.allDay;
  const { recurrence: moved, newIdOf } = moveRecurrence(old, id, { wall, allDay, zone });
  const growth = isLikeSeries ? lengthOf(times) - lengthOf(current) : 0;
  const duration = changesKind ? durationOf(times) : lengthened(old.duration, growth, times);

  function moveTimes(each: EventTimes, oldId: Instant): EventTimes {
    const before = set.wallOf(oldId);
    const after = oldId === newIdOf(oldId) ? before : before + wall - original;
    const days = daysBetween(before, moved.zone.wallOf(newIdOf(oldId)));
    const start = startWallOf(each, zone);
    if (changesKind && each.allDay !== allDay) {
      const first = moved.zone.instantOf(dayOfWall(start) * MS_PER_DAY + days + timeOfDay(wall));
      return originalTimes(first, { ...moved, duration });
    }
    const shift = each.allDay || changesKind ? days : days + timeOfDay(after) - timeOfDay(before);
    const first = each.allDay || !shift ? each.start + shift : zone.instantOf(start + shift);
    const grown = lengthOf(each) + (each.allDay === allDay ? growth : 0);
    return { start: first, end: first + (grown > 0 ? grown : lengthOf(each)), allDay: each.allDay };
  }

  const overrides = new Map<Instant, Override>();
  const shown: Instant[] = [];
  for (const [oldId, override] of old.overrides) {
    if (oldId === id) continue;
    const newTimes = override.times && moveTimes(override.times, oldId);
    const isSame = !newTimes || isSameTimes(newTimes, override.times as EventTimes);
    const stays = isSame && newIdOf(oldId) === oldId && allDay === old.allDay;
    overrides.set(newIdOf(oldId), stays ? override : { fields: override.fields, times: newTimes });
    if (set.has(oldId)) shown.push(newIdOf(oldId));
  }
  const newId = moved.zone.instantOf(wall);
  const recurrence = withOccurrences({ ...moved, duration, overrides }, [newId, ...shown]);
  const fields = omit(own?.fields ?? {}, Object.keys(change.fields));
  return withOverride(recurrence, newId, { times, fields });
}
