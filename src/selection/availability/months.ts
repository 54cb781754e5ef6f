import { LAST_DAY, MS_PER_DAY, dayFromFields, type Day, type Span } from '../../time/day.js';

/** A Gregorian month, counted from January of the year 0. Sources are asked about these in any calendar. */
export type Month = number;

export function monthOf(day: Day): Month {
  const date = new Date(day * MS_PER_DAY);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** The days from the start of one month to the end of another. */
export const daysOfMonths = (first: Month, last: Month): Span => ({
  from: dayFromFields(0, first + 1, 1),
  to: Math.min(dayFromFields(0, last + 2, 1) - 1, LAST_DAY),
});

export function monthsIn({ from, to }: Span): Month[] {
  const months = [];
  if (from <= to)
    for (let month = monthOf(from), last = monthOf(to); month <= last; month++) months.push(month);
  return months;
}

/** Groups months into runs that have no gap. */
export function runsOf(months: Iterable<Month>): Month[][] {
  const runs: Month[][] = [];
  for (const month of [...new Set(months)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.at(-1) === month - 1) run.push(month);
    else runs.push([month]);
  }
  return runs;
}
