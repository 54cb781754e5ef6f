// Parts a series into the occurrences before one of them, and that one with those after it.
import { MS_PER_DAY } from '../../time/day.js';
import type { Instant, Wall } from '../../time/zone.js';
import type { DateTime } from './date-time.js';
import { RecurrenceSet, type Recurrence } from './recurrence.js';
import type { Rule } from './rule.js';

/** How many occurrences a series with several rules may leave out one by one. */
const MAX_LISTED = 100_000;

const filtered = (recurrence: Recurrence, keeps: (id: Instant) => boolean): Recurrence => ({
  ...recurrence,
  rdates: recurrence.rdates.filter(keeps),
  exdates: recurrence.exdates.filter(keeps),
  overrides: new Map([...recurrence.overrides].filter(([id]) => keeps(id))),
});

const onlyDates = (recurrence: Recurrence, first: Instant): Recurrence => ({
  ...recurrence,
  start: recurrence.zone.wallOf(first),
  includesStart: true,
  rules: [],
});

/**
 * The occurrences before `id`, or `undefined` if there are none. As RFC 5545 asks, a series that has
 * no zone of its own ends at a wall time, and any other at a time in UTC.
 */
export function recurrenceBefore(
  whole: Recurrence,
  id: Instant,
  hasZone: boolean,
): Recurrence | undefined {
  const set = new RecurrenceSet(whole);
  const first = set.next(-Infinity);
  if (first === undefined || first >= id) return;
  const part = filtered(whole, (each) => each < id);
  const wall = set.wallOf(id);
  if (wall <= whole.start) return onlyDates(part, first);
  let until: DateTime = { wall: id - 1000, form: 'utc' };
  if (whole.allDay) until = { wall: id - MS_PER_DAY, form: 'date' };
  else if (!hasZone) until = { wall: whole.zone.wallOf(id - 1000), form: 'local' };
  const rules = set.rules.map(({ rule, pattern, count, until: end }): Rule => {
    if (end < id) return rule;
    const given = rule.count ? pattern.count(whole.start, wall) : 0;
    if (given >= count) return rule;
    if (rule.count && given) return { ...rule, count: rule.count - count + given };
    return { ...rule, count: undefined, until };
  });
  return { ...part, rules };
}

/** The occurrence `id` and those after it. */
export function recurrenceFrom(whole: Recurrence, id: Instant): Recurrence {
  const set = new RecurrenceSet(whole);
  const part = filtered(whole, (each) => each >= id);
  const wall = set.wallOf(id);
  if (wall <= whole.start) return part;
  // Several rules count their intervals from the one start, so it has to stay where it is.
  if (whole.rules.length + whole.exrules.length > 1) {
    const given = new RecurrenceSet({ ...part, exdates: [] });
    const earlier = given.between(whole.start - MS_PER_DAY, id - 1, MAX_LISTED);
    if (earlier) return { ...part, exdates: [...earlier, ...part.exdates] };
  }
  const starts = set.rules.map((dates) => dates.next(wall));
  const start: Wall = Math.min(...starts.map((each) => each ?? Infinity));
  if (start === Infinity) return onlyDates(part, id);
  const rules = set.rules
    .filter((_, index) => starts[index] !== undefined)
    .map(({ rule, pattern, count }) =>
      rule.count ? { ...rule, count: count - pattern.count(whole.start, start) } : rule,
    );
  return { ...part, start, rules };
}
