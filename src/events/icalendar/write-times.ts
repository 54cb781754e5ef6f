// How the times of a written file name their zones.
import { writtenTimeOf } from '../../time/time-input.js';
import { ianaNameOf, parseOffset } from '../../time/zone-names.js';
import { UTC, type Instant, type Wall, type Zone } from '../../time/zone.js';
import { dateTimeText } from '../recurrence/date-time.js';
import type { ZoneObservance } from '../recurrence/types.js';
import { escapeText, oneLine } from './text.js';
import { observancesOf, utcOffsetText, zoneLines } from './write-zone.js';

/** How one event's times are written. With no `tzid`, they are in UTC or on the viewer's clock. */
export interface TimeStyle {
  zone: Zone;
  form: 'local' | 'utc';
  tzid?: string;
}

export const UTC_STYLE: TimeStyle = { zone: UTC, form: 'utc' };

export const isWallTime = (input: unknown): boolean => {
  const written = writtenTimeOf(input);
  return !!written && !written.zone;
};

export function wallLine(
  name: string,
  wall: Wall,
  allDay: boolean,
  { form, tzid }: TimeStyle,
): string {
  if (allDay) return `${name};VALUE=DATE:${dateTimeText({ wall, form: 'date' })}`;
  const parameter = tzid ? `;TZID=${/[;:,]/.test(tzid) ? `"${tzid}"` : tzid}` : '';
  return `${name}${parameter}:${dateTimeText({ wall, form })}`;
}

/** Readers differ on which of two equal wall times is meant, so such a time is written in UTC. */
export function timeLine(name: string, time: Instant, allDay: boolean, style: TimeStyle): string {
  const wall = allDay ? time : style.zone.wallOf(time);
  const isAmbiguous = !allDay && !!style.tzid && style.zone.instantOf(wall) !== time;
  return isAmbiguous ? wallLine(name, time, false, UTC_STYLE) : wallLine(name, wall, allDay, style);
}

function tzidOf(name: string): string {
  const offset = parseOffset(name);
  if (offset !== undefined) return `UTC${utcOffsetText(offset)}`;
  const iana = ianaNameOf(name);
  const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: iana }).resolvedOptions();
  // `Intl` corrects the letter case, but may also swap a name for an older one.
  return timeZone.toLowerCase() === iana.toLowerCase() ? timeZone : iana;
}

interface UsedZone extends Required<TimeStyle> {
  since: Instant;
  definition: readonly ZoneObservance[] | undefined;
}

/** The zones that a file's series use. */
export class FileZones {
  readonly #used = new Map<Zone, UsedZone>();

  styleOf(
    zone: Zone,
    name: string,
    since: Instant,
    definition?: readonly ZoneObservance[],
  ): TimeStyle {
    if (zone === UTC) return UTC_STYLE;
    let used = this.#used.get(zone);
    if (!used) {
      let tzid = definition ? oneLine(name).replace(/["\\]/g, '') : tzidOf(name);
      const others = [...this.#used.values()];
      const same = others.find((each) => each.tzid === tzid);
      // Two files may each have defined a different "Customized Time Zone".
      if (same && (definition ?? same.definition)) tzid += ` ${others.length + 1}`;
      used = (same?.tzid === tzid && same) || { zone, form: 'local', tzid, since, definition };
      this.#used.set(zone, used);
    }
    used.since = Math.min(used.since, since);
    return used;
  }

  get lines(): string[] {
    return [...new Set(this.#used.values())].flatMap(({ zone, tzid, since, definition }) =>
      zoneLines(escapeText(tzid), definition ?? observancesOf(zone, since)),
    );
  }
}
