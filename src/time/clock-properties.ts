import { given, type Declarations } from '../inputs/declarations.js';
import { reader, type Reader } from '../inputs/readers.js';
import { readDay, type Clock, type DayInput } from './day-input.js';
import type { Day } from './day.js';
import { dayInZone } from './time-zone.js';

/** What a day input depends on. */
export const CLOCK = ['today', 'timeZone'] as const;

const readTimeZone = reader('an IANA time zone, such as Europe/Paris', (input) => {
  // Throws on an unknown zone, or on anything but a string.
  dayInZone(new Date(), (input as string).trim());
  return (input as string).trim();
});

export const readToday: Reader<Day, Omit<Clock, 'today'>> = (input, warn, { timeZone }) => {
  const today = dayInZone(new Date(), timeZone);
  return readDay(input, { today, timeZone }, warn) ?? today;
};

export const clockProperties = {
  /** The day to treat as today. */
  today: { attribute: true, as: given<DayInput>(), dependsOn: ['timeZone'], read: readToday },
  /** The IANA time zone that decides what today is. It never moves a chosen day. */
  timeZone: { attribute: true, read: readTimeZone },
} satisfies Declarations;
