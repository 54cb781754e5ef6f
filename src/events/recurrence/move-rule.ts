// Changes a rule so that it gives one of its times somewhere else, and the others likewise.
import { MS_PER_DAY, clamp, modulo, weekdayOf, type Day, type Span } from '../../time/day.js';
import { dayOfWall, timeOfDay, type Wall } from '../../time/zone.js';
import { middleOfWeek, monthOf, placeOf, spanOfNth } from './day-filter.js';
import { Pattern } from './pattern.js';
import { TIME_PARTS } from './rule-times.js';
import { distinct, isMonthlyOrYearly, type NthWeekday, type Rule } from './rule.js';

const yearOf = (day: Day): Span => monthOf(day).year;

/** Finds the day that a place stands for near `from`, moves it, and gives the place that it then has. */
function movePlace(place: number, from: Day, to: Day, spanOf: (day: Day) => Span): number {
  const span = spanOf(from);
  const day = (place < 0 ? span.to + 1 : span.from - 1) + place + to - from;
  return placeOf(day, spanOf(day), place < 0 && day <= span.to);
}

function moveWeekday({ weekday, nth }: NthWeekday, rule: Rule, from: Day, to: Day): NthWeekday {
  const moved = modulo(weekday + to - from, 7);
  if (!nth || !isMonthlyOrYearly(rule)) return { weekday: moved, nth };
  const span = spanOfNth(from, rule);
  const first = span.from + modulo(weekday - weekdayOf(span.from), 7);
  const last = span.to - modulo(weekdayOf(span.to) - weekday, 7);
  const day = (nth < 0 ? last + 7 : first - 7) + nth * 7 + to - from;
  const newSpan = spanOfNth(day, rule);
  const place = placeOf(day, newSpan, nth < 0 && day <= span.to, 7);
  // Few months have a fifth Tuesday, but each has a last one.
  const isRare = place === 5 && nth !== 5 && newSpan.to - newSpan.from < 31;
  return { weekday: moved, nth: isRare ? -1 : place };
}

function moveDays(rule: Rule, from: Day, to: Day): Rule {
  const { byday, bymonth, bymonthday, byyearday, byweekno, bysetpos, interval = 1 } = rule;
  const moved = { ...rule };
  // "The last working day" stays a working day, and only its position changes.
  const keepsWeekdays =
    bysetpos &&
    isMonthlyOrYearly(rule) &&
    byday?.some(({ weekday, nth }) => !nth && weekday === weekdayOf(to));
  if (byday && !keepsWeekdays) moved.byday = byday.map((each) => moveWeekday(each, rule, from, to));
  // The days of one week must stay in one week, or an interval would part them.
  if (rule.freq === 'WEEKLY' && (byday?.length ?? 0) > 1 && (interval > 1 || bysetpos)) {
    const wkst = rule.wkst ?? 1;
    const weeks = byday?.map(({ weekday }) =>
      Math.floor((modulo(weekday - wkst, 7) + to - from) / 7),
    );
    if (new Set(weeks).size > 1) moved.wkst = modulo(wkst + to - from, 7);
  }
  if (bymonthday)
    moved.bymonthday = distinct(bymonthday.map((each) => movePlace(each, from, to, monthOf)));
  if (byyearday)
    moved.byyearday = distinct(byyearday.map((each) => movePlace(each, from, to, yearOf)));
  if (byweekno) {
    const [before, after] = [middleOfWeek(from, rule), middleOfWeek(to, rule)];
    const weekOf = (day: Day, place: number) => placeOf(day, yearOf(day), place < 0, 7);
    const shifted = byweekno.map((place) => place + weekOf(after, place) - weekOf(before, place));
    moved.byweekno = distinct(shifted.map((place) => clamp(place, -53, 53) || 1));
  }
  if (bymonth) {
    const [before, after] = [monthOf(from).number, monthOf(to).number];
    // In a daily or weekly rule, the months are a season, which stays where it is.
    const shifted = bymonth.map((month) => modulo(month + after - before - 1, 12) + 1);
    moved.bymonth = distinct(isMonthlyOrYearly(rule) ? shifted : [...bymonth, after]);
  }
  return moved;
}

function moveTimes(rule: Rule, from: Wall, to: Wall): Rule {
  const moved = { ...rule };
  for (const { name, unit, count } of TIME_PARTS) {
    const shift = Math.floor(timeOfDay(to) / unit) - Math.floor(timeOfDay(from) / unit);
    const values = rule[name];
    if (values) moved[name] = distinct(values.map((value) => modulo(value + shift, count)));
  }
  return moved;
}

/** The position of a time among those of its period, from the start and from the end. */
function positionsOf(wall: Wall, rule: Rule): [number, number] {
  const pattern = new Pattern({ ...rule, bysetpos: undefined }, wall);
  let [first, last] = [dayOfWall(wall), dayOfWall(wall)];
  const period = pattern.periodOf(first);
  while (pattern.periodOf(first - 1) === period) first--;
  while (pattern.periodOf(last + 1) === period) last++;
  return [
    pattern.count(first * MS_PER_DAY, wall) + 1,
    -pattern.count(wall, (last + 1) * MS_PER_DAY),
  ];
}

/** `COUNT` and `UNTIL` are left as they are. */
export function moveRule(rule: Rule, from: Wall, to: Wall): Rule {
  const isSameDay = dayOfWall(from) === dayOfWall(to);
  const moved = moveTimes(
    isSameDay ? rule : moveDays(rule, dayOfWall(from), dayOfWall(to)),
    from,
    to,
  );
  if (!rule.bysetpos || new Pattern(moved, to).has(to)) return moved;
  const [old, now] = [positionsOf(from, rule), positionsOf(to, moved)];
  const isSamePeriod = monthOf(dayOfWall(from)).from === monthOf(dayOfWall(to)).from;
  const positions = rule.bysetpos.map((position) => {
    if (!old.includes(position)) return position;
    return position < 0 && (isSamePeriod || to < from) ? now[1] : now[0];
  });
  return { ...moved, bysetpos: distinct(positions.map((each) => clamp(each, -366, 366) || 1)) };
}
