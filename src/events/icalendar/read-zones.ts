// Finds the zone that a TZID stands for.
import { memo } from '../../time/memo.js';
import { offsetText } from '../../time/timestamp.js';
import { WINDOWS_ZONES } from '../../time/windows-zones.js';
import { ianaNameOf, parseOffset, zoneNamed } from '../../time/zone-names.js';
import { UTC, type Zone } from '../../time/zone.js';
import { isoDateTime, parseDateTime } from '../recurrence/date-time.js';
import { definedZone } from '../recurrence/defined-zone.js';
import type { ZoneObservance } from '../recurrence/types.js';
import { propertiesOf, valueOf, type Component } from './components.js';
import { unescapeText } from './text.js';

/** A zone, with the fields that give it to a series. */
export interface NamedZone {
  zone: Zone;
  name: string;
  definition?: ZoneObservance[];
}

export const IN_UTC: NamedZone = { zone: UTC, name: 'UTC' };

/** Looking a name up is slow, and no real file has more zones than the world has. */
const MAX_NAMES = 1000;

/** The abbreviations that are also the names of IANA zones. */
const ABBREVIATIONS = new Map([
  ['CET', 'Europe/Brussels'],
  ['MET', 'Europe/Brussels'],
  ['EET', 'Europe/Athens'],
  ['WET', 'Europe/Lisbon'],
]);

const OFFSET_LABEL = /^\(?(?:UTC|GMT)? ?([+-]\d\d?(?:[:.]?\d\d)?)?\)?\s*/i;

const keyOf = (tzid: string): string =>
  unescapeText(tzid)
    .replace(/^TZID=|"/gi, '')
    .trim()
    .slice(0, 200);

function knownZone(name: string): NamedZone | undefined {
  const zone = zoneNamed(name);
  return zone === UTC ? IN_UTC : zone && { zone, name: ianaNameOf(name) };
}

/** Mozilla and libical put a path before the IANA name, as in `/mozilla.org/20050126_1/Europe/Oslo`. */
function zoneInPath(name: string): NamedZone | undefined {
  const parts = name.split('/');
  if (parts.length < 3 && parts[0]) return;
  return [3, 2, 1].map((count) => knownZone(parts.slice(-count).join('/'))).find(Boolean);
}

const citiesOfZones = memo(() => {
  const names = [...Intl.supportedValuesOf('timeZone'), ...Object.values(WINDOWS_ZONES)];
  return new Map(names.map((name) => [name.replace(/.*\//, '').replaceAll('_', ' '), name]));
});

/** Outlook may write the label that it shows, such as `(UTC+01:00) Amsterdam, Berlin, Rome`. */
function zoneOfLabel(label: string): NamedZone | undefined {
  const [prefix = '', written] = OFFSET_LABEL.exec(label) ?? [];
  const offset = written ? parseOffset(written.replace('.', ':')) : undefined;
  const places = label.slice(prefix.length);
  if (!places) return offset === undefined ? undefined : knownZone(offsetText(offset));
  if (places === 'Coordinated Universal Time' && !offset) return IN_UTC;
  const region = /^(.+?)(?: Standard| Daylight| Summer)? Time\b/.exec(places)?.[1] ?? '';
  const names = [
    Object.hasOwn(WINDOWS_ZONES, region) ? WINDOWS_ZONES[region] : undefined,
    ...places.split(/[,/:;] ?/).map((city) => citiesOfZones(undefined).get(city.trim())),
  ];
  const year = new Date().getUTCFullYear();
  const fits = (zone: Zone): boolean =>
    offset === undefined || [0, 6].some((month) => zone.offsetAt(Date.UTC(year, month)) === offset);
  return names
    .map((name) => (name ? knownZone(name) : undefined))
    .find((each) => each && fits(each.zone));
}

function offsetOf(component: Component, name: string): string {
  const [, sign, hours = '', minutes = '00', seconds = '00'] =
    /^([+-]?)(\d\d?):?(\d\d):?(\d\d)?$/.exec(valueOf(component, name)) ?? [];
  if (!hours) return '';
  return `${sign || '+'}${hours.padStart(2, '0')}:${minutes}${seconds === '00' ? '' : `:${seconds}`}`;
}

function observanceOf(component: Component): ZoneObservance {
  const isoOf = (text: string): string => {
    const time = parseDateTime(text.replace(/\/.*/, ''));
    return time ? isoDateTime(time) : '';
  };
  const offsetTo = offsetOf(component, 'TZOFFSETTO');
  const rrule = valueOf(component, 'RRULE');
  const rdate = propertiesOf(component, 'RDATE').flatMap(({ value }) =>
    value.split(',').map(isoOf),
  );
  return {
    start: isoOf(valueOf(component, 'DTSTART') || '16010101T000000'),
    offsetFrom: offsetOf(component, 'TZOFFSETFROM') || offsetTo,
    offsetTo,
    ...(rrule && { rrule }),
    ...(rdate.length > 0 && { rdate }),
  };
}

function zoneOfComponent(name: string, component: Component): NamedZone | undefined {
  const located = knownZone(valueOf(component, 'X-LIC-LOCATION'));
  if (located) return located;
  const definition = component.components
    .filter((each) => each.name === 'STANDARD' || each.name === 'DAYLIGHT')
    .map(observanceOf);
  const zone = definedZone(definition);
  return zone && { zone, name, definition };
}

/**
 * Makes the function that finds a calendar's zones. A known name wins over the file's definition,
 * which often covers only a few years.
 */
export function zonesOf(calendar: Component): (tzid: string) => NamedZone | undefined {
  const components = new Map<string, Component>();
  for (const component of calendar.components)
    if (component.name === 'VTIMEZONE')
      components.set(keyOf(valueOf(component, 'TZID')).toLowerCase(), component);
  let count = 0;
  return memo((tzid: string) => {
    if (++count > MAX_NAMES) return;
    const name = keyOf(tzid);
    const component = components.get(name.toLowerCase());
    // `Intl` takes `+01` and the like for zones, and a file may use such a name for its own.
    const known = component && parseOffset(name) !== undefined ? undefined : knownZone(name);
    return (
      known ??
      zoneInPath(name) ??
      (component && zoneOfComponent(name, component)) ??
      knownZone(ABBREVIATIONS.get(name) ?? name.replaceAll(' ', '_')) ??
      zoneOfLabel(name)
    );
  });
}
