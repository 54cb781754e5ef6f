import { LAST_DAY, MS_PER_DAY, modulo, weekdayOf, type Day } from '../../time/day.js';
import { startOfWeek } from '../../time/weeks.js';
import { dayOfWall, timeOfDay, type Wall } from '../../time/zone.js';
import { allowsDay, middleOfWeek, monthOf, withDaysOf } from './day-filter.js';
import {
  countBefore,
  phaseOn,
  pickedIndexes,
  stepOf,
  timesOfRule,
  type Times,
} from './rule-times.js';
import { isMonthlyOrYearly, type Rule } from './rule.js';

const NO_TIMES: Times = [];

/** Counting one cycle must cost less than counting by years. */
const LONGEST_CYCLE = 1000;

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

/**
 * The wall times that a rule gives, with no first and no last. Each day is worked out by itself,
 * so a distant week costs as little as a near one.
 */
export class Pattern {
  readonly #rule: Rule;
  readonly #anchor: Wall;
  readonly #anchorPeriod: number;
  readonly #step: number;
  readonly #times: (day: Day) => Times;
  /** What `BYSETPOS` picked in the period that was asked about last. */
  #picked: { period: number; days: Map<Day, number[]> } | undefined;
  #yearCounts: Map<string, number> | undefined;

  /** `anchor` gives what the rule leaves out, and the period from which its interval counts. */
  constructor(rule: Rule, anchor: Wall) {
    this.#rule = withDaysOf(dayOfWall(anchor), rule);
    this.#anchor = anchor;
    this.#step = stepOf(rule);
    this.#anchorPeriod = this.periodOf(dayOfWall(anchor));
    this.#times = timesOfRule(rule, anchor);
  }

  /** The number of the year, month or week that holds a day. For other frequencies, it is the day. */
  periodOf(day: Day): number {
    const rule = this.#rule;
    if (rule.freq === 'WEEKLY') return Math.floor(startOfWeek(day, rule.wkst ?? 1) / 7);
    if (rule.freq === 'MONTHLY') return monthOf(day).year.number * 12 + monthOf(day).number;
    if (rule.freq !== 'YEARLY') return day;
    return monthOf(rule.byweekno ? middleOfWeek(day, rule) : day).year.number;
  }

  timesOn(day: Day): Times {
    const rule = this.#rule;
    if (!allowsDay(rule, day)) return NO_TIMES;
    if (this.#step) return this.#times(day);
    if (this.#phaseOn(day)) return NO_TIMES;
    return rule.bysetpos ? this.#pickedOn(day, rule.bysetpos) : this.#times(day);
  }

  has(wall: Wall): boolean {
    const times = this.timesOn(dayOfWall(wall));
    return times[countBefore(times, timeOfDay(wall))] === timeOfDay(wall);
  }

  /** The first `limit` times from `from` to `to`, both included. */
  between(from: Wall, to: Wall, limit: number): Wall[] {
    const walls: Wall[] = [];
    const last = dayOfWall(to);
    for (let day = dayOfWall(from); day <= last && from <= to; day++)
      for (const time of this.timesOn(day)) {
        const wall = day * MS_PER_DAY + time;
        if (wall > to || (wall >= from && walls.push(wall) >= limit)) return walls;
      }
    return walls;
  }

  /** How many times lie from `from` up to, and not including, `to`. */
  count(from: Wall, to: Wall): number {
    if (to <= from) return 0;
    const before = (wall: Wall): number =>
      countBefore(this.timesOn(dayOfWall(wall)), timeOfDay(wall));
    return this.#countDays(dayOfWall(from), dayOfWall(to)) - before(from) + before(to);
  }

  /** The `n`th time, counted from 1, at or after `from`. The search may give up after `lastDay`. */
  nth(from: Wall, n: number, lastDay: Day): Wall | undefined {
    let day = dayOfWall(from);
    let left = n + this.count(day * MS_PER_DAY, from);
    const cycle = this.#cycle();
    if (cycle <= LONGEST_CYCLE && n > 1) {
      const perCycle = this.#countDays(day, day + cycle);
      if (!perCycle) return;
      const skipped = Math.floor((left - 1) / perCycle);
      day += skipped * cycle;
      left -= skipped * perCycle;
    }
    while (day <= Math.min(lastDay, LAST_DAY)) {
      const { year } = monthOf(day);
      const inYear = day === year.from ? this.#countYear(day) : Infinity;
      if (inYear < left) [day, left] = [year.to + 1, left - inYear];
      else
        for (; day <= year.to; day++) {
          const times = this.timesOn(day);
          if (left <= times.length) return day * MS_PER_DAY + (times[left - 1] as number);
          left -= times.length;
        }
    }
  }

  /** Where a day lies within the rule's interval. */
  #phaseOn(day: Day): number {
    const { interval = 1 } = this.#rule;
    if (this.#step) return phaseOn(day, this.#rule, this.#anchor);
    return interval > 1 ? modulo(this.periodOf(day) - this.#anchorPeriod, interval) : 0;
  }

  #pickedOn(day: Day, positions: readonly number[]): Times {
    const period = this.periodOf(day);
    if (this.#picked?.period !== period) {
      const allowed: Day[] = [];
      let each = day;
      while (this.periodOf(each - 1) === period) each--;
      for (; this.periodOf(each) === period; each++)
        if (allowsDay(this.#rule, each)) allowed.push(each);
      const times = this.#times(day);
      const days = new Map<Day, number[]>();
      for (const index of pickedIndexes(positions, allowed.length * times.length)) {
        const picked = allowed[Math.floor(index / times.length)] as Day;
        days.set(picked, [...(days.get(picked) ?? []), times[index % times.length] as number]);
      }
      this.#picked = { period, days };
    }
    return this.#picked.days.get(day) ?? NO_TIMES;
  }

  /** After how many days the pattern repeats. It is `Infinity` if months and years play a part. */
  #cycle(): number {
    const rule = this.#rule;
    const calendarPart = rule.bymonth ?? rule.bymonthday ?? rule.byyearday ?? rule.byweekno;
    if (calendarPart || isMonthlyOrYearly(rule)) return Infinity;
    const step = this.#step;
    return 7 * (step ? step / gcd(step, MS_PER_DAY) : (rule.interval ?? 1));
  }

  #countDays(from: Day, end: Day): number {
    let count = 0;
    const { bymonth } = this.#rule;
    for (let day = from; day < end; day++)
      if (bymonth && !bymonth.includes(monthOf(day).number)) day = monthOf(day).to;
      else count += this.timesOn(day).length;
    return count;
  }

  /** Years of one length that begin on the same weekday and in the same phase have the same count. */
  #countYear(first: Day): number {
    const { number, to } = monthOf(first).year;
    // The weeks at each end of a year depend on the lengths of the years around it.
    const neighbours = this.#rule.byweekno ? [number % 4, (number + 1) % 100 < 3 && number] : '';
    const key = [weekdayOf(first), to - first, this.#phaseOn(first), neighbours].join();
    this.#yearCounts ??= new Map();
    const count = this.#yearCounts.get(key) ?? this.#countDays(first, to + 1);
    this.#yearCounts.set(key, count);
    return count;
  }
}
