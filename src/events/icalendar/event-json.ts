// Turns what was read from a file into the objects that the elements take.
import { instantText } from '../../time/timestamp.js';
import { UTC, type Instant } from '../../time/zone.js';
import { isoDateTime } from '../recurrence/date-time.js';
import { durationText, totalOf } from '../recurrence/duration.js';
import {
  isSameTimes,
  originalTimes,
  type Fields,
  type Recurrence,
} from '../recurrence/recurrence.js';
import { distinct, ruleText } from '../recurrence/rule.js';
import { timesOf, type FileEvent } from './read-event.js';
import type { FileOverride, SeriesPart } from './read-series.js';
import type { NamedZone } from './read-zones.js';

/** With its offset, so that it can be read with no zone. A time on the viewer's clock has none. */
function exactText(time: Instant, allDay: boolean, named: NamedZone | undefined): string {
  if (allDay || !named || named.zone === UTC)
    return isoDateTime({ wall: time, form: allDay ? 'date' : named ? 'utc' : 'local' });
  return instantText(time, named.zone);
}

/** On the series' clock, unless only an offset can tell which of two equal times is meant. */
function seriesText(time: Instant, allDay: boolean, named: NamedZone | undefined): string {
  const zone = allDay ? UTC : (named?.zone ?? UTC);
  const wall = zone.wallOf(time);
  const isOnClock = zone !== UTC && zone.instantOf(wall) === time;
  return isOnClock ? isoDateTime({ wall, form: 'local' }) : exactText(time, allDay, named);
}

export function plainJson(id: string, event: FileEvent): Fields {
  const { start, end, allDay } = timesOf(event);
  const { zone } = event.start;
  const json: Fields = Object.assign(id ? { id } : {}, event.fields);
  json.start = exactText(start, allDay, zone);
  json.end = exactText(end, allDay, zone);
  return json;
}

/** An override in a file is a whole event. Only what differs from the series is kept. */
function overrideJson(
  id: Instant,
  { fields, times, zone }: FileOverride,
  part: SeriesPart,
): Fields {
  const json: Fields = {};
  if (times && !isSameTimes(times, originalTimes(id, part.recurrence))) {
    const write = part.zone ? seriesText : exactText;
    json.start = write(times.start, times.allDay, part.zone ?? zone);
    json.end = write(times.end, times.allDay, part.zone ?? zone);
    if (times.allDay !== part.recurrence.allDay) json.allDay = times.allDay;
  }
  for (const name of Object.keys({ ...part.fields, ...fields })) {
    // An override with no title or colour would not be recognised as part of its series.
    const value = fields[name] ?? (name === 'title' || name === 'color' ? part.fields[name] : '');
    if (value !== part.fields[name]) json[name] = value;
  }
  return json;
}

function timingJson(recurrence: Recurrence, named: NamedZone | undefined): Fields {
  const { start, allDay, duration, zone } = recurrence;
  const first = originalTimes(zone.instantOf(start), recurrence);
  const isSkipped = zone.skips(start);
  const local = (wall: number): string => isoDateTime({ wall, form: 'local' });
  const json = { start: isSkipped ? local(start) : seriesText(first.start, allDay, named) };
  // A day of DURATION ends at the same time of day, which `end` cannot say.
  if (!allDay && duration.nominal) return { ...json, duration: durationText(duration) };
  const end = isSkipped ? local(start + totalOf(duration)) : seriesText(first.end, allDay, named);
  return { ...json, end };
}

export function seriesJson(id: string, part: SeriesPart): Fields {
  const { recurrence, zone: named } = part;
  const { allDay, rules, exrules, exdates, zone } = recurrence;
  const text = (time: Instant): string => seriesText(time, allDay, named);
  const json: Fields = Object.assign(id ? { id } : {}, part.fields, timingJson(recurrence, named));
  if (named) json.timeZone = named.name;
  if (named?.definition) json.timeZoneDefinition = named.definition;
  if (rules.length) json.rrule = rules.map(ruleText).join('\nRRULE:');
  if (exrules.length) json.exrule = exrules.map(ruleText);
  const rdates =
    rules.length || recurrence.rdates.length
      ? recurrence.rdates
      : [zone.instantOf(recurrence.start)];
  if (rdates.length) json.rdate = distinct(rdates).map(text);
  if (exdates.length) json.exdate = distinct(exdates).map(text);
  const overrides = [...recurrence.overrides]
    .map(([each, override]) => [text(each), overrideJson(each, override, part)] as const)
    .filter(([, override]) => Object.keys(override).length);
  if (overrides.length) json.overrides = Object.fromEntries(overrides);
  json.fromICalendar = true;
  return json;
}
