import { dayFromFields, fromDate, type Day } from './day.js';
import { memo } from './memo.js';

const zoneFormat = memo((timeZone: string) => new Intl.DateTimeFormat('en-US', { timeZone }));

/** The day on which an instant falls in a time zone, by default the machine's. */
export function dayInZone(instant: Date, timeZone?: string): Day {
  if (!timeZone) return fromDate(instant);
  const [month = 0, date = 0, year = 0] = zoneFormat(timeZone)
    .format(instant)
    .split('/')
    .map(Number);
  return dayFromFields(year, month, date);
}
