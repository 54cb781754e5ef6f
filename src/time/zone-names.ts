import { memo } from './memo.js';
import { WINDOWS_ZONES } from './windows-zones.js';
import { HOUR, MINUTE, UTC, fixedZone, zoneFor, type Zone } from './zone.js';

export const isUtcName = (name: string): boolean => /^(?:z|ut|utc|gmt)$/i.test(name);

/** The milliseconds of `+02:00`, `-0430`, `+2` or `+00:19:32`. */
export function parseOffset(text: string): number | undefined {
  const match = /^([+−-])([01]?\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text);
  if (!match) return;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const length = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  return sign === '+' ? length : 0 - length;
}

function ianaZone(name: string): Zone | undefined {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return zoneFor(name);
  } catch {
    return undefined;
  }
}

/** The IANA name for the name of a Windows zone. Any other name stays as it is. */
export function ianaNameOf(name: string): string {
  const short = name.replace(' Standard Time', '');
  const isWindows = (short !== name || /\d/.test(name)) && Object.hasOwn(WINDOWS_ZONES, short);
  return isWindows ? (WINDOWS_ZONES[short] as string) : name;
}

/**
 * The zone that a feed names: by its IANA name, its Windows name or an offset. Abbreviations are
 * refused because they are ambiguous. `Intl` would take BST for Bangladesh.
 */
export const zoneNamed = memo((name: string): Zone | undefined => {
  if (isUtcName(name) || name === 'tzone://Microsoft/Utc') return UTC;
  const offset = parseOffset(name);
  if (offset !== undefined) return fixedZone(offset);
  return /^[a-z]{2,4}$/i.test(name) ? undefined : ianaZone(ianaNameOf(name));
}, 1000);
