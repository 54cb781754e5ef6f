// Takes the time zone out of a pasted time.
import { dayFromFields, MS_PER_DAY } from '../../time/day.js';
import { parseOffset } from '../../time/zone-names.js';
import type { Locale } from '../locale.js';
import { fold } from './fold.js';
import type { ParseContext } from './parse-types.js';

const OFFSET = String.raw`[+−–-]\d\d?(?::?\d\d)?`;
/** As in "GMT+0100 (Central European Standard Time)" and "+01:00[Europe/Berlin]". */
const REMARK = String.raw`(?: \([^\d()]+\)|\[[^\]]+\])?`;

const ZONE = new RegExp(
  [
    `(?<![a-z])(?:utc|gmt)(${OFFSET})?(?![a-z])`,
    String.raw`(?<=:\d\d(?:\.\d+)?)z(?![a-z])`,
    // A minus sign after any other time is the dash of a range, as in 9:00-17:00.
    String.raw`(?<=\dt\d\d:[\d:.]+|:\d\d:\d\d(?:\.\d+)? ?(?=.\d{4})|:\d\d(?:\.\d+)? ?(?=\+))(${OFFSET})(?![\d:-])`,
  ]
    .map((zone) => zone + REMARK)
    .join('|'),
);

/** Splits folded text into an offset from UTC, if it gives one, and the rest. */
export function withoutOffset(text: string): { rest: string; offset?: number | undefined } {
  const match = ZONE.exec(text);
  const written = match?.[1] ?? match?.[2];
  const offset = written ? parseOffset(written.replace(/[−–]/, '-')) : 0;
  return match && offset !== undefined ? { rest: text.replace(ZONE, ' '), offset } : { rest: text };
}

function zoneNames(locale: Locale, timeZone: string | undefined, year: number): string[] {
  return (['long', 'short'] as const).flatMap((timeZoneName) => {
    const format = new Intl.DateTimeFormat(locale.tag, { timeZone, timeZoneName });
    return [1, 7].flatMap((month) =>
      format
        .formatToParts(dayFromFields(year, month, 15) * MS_PER_DAY)
        .flatMap(({ type, value }) => (type === 'timeZoneName' ? fold(value, locale) : [])),
    );
  });
}

/** Removes a name of the element's own time zone. Any other name could mean several zones. */
export function withoutOwnZone(text: string, { locale, timeZone, today }: ParseContext): string {
  const names = zoneNames(locale, timeZone, new Date(today * MS_PER_DAY).getUTCFullYear());
  const name = names.sort((a, b) => b.length - a.length).find((each) => text.includes(each));
  return name ? text.replace(name, ' ') : text;
}
