import { reader } from '../inputs/readers.js';
import { MS_PER_DAY, times, weekdayNamed, weekdayOf, type Day } from './day.js';

/** A stretch of one day, in milliseconds after midnight on the clock. `end` is excluded. */
export interface OpenSpan {
  start: number;
  end: number;
  /** When the business opened. It is negative for the rest of a span from the evening before. */
  opening: number;
}

/** The open spans of each weekday, from Sunday. Those of one day are sorted by their start. */
export type BusinessHours = readonly (readonly OpenSpan[])[];

const EVERY_WEEKDAY = [0, 1, 2, 3, 4, 5, 6];

export const hoursOn = (hours: BusinessHours, day: Day): readonly OpenSpan[] =>
  hours[weekdayOf(day)] ?? [];

/** Reads `9`, `9:30` or `09:30:00` as milliseconds after midnight, up to `latest`. */
export function parseClockTime(text: string, latest = MS_PER_DAY): number | undefined {
  const [, hours, minutes = 0] = /^(\d\d?)(?::([0-5]\d)(?::00)?)?$/.exec(text.trim()) ?? [];
  const time = (Number(hours) * 60 + Number(minutes)) * 6e4;
  return time <= latest ? time : undefined;
}

/** Reads `sat`, or a run such as `mon-fri` or `fri-mon`. */
function parseWeekdays(word: string): number[] | undefined {
  const [first = -1, last = first, ...rest] = word.split('-').map(weekdayNamed);
  if (first < 0 || last < 0 || rest.length) return;
  return times(((last - first + 7) % 7) + 1, (index) => (first + index) % 7);
}

/** Reads `09:00-17:00`. The `end` of a span that passes midnight is more than a day. */
function parseSpan(word: string): OpenSpan | undefined {
  const [startText = '', endText = '', ...rest] = word.split('-');
  const [start, end] = [parseClockTime(startText), parseClockTime(endText, 2 * MS_PER_DAY)];
  if (start === undefined || end === undefined || rest.length || end - start > MS_PER_DAY) return;
  return { start, end: start < end ? end : end + MS_PER_DAY, opening: start };
}

/**
 * Reads text such as `mon-fri 09:00-12:00 13:00-17:00; sat 10:00-14:00`. Hours with no weekday
 * hold on every day, and a weekday that has no hours is closed.
 */
export function parseBusinessHours(text: string): BusinessHours | undefined {
  const week = EVERY_WEEKDAY.map((): OpenSpan[] => []);
  function add(weekday: number, { start, end, opening }: OpenSpan): void {
    if (start < MS_PER_DAY) week[weekday]?.push({ start, end: Math.min(end, MS_PER_DAY), opening });
    if (end > MS_PER_DAY)
      week[(weekday + 1) % 7]?.push({
        start: 0,
        end: end - MS_PER_DAY,
        opening: opening - MS_PER_DAY,
      });
  }

  const clauses = text
    .toLowerCase()
    .split(/\s+/)
    .join(' ')
    .replace(/ ?[-–] ?/g, '-')
    .split(';');
  const written = clauses.map((clause) => clause.match(/[^ ,]+/g)).filter((words) => !!words);
  for (const words of written) {
    let weekdays: number[] = [];
    let hasHours = false;
    for (const word of words) {
      const [named, span] = [parseWeekdays(word.replace(/:$/, '')), parseSpan(word)];
      if (named) weekdays = hasHours ? named : [...weekdays, ...named];
      else if (span) for (const day of weekdays.length ? weekdays : EVERY_WEEKDAY) add(day, span);
      else if (word !== 'closed' || !weekdays.length) return;
      hasHours = !named;
    }
    if (!hasHours) return;
  }
  return written.length ? week.map((day) => day.sort((a, b) => a.start - b.start)) : undefined;
}

export const readBusinessHours = reader(
  'a list of hours, such as 09:00-17:00, or mon-fri 09:00-12:00 13:00-17:00; sat 10:00-14:00',
  (input) => parseBusinessHours(input as string),
);
