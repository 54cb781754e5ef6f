import { fromJson } from '../inputs/readers.js';
import type { Warn } from '../inputs/warnings.js';
import type { ScheduleEvent } from './event.js';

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
    return JSON.parse(text.trim());
  } catch (cause) {
    let found = `text that is not JSON. ${(cause as Error).message}`;
    if (!text.trim()) found = 'nothing. For no events, send [] or the status 204';
    else if (/^\s*</.test(text))
      found = 'HTML, such as a login page, which is neither JSON nor iCalendar';
    throw new SyntaxError(`${src} answered with ${found}.`, { cause });
  }
}

/** The events in the text that `src` answered with. */
export function readJsonFeed(text: string, src: string, warn: Warn): ScheduleEvent[] {
  const onMorePages = (): void =>
    warn(src, 'has more pages, which are not loaded. Ask for larger pages, or use a function');
  return listIn(parse(text, src), onMorePages) as ScheduleEvent[];
}
