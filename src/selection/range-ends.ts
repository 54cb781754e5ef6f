import { LAST_DAY, type Day } from '../time/day.js';
import { endOf, startOf } from '../time/periods.js';
import {
  checkRange,
  checkStart,
  isBlocked,
  nightLimitsOf,
  problemOn,
  type Problem,
  type Rules,
} from './validation.js';

/** How many periods are tried as the other end of a range. It ends the search when all are disabled. */
const MAX_TRIES = 750;

/** Whether any valid range starts with the period that begins on `start`. */
export function canStart(start: Day, rules: Rules): boolean {
  if (checkStart(start, rules)) return false;
  const { least, most = Infinity } = nightLimitsOf(start, rules);
  let day = start + least;
  for (let tries = 0; tries < MAX_TRIES && day <= LAST_DAY; tries++) {
    const { from, to } = rules.periods.of(day);
    if (from > rules.max || to - start > most) break;
    if (!checkRange(start, to, rules)) return true;
    if (rules.excludeDisabled && isBlocked(rules, endOf(start, rules) + 1, to)) break;
    day = to + 1;
  }
  return false;
}

/** Whether any valid range ends with the period of `day`. Each start may have its own limits. */
function canEnd(day: Day, rules: Rules): boolean {
  const end = endOf(day, rules);
  const tries = MAX_TRIES + (rules.minNights ?? 0);
  for (let count = 0, last = end; count < tries && last >= rules.min; count++) {
    const start = startOf(last, rules);
    if (!checkRange(start, end, rules)) return true;
    if (rules.excludeDisabled && last < end && isBlocked(rules, start, last)) break;
    last = start - 1;
  }
  return false;
}

/** Why a range may not be opened on a day. A day that can only be the end may still be chosen first. */
export function checkFirstChoice(start: Day, rules: Rules): Problem | undefined {
  const problem = checkStart(start, rules);
  if (problem ?? (canStart(start, rules) || canEnd(start, rules))) return problem;
  return { ...problemOn('noStart', start, rules), count: nightLimitsOf(start, rules).least };
}
