import { UTC } from '../../time/zone.js';
import type { TimeContext } from '../all-day.js';
import { fieldsOf, isBlank, titleOf, type Report } from '../event-fields.js';
import { readPlacement } from '../event-times.js';
import type { ScheduleEvent } from '../event.js';
import { textOf } from '../groups.js';
import { dateTimeText } from '../recurrence/date-time.js';
import { definedZone } from '../recurrence/defined-zone.js';
import { timesOfPlacement } from '../recurrence/occurrence-times.js';
import { forEachEvent } from '../recurrence/occurrences.js';
import { contextOf } from '../recurrence/options.js';
import { startInputOf } from '../recurrence/read-recurrence.js';
import { listOf } from '../recurrence/rule-input.js';
import { isSeries, readSeries, type Series } from '../recurrence/series.js';
import type { EventOptions, EventSeries } from '../recurrence/types.js';
import { escapeText, fold, oneLine } from './text.js';
import { idLine, rangeLines, recurrenceLines } from './write-series.js';
import { FileZones, UTC_STYLE, isWallTime, type TimeStyle } from './write-times.js';

export interface WriteICalendarOptions extends EventOptions {
  /** The name that other apps show for the calendar. */
  name?: string | null | undefined;
}

/** The lines of one VEVENT after its UID. A series has one more for each override. */
type EventLines = string[][];

function textLines(event: ScheduleEvent): string[] {
  const { description, location, url, status, categories, color } = fieldsOf(event);
  const names = Array.isArray(categories)
    ? listOf(categories).map(textOf)
    : textOf(categories).split(',');
  const values = {
    SUMMARY: escapeText(titleOf(event)),
    DESCRIPTION: escapeText(textOf(description)),
    LOCATION: escapeText(textOf(location)),
    URL: oneLine(textOf(url)),
    STATUS: /^(?:TENTATIVE|CONFIRMED|CANCELLED)$/.exec(textOf(status).toUpperCase())?.[0],
    CATEGORIES: names.filter(Boolean).map(escapeText).join(),
    // RFC 7986 allows only the names of colours.
    COLOR: /^[a-z]+$/i.exec(textOf(color))?.[0],
  };
  return Object.entries(values).flatMap(([name, value]) => (value ? `${name}:${value}` : []));
}

function styleOfSeries({ reading }: Series, context: TimeContext, zones: FileZones): TimeStyle {
  const { event, recurrence, input, zoneName } = reading;
  const { zone } = reading.context;
  const start = input.dtstart ?? startInputOf(event);
  const name = zoneName ?? context.timeZone;
  if (!name && (isBlank(start) || isWallTime(start))) return { zone, form: 'local' };
  if (recurrence.allDay) return UTC_STYLE;
  const { timeZoneDefinition } = event as EventSeries;
  const definition =
    timeZoneDefinition && definedZone(timeZoneDefinition) ? timeZoneDefinition : undefined;
  const since = recurrence.rdates.reduce((a, b) => Math.min(a, b), recurrence.start);
  return zones.styleOf(
    zone,
    name ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
    since,
    definition,
  );
}

function seriesLines(series: Series, style: TimeStyle): EventLines {
  const { event, recurrence } = series.reading;
  const lines = recurrenceLines(recurrence, style);
  if (!lines) return [];
  const overrides = [...recurrence.overrides.keys()]
    .filter((id) => series.set.has(id))
    .map((id) => [
      idLine('RECURRENCE-ID', id, series.set, recurrence.allDay, style),
      ...rangeLines(series.timesAt(id), style),
      ...textLines(series.itemAt(id).event),
    ]);
  return [[...lines, ...textLines(event)], ...overrides];
}

function eventLines(event: ScheduleEvent, context: TimeContext, zones: FileZones, report: Report) {
  if (isSeries(event)) {
    const series = readSeries(event, context, report);
    return typeof series === 'string'
      ? series
      : seriesLines(series, styleOfSeries(series, context, zones));
  }
  const { end } = event;
  const isFloating =
    !context.timeZone && isWallTime(startInputOf(event)) && (isBlank(end) || isWallTime(end));
  const placement = readPlacement(event, isFloating ? { ...context, zone: UTC } : context, report);
  if (typeof placement === 'string') return placement;
  const style: TimeStyle = isFloating ? { zone: UTC, form: 'local' } : UTC_STYLE;
  return [[...rangeLines(timesOfPlacement(placement), style), ...textLines(event)]];
}

/** An event with no id gets the same UID each time, so that a second import replaces the first. */
function uidOfContent(lines: EventLines): string {
  let hash = 0;
  for (const character of lines.join())
    hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return `${hash.toString(36)}@day-picker-element`;
}

/**
 * Gives the text of an iCalendar file that holds the events. Wall times with no zone are written in
 * the `timeZone` option, and without it they stay local to each viewer. An event that cannot be read
 * is left out with a warning.
 */
export function writeICalendar(
  events: Iterable<ScheduleEvent>,
  options?: WriteICalendarOptions,
): string {
  const context = contextOf(options);
  const zones = new FileZones();
  const stamp = `DTSTAMP:${dateTimeText({ wall: Date.now(), form: 'utc' })}`;
  const uses = new Map<string, number>();
  const body: string[] = [];
  forEachEvent(events, options, (event, report) => {
    const components = eventLines(event, context, zones, report);
    if (typeof components === 'string') return components;
    // Events from several sources may share an id, and a reader would keep only one of them.
    const id = textOf(event.id) || uidOfContent(components);
    const count = (uses.get(id) ?? 0) + 1;
    uses.set(id, count);
    const uid = `UID:${escapeText(count > 1 ? `${id}_${count}` : id)}`;
    for (const lines of components)
      body.push(['BEGIN:VEVENT', uid, stamp, ...lines, 'END:VEVENT'].map(fold).join('\r\n'));
  });
  const name = escapeText(textOf(options?.name));
  const head = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//day-picker-element//EN',
    ...(name ? [`NAME:${name}`, `X-WR-CALNAME:${name}`] : []),
    ...zones.lines,
  ];
  return [...head.map(fold), ...body, 'END:VCALENDAR', ''].join('\r\n');
}
