// Reads one VEVENT by itself.
import { LAST_DAY, MS_PER_DAY } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { UTC, dayOfWall, type Instant, type Wall } from '../../time/zone.js';
import type { Report } from '../event-fields.js';
import { parseDateTime } from '../recurrence/date-time.js';
import { endAfter, parseDuration, totalOf, type Duration } from '../recurrence/duration.js';
import { inWholeDays } from '../recurrence/read-recurrence.js';
import type { EventTimes } from '../recurrence/recurrence.js';
import {
  parameterOf,
  propertiesOf,
  propertyOf,
  valueOf,
  type Component,
  type Property,
} from './components.js';
import { IN_UTC, type NamedZone } from './read-zones.js';
import { textOfProperty } from './text.js';

/** The field of an event that each text property becomes. */
export const TEXT_FIELDS = new Map([
  ['SUMMARY', 'title'],
  ['DESCRIPTION', 'description'],
  ['LOCATION', 'location'],
  ['URL', 'url'],
  ['STATUS', 'status'],
  ['CATEGORIES', 'categories'],
  ['COLOR', 'color'],
]);

/** A time in a file. With no `zone`, it is a date, or a time on the viewer's clock. */
export interface FileTime {
  wall: Wall;
  isDate: boolean;
  zone: NamedZone | undefined;
}

/** Reads one of a property's values. `zone` is for a time that names none. */
export type TimeReader = (
  property: Property,
  text: string,
  zone?: NamedZone,
) => FileTime | undefined;

export interface FileEvent {
  component: Component;
  fields: Record<string, string>;
  start: FileTime;
  duration: Duration;
}

/** A time with no zone is counted as if it were in UTC. */
export const instantOf = ({ wall, zone }: FileTime): Instant => (zone?.zone ?? UTC).instantOf(wall);

export function timesOf({ start, duration }: Pick<FileEvent, 'start' | 'duration'>): EventTimes {
  const first = instantOf(start);
  return {
    start: first,
    end: endAfter(first, duration, start.zone?.zone ?? UTC),
    allDay: start.isDate,
  };
}

export const isCancelled = (component: Component): boolean =>
  /^CANCELL?ED$/i.test(valueOf(component, 'STATUS'));

/** `onUnknown` hears of each TZID that `zoneOf` does not know. */
export function timeReader(
  zoneOf: (tzid: string) => NamedZone | undefined,
  defaultZone: NamedZone | undefined,
  onUnknown: (tzid: string) => void,
): TimeReader {
  const meaningOf = memo((parameters: string) => {
    const property = { name: '', parameters, value: '' };
    const isDate = parameterOf(property, 'VALUE')?.toUpperCase() === 'DATE';
    return { isDate, tzid: parameterOf(property, 'TZID') };
  }, 2000);
  return ({ parameters }, text, zone = defaultZone) => {
    const time = parseDateTime(text);
    if (!time) return;
    const { wall, form } = time;
    const { isDate, tzid } = meaningOf(parameters);
    if (form === 'date' || (isDate && wall % MS_PER_DAY === 0))
      return { wall, isDate: true, zone: undefined };
    if (form === 'utc') return { wall, isDate: false, zone: IN_UTC };
    const named = tzid ? zoneOf(tzid) : undefined;
    if (tzid && !named) onUnknown(tzid);
    return { wall, isDate: false, zone: named ?? zone };
  };
}

export function fieldsOfComponent({ properties }: Component): Record<string, string> {
  const fields: Record<string, string> = {};
  for (const property of properties) {
    const name = TEXT_FIELDS.get(property.name);
    if (!name || !property.value) continue;
    const text = textOfProperty(property);
    if (name === 'categories' && fields[name]) fields[name] += `,${text}`;
    else fields[name] ??= text;
  }
  return fields;
}

export function durationUntil(start: FileTime, end: FileTime): Duration {
  if (start.isDate) return { nominal: end.wall - start.wall, exact: 0 };
  const zone = start.zone?.zone ?? UTC;
  // A date that ends a time on the same day can only mean the end of that day.
  const wall =
    end.isDate && end.wall === dayOfWall(start.wall) * MS_PER_DAY
      ? end.wall + MS_PER_DAY
      : end.wall;
  const last = (end.zone?.zone ?? zone).instantOf(wall);
  const exact = last - zone.instantOf(start.wall);
  // A start in an hour that the clocks skip moves forward, and may then pass its end.
  return { nominal: 0, exact: exact <= 0 && zone.skips(start.wall) ? wall - start.wall : exact };
}

function durationOf(component: Component, start: FileTime, readTime: TimeReader, report: Report) {
  const [dtend] = propertiesOf(component, 'DTEND');
  const end = dtend && readTime(dtend, dtend.value, start.zone);
  const written = valueOf(component, 'DURATION');
  const duration = end ? durationUntil(start, end) : written ? parseDuration(written) : undefined;
  if (!duration && (dtend ?? written))
    report(`has an unreadable ${dtend ? 'DTEND' : 'DURATION'}, and is shown without an end`);
  return duration;
}

/** Reads an event, or gives what is wrong. An override takes what it lacks from `original`. */
export function readEvent(
  component: Component,
  readTime: TimeReader,
  report: Report,
  original?: Pick<FileEvent, 'start' | 'duration'>,
): FileEvent | string {
  if (!component.isClosed) return 'is cut off by the end of the file';
  const dtstart = propertyOf(component, 'DTSTART');
  const start = dtstart ? readTime(dtstart, dtstart.value, original?.start.zone) : original?.start;
  if (!start)
    return dtstart
      ? `has the unreadable DTSTART ${JSON.stringify(dtstart.value.slice(0, 40))}`
      : 'has no DTSTART';
  const usual =
    original?.start.isDate === start.isDate ? original.duration : { nominal: 0, exact: 0 };
  const duration = durationOf(component, start, readTime, report) ?? usual;
  if (totalOf(duration) < 0) return 'ends before it starts';
  const room = LAST_DAY * MS_PER_DAY - start.wall;
  const kept = totalOf(duration) > room ? { nominal: 0, exact: Math.max(room, 0) } : duration;
  const fields = fieldsOfComponent(component);
  return { component, fields, start, duration: start.isDate ? inWholeDays(kept) : kept };
}
