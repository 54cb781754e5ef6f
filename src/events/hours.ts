import { reader } from '../inputs/readers.js';
import { MS_PER_DAY } from '../time/day.js';
import { HOUR, MINUTE } from '../time/zone.js';
import type { Interval } from './placement.js';

/** Milliseconds after midnight, from `9:00` to `24:00`. */
function parseTimeOfDay(text: string): number | undefined {
  const [, hours, minutes = 0] = /^(\d\d?)(?::([0-5]\d)(?::00)?)?$/.exec(text.trim()) ?? [];
  const time = Number(hours) * HOUR + Number(minutes) * MINUTE;
  return time <= MS_PER_DAY ? time : undefined;
}

export const readTimeOfDay = reader('a time of day, from 00:00 to 24:00', (input) =>
  parseTimeOfDay(input as string),
);

/** The open stretches of a day. One that passes midnight counts as two. */
export const readBusinessHours = reader(
  'a list of hours, such as 09:00-12:00 13:00-17:00',
  (input): Interval[] | undefined => {
    const hours: Interval[] = [];
    const text = (input as string).trim().replace(/\s*[-–]\s*/g, '-');
    for (const item of text.split(/[\s,]+/)) {
      const [start, end, ...rest] = item.split('-').map(parseTimeOfDay);
      if (start === undefined || end === undefined || rest.length) return;
      if (start < end) hours.push({ start, end });
      else hours.push({ start, end: MS_PER_DAY }, { start: 0, end });
    }
    return hours;
  },
);
