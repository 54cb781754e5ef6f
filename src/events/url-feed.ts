import type { Warn } from '../inputs/warnings.js';
import type { TimeRange } from './event.js';
import { decodeICalendar } from './icalendar/decode.js';
import { readICalendar } from './icalendar/read-icalendar.js';
import { readJsonFeed } from './json-feed.js';
import type { Loader } from './loading.js';

/** What a request needs to know of the element, at the time that it is made. */
export interface FeedContext {
  base: () => string;
  timeZone: () => string;
  warn: Warn;
}

const ACCEPT = 'application/json, text/calendar;q=0.9';
const CALENDAR_FILE = /\.(?:ics|ical|ifb)$/i;

/** A file has no use for a range, and the link to one is often signed, so that nothing may be added. */
const isFile = ({ protocol, pathname }: URL): boolean =>
  protocol === 'data:' || protocol === 'blob:' || CALENDAR_FILE.test(pathname);

/** `searchParams` would write the whole query anew, and turn `a=b%20c&d` into `a=b+c&d=`. */
function addQuery(url: URL, { start, end }: TimeRange, timeZone: string): void {
  const added = new URLSearchParams({ start, end });
  if (!url.searchParams.has('timeZone')) added.set('timeZone', timeZone);
  const written = url.search ? url.search.slice(1).split('&') : [];
  const kept = written.filter((pair) => !/^(?:start|end)(?:=|$)/.test(pair));
  url.search = [...kept, added].join('&');
}

/** Loads JSON or iCalendar from a URL, with `start`, `end` and `timeZone` added to its query. */
export function loaderOfUrl(src: string, { base, timeZone, warn }: FeedContext): Loader {
  const loader: Loader = async ({ signal, ...range }) => {
    // Calendar apps publish `webcal:` links, which mean the same address over HTTPS.
    const url = new URL(src.replace(/^\s*webcals?:/i, 'https:'), base());
    if (isFile(url)) loader.isWhole = true;
    else addQuery(url, range, timeZone());
    const response = await fetch(url, { signal, headers: { accept: ACCEPT } });
    if (!response.ok) throw new Error(`${src} answered with status ${response.status}.`);
    if (response.status === 204) return [];

    const bytes = new Uint8Array(await response.arrayBuffer());
    const calendar = decodeICalendar(bytes);
    loader.isWhole = isFile(url) || calendar !== undefined;
    if (calendar === undefined) return readJsonFeed(new TextDecoder().decode(bytes), src, warn);
    const onWarning = (message: string): void =>
      (warn.forItem?.() ?? warn)(src, `has a fault. ${message.replace(/\.$/, '')}`);
    return readICalendar(calendar, { onWarning });
  };
  return loader;
}
