import type { Calendar } from './calendar.js';
import type { Day } from './day.js';
import { gregorian } from './gregorian.js';
import { weekNumber } from './weeks.js';

/** The options that say where weeks begin and how they are numbered. */
export interface WeekRules {
  locale: { calendar: Calendar; weekStartsOn: number; firstWeekContainsDate: number };
  weekStartsOn: number | undefined;
  firstWeekContainsDate: number | undefined;
  isoWeek: boolean;
  broadcastCalendar: boolean;
}

export const weekStartOf = (rules: WeekRules): number =>
  rules.isoWeek || rules.broadcastCalendar ? 1 : (rules.weekStartsOn ?? rules.locale.weekStartsOn);

const firstWeekDateOf = (rules: WeekRules): number =>
  rules.firstWeekContainsDate ?? (rules.broadcastCalendar ? 1 : rules.locale.firstWeekContainsDate);

export const weekNumberOf = (start: Day, rules: WeekRules): number =>
  rules.isoWeek
    ? weekNumber(gregorian, start, 4)
    : weekNumber(rules.locale.calendar, start, firstWeekDateOf(rules));

export const hasIsoWeeks = (rules: WeekRules): boolean =>
  rules.isoWeek ||
  (rules.locale.calendar === gregorian && weekStartOf(rules) === 1 && firstWeekDateOf(rules) === 4);
