import { memo } from '../../time/memo.js';
import type { Report } from '../event-fields.js';
import { dateTimeText } from '../recurrence/date-time.js';
import { contextOf, nameOfEvent, warnerOf } from '../recurrence/options.js';
import type { Fields } from '../recurrence/recurrence.js';
import type { EventOptions, EventSeries } from '../recurrence/types.js';
import { parseCalendars, propertiesOf, valueOf, type Component } from './components.js';
import { MAX_FILE_SIZE, decodeICalendar, startOfCalendar } from './decode.js';
import { plainJson, seriesJson } from './event-json.js';
import {
  TEXT_FIELDS,
  fieldsOfComponent,
  isCancelled,
  readEvent,
  timeReader,
  type TimeReader,
} from './read-event.js';
import { byRevision, readSeriesParts, sequenceOf } from './read-series.js';
import { zonesOf, type NamedZone } from './read-zones.js';
import { unescapeText } from './text.js';

/** An event or a series from an iCalendar file. It can be stored and sent as JSON. */
export interface ICalendarEvent extends EventSeries {
  /** The `UID`. */
  id?: string;
  /** The `SUMMARY`. */
  title?: string;
  start: string;
  end?: string;
  description?: string;
  location?: string;
  url?: string;
  /** Such as `CONFIRMED` or `TENTATIVE`. */
  status?: string;
  /** The categories, with commas between them. */
  categories?: string;
}

type Warn = (problem: string) => void;

const WANTED = [
  ...TEXT_FIELDS.keys(),
  ...'UID SEQUENCE LAST-MODIFIED DTSTART DTEND DURATION RECURRENCE-ID'.split(' '),
  ...'RRULE EXRULE RDATE EXDATE'.split(' '),
  ...'TZID TZOFFSETFROM TZOFFSETTO X-LIC-LOCATION X-WR-TIMEZONE'.split(' '),
];

/** A VEVENT, with the reader of its own calendar's times. */
interface Found extends Component {
  readTime: TimeReader;
}

const has = (component: Component, wanted: string): boolean =>
  component.properties.some(({ name, value }) => name === wanted && value.trim());

function textOfFile(file: string | Uint8Array | ArrayBuffer): string {
  const bytes = typeof file === 'string' || ArrayBuffer.isView(file) ? file : new Uint8Array(file);
  if (bytes.length > MAX_FILE_SIZE)
    throw new RangeError('The calendar is too large. The limit is 50 MB.');
  const text =
    typeof bytes === 'string'
      ? bytes
      : (decodeICalendar(bytes) ?? new TextDecoder().decode(bytes.subarray(0, 100)));
  const start = startOfCalendar(text);
  if (start >= 0) return text.slice(start);
  if (/^\s*</.test(text))
    throw new SyntaxError(
      'This is an HTML page, not a calendar. It may be a login or an error page.',
    );
  throw new SyntaxError(
    `This is not an iCalendar file: it ${/\S/.test(text) ? 'does not begin with BEGIN:VCALENDAR' : 'is empty'}.`,
  );
}

function timeReaderOf(calendar: Component, given: NamedZone | undefined, warn: Warn): TimeReader {
  const zoneOf = zonesOf(calendar);
  // Google and Apple name the calendar's own zone, which is meant by times that have none.
  const name = valueOf(calendar, 'X-WR-TIMEZONE');
  const zone = (name ? zoneOf(name) : undefined) ?? given;
  const instead = zone ? `in ${zone.name}` : 'as local times';
  const onUnknown = memo((tzid: string) =>
    warn(
      `The time zone ${JSON.stringify(tzid.slice(0, 100))} is unknown, and the calendar has no usable VTIMEZONE for it. Its times are read ${instead}`,
    ),
  );
  return timeReader(zoneOf, zone, onUnknown);
}

/** The VEVENTs of each UID, in the order of the file. One with no UID stands alone. */
function groupByUid(calendars: readonly Component[], given: NamedZone | undefined, warn: Warn) {
  const groups = new Map<string | Component, Found[]>();
  for (const calendar of calendars) {
    const readTime = timeReaderOf(calendar, given, warn);
    for (const component of calendar.components) {
      if (component.name !== 'VEVENT') continue;
      const key = unescapeText(valueOf(component, 'UID')) || component;
      const { name, properties, components, isClosed } = component;
      const found = { name, properties, components, isClosed, readTime };
      if (!groups.get(key)?.push(found)) groups.set(key, [found]);
    }
  }
  return groups;
}

