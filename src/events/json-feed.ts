import { fromJson } from '../inputs/readers.js';
import type { Warn } from '../inputs/warnings.js';
import type { EventLoader, ScheduleEvent } from './event.js';

type Json = Partial<Record<string, unknown>>;

/** Where Google's API, Microsoft Graph, Django REST framework, Laravel and ASMX put the list. */
const LIST_FIELDS = ['events', 'items', 'value', 'results', 'data', 'd'];
const NEXT_PAGE_FIELDS = ['nextPageToken', '@odata.nextLink', 'next', 'next_page_url'];

const hasNextPage = (json: Json): boolean =>
  NEXT_PAGE_FIELDS.some((name) => json[name]) || !!(json.links as Json | undefined)?.next;

function listIn(input: unknown, onMorePages: () => void): unknown {
  // Django's serializers and ASMX are often encoded twice.
  const json = fromJson(input) as Json | null;
  // Go writes an empty list as `null`.
  if (json === null) return [];
  if (typeof json !== 'object' || Array.isArray(json)) return json;
  // PHP writes an array with gaps in its indexes as an object.
  const names = Object.keys(json);
  if (names.length && names.every((name) => /^\d+$/.test(name))) return Object.values(json);
  if (hasNextPage(json)) onMorePages();
  return LIST_FIELDS.map((name) => fromJson(json[name])).find(Array.isArray);
}

function parse(text: string, src: string): unknown {
  try {
    // WebKit leaves a byte-order mark in the text. `trim` removes it.
    return JSON.parse(text.trim());
  } catch (cause) {
    let found = `text that is not JSON. ${(cause as Error).message}`;
    if (!text.trim()) found = 'nothing. For no events, send [] or the status 204';
    else if (/^\s*</.test(text)) found = 'HTML, which is not JSON';
    throw new SyntaxError(`${src} answered with ${found}.`, { cause });
  }
}

/** Loads JSON from a URL, with `start` and `end` added to its query. */
export const loaderOfUrl =
  (src: string, base: () => string, warn: Warn): EventLoader =>
  async ({ start, end, signal }) => {
    const url = new URL(src, base());
    url.searchParams.set('start', start);
    url.searchParams.set('end', end);
    const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
    if (!response.ok) throw new Error(`${src} answered with status ${response.status}.`);
    if (response.status === 204) return [];
    const onMorePages = (): void =>
      warn(src, 'has more pages, which are not loaded. Ask for larger pages, or use a function');
    return listIn(parse(await response.text(), src), onMorePages) as ScheduleEvent[];
  };
