// Reads the `sources` property.
import type { Warn } from '../inputs/warnings.js';
import { NOT_A_COLOR, readColor } from './color.js';
import { isBlank, permissionsOf, readFlag, type Permissions, type Report } from './event-fields.js';
import type { EventLoader, Id, ScheduleEvent, ScheduleSource } from './event.js';
import { textOf } from './groups.js';

/** What a source gives to those of its events that do not say otherwise. */
export interface SourceDefaults {
  /** A CSS colour, or `''`. */
  color: string;
  permissions: Permissions;
  background: boolean;
  group: string;
}

/** What a source's events know of it. */
export interface SourceInfo extends SourceDefaults {
  /** Its id as text. The element's own `events` and `src` have `''`. */
  id: string;
  givenId: Id | undefined;
}

/** A source as it was read. It has a function, or else a URL, or else an array. */
export interface SourceDefinition {
  info: SourceInfo;
  title: string;
  data: EventLoader | string | readonly ScheduleEvent[];
  /** The app's own object. */
  raw: ScheduleSource;
}

export const OWN_SOURCE: SourceInfo = {
  id: '',
  givenId: undefined,
  color: '',
  permissions: {},
  background: false,
  group: '',
};

const MAX_SOURCES = 1000;
/** A framework's data is often unset until it has loaded. */
const NO_EVENTS: readonly ScheduleEvent[] = [];

/** The `source` of an event's details. The element's own events have none. */
export const sourceDetailOf = ({ givenId }: SourceInfo): { source?: Id } =>
  givenId === undefined ? {} : { source: givenId };

function defaultsOf(source: ScheduleSource, report: Report): SourceDefaults {
  const color = readColor(source.color);
  if (color === undefined) report(NOT_A_COLOR);
  const { editable, deletable } = source;
  const permissions = permissionsOf({ editable, deletable }, report);
  const isReadOnly = !Array.isArray(editable) && permissions.move === false;
  return {
    color: color ?? '',
    // Nobody expects to delete a holiday that cannot even be moved.
    permissions: isReadOnly ? { ...permissions, delete: permissions.delete ?? false } : permissions,
    background: readFlag(source.background, 'background', true, report) ?? false,
    group: textOf(source.group),
  };
}

function dataOf(source: ScheduleSource, report: Report): SourceDefinition['data'] {
  const { events, src } = source as Record<keyof ScheduleSource, unknown>;
  if (typeof events === 'function') return events as EventLoader;
  if (src instanceof URL) return src.href;
  if (src && typeof src === 'string') return src;
  if (Array.isArray(events)) return events as ScheduleEvent[];
  if (!isBlank(src)) report('has a src that is not a URL');
  else if (!isBlank(events)) report('has events that are neither an array nor a function');
  else if ('url' in source) report('has no src. Rename url to src');
  else if (!('src' in source || 'events' in source)) report('has neither src nor events');
  return NO_EVENTS;
}

/** A bad source is left out with a warning, and the rest still count. */
export function readSources(list: readonly unknown[], warn: Warn): SourceDefinition[] {
  const sources = new Map<string, SourceDefinition>();
  if (list.length > MAX_SOURCES) warn(list.length, 'sources are too many. The limit is 1,000');
  for (const raw of list.slice(0, MAX_SOURCES) as (ScheduleSource | undefined)[]) {
    const warnOfSource = warn.forItem?.() ?? warn;
    const report: Report = (problem) => warnOfSource(raw, problem);
    const id = textOf(raw?.id);
    if (!raw || !id) report('is not a source. Use { id, src } or { id, events }');
    else if (sources.has(id)) report('repeats the id of another source');
    else {
      const info = { id, givenId: raw.id, ...defaultsOf(raw, report) };
      sources.set(id, { info, title: textOf(raw.title) || id, data: dataOf(raw, report), raw });
    }
  }
  return [...sources.values()];
}