/**
 * The newest revision. Some feeds give one UID to many events, so those of one SEQUENCE that start
 * at different times all count.
 */
function currentOf(masters: Found[]): Found[] {
  if (masters.length < 2) return masters;
  const sorted = masters.toSorted(byRevision);
  const newest = sequenceOf(sorted.at(-1) as Found);
  const current = sorted.filter((each) => sequenceOf(each) === newest);
  return [...new Map(current.map((each) => [valueOf(each, 'DTSTART'), each])).values()];
}

/** A guest who is invited to single occurrences gets them without their series. */
function standInFor(overrides: Found[]): Found | undefined {
  const first = overrides.find((each) => !isCancelled(each));
  if (!first) return;
  const [id] = propertiesOf(first, 'RECURRENCE-ID');
  const texts = first.properties.filter(({ name }) => TEXT_FIELDS.has(name));
  return id && { ...first, properties: [...texts, { ...id, name: 'DTSTART' }] };
}

function readMaster(
  id: string,
  master: Found,
  overrides: Found[],
  report: Report,
): Fields[] | string {
  if (isCancelled(master)) return [];
  const { readTime } = master;
  const event = readEvent(master, readTime, report);
  if (typeof event === 'string') return event;
  if (!overrides.length && !has(master, 'RRULE') && !has(master, 'RDATE'))
    return [plainJson(id, event)];
  const parts = readSeriesParts(event, overrides, { readTime, report });
  if (typeof parts === 'string') return parts;
  return parts.map((part, index) => {
    const suffix = index ? `_R${dateTimeText({ wall: part.from ?? 0, form: 'local' })}` : '';
    return seriesJson(id && id + suffix, part);
  });
}

/** Adds the events of one UID to `result`. */
function readGroup(uid: string, group: Found[], result: Fields[], warn: Warn): void {
  // An event that stands alone is shown as it is, even if it has a RECURRENCE-ID.
  const isOverride = (each: Found): boolean => group.length > 1 && has(each, 'RECURRENCE-ID');
  const overrides = group.filter(isOverride);
  let masters = currentOf(group.filter((each) => !isOverride(each)));
  if (!masters.length) masters = [standInFor(overrides) ?? []].flat();
  const owner = masters.find((each) => has(each, 'RRULE')) ?? masters[0];
  masters.forEach((master, index) => {
    let fault: string | undefined;
    const id = index ? `${uid}_${index + 1}` : uid;
    const events = readMaster(
      id,
      master,
      master === owner ? overrides : [],
      (text) => (fault ??= text),
    );
    const problem = typeof events === 'string' ? `${events}, and is left out` : fault;
    if (problem) warn(`${nameOfEvent({ id: uid, ...fieldsOfComponent(master) })} ${problem}`);
    if (typeof events !== 'string') result.push(...events);
  });
}

/**
 * Reads an iCalendar file, as text or as bytes. A broken event is left out with a warning. Times that
 * name no zone are read in the `timeZone` option, and without it they stay local to each viewer.
 *
 * @throws Error if the file is not a calendar, is larger than 50 MB, or is nested too deeply.
 */
export function readICalendar(
  file: string | Uint8Array | ArrayBuffer,
  options?: EventOptions,
): ICalendarEvent[] {
  const { zone, timeZone } = contextOf(options);
  const warn = warnerOf(options);
  const calendars = parseCalendars(textOfFile(file), WANTED);
  const groups = groupByUid(calendars, timeZone ? { zone, name: timeZone } : undefined, warn);
  const events: Fields[] = [];
  for (const [key, group] of groups)
    readGroup(typeof key === 'string' ? key : '', group, events, warn);

  const last = calendars.at(-1);
  const isEventCut =
    last?.components.at(-1)?.name === 'VEVENT' && !last.components.at(-1)?.isClosed;
  if (!last?.isClosed && !isEventCut)
    warn('The calendar has no END:VCALENDAR, so events may be missing');
  const other = last?.components.find(({ name }) => /^V(?:TODO|JOURNAL|FREEBUSY)$/.test(name));
  if (other && !groups.size)
    warn(`The calendar has no events, and its ${other.name} entries are not read`);
  return events as unknown as ICalendarEvent[];
}
