import {
  allDayOf,
  colorOf,
  displayOf,
  groupOf,
  permissionsOf,
  titleOf,
  type Report,
} from './event-fields.js';
import type { EventInstance, PlaceInSeries } from './event-instance.js';
import { readPlacement } from './event-times.js';
import type { ScheduleEvent } from './event.js';
import type { Placement } from './placement.js';
import { readSeries } from './recurrence/series.js';
import { repeats, type EventContext } from './repeats.js';
import { SeriesEntry, type ReadOccurrence } from './series-entry.js';
import type { SourceInfo } from './sources.js';

export interface ReadInstance extends EventInstance {
  givenStart: unknown;
  givenEnd: unknown;
}

/** What a collection holds for one of the app's objects. */
export type Entry = ReadInstance | SeriesEntry;

export const ignore: Report = () => undefined;

/** Reads the events of one source, and gives them its defaults. */
export class EventReader {
  readonly source: SourceInfo;
  readonly context: EventContext;

  constructor(source: SourceInfo, context: EventContext) {
    this.source = source;
    this.context = context;
  }

  /**
   * Gives what is wrong with an event that cannot be shown, and nothing for one that is hidden.
   * `known` is an earlier reading of it, whose times may still hold.
   */
  read(raw: ScheduleEvent, key: string, report: Report, known?: Entry): Entry | string | undefined {
    const display = displayOf(raw, report, this.source.background);
    if (display === 'none') return;
    if (repeats(raw, this.context)) return this.#readSeries(raw, key, report);
    const isKnown = known && !(known instanceof SeriesEntry) && this.#hasSameTimes(known, raw);
    const placement = isKnown ? known : readPlacement(raw, this.context, report);
    if (typeof placement === 'string') return placement;
    return this.#instanceOf(raw, key, placement, display === 'background', report, undefined);
  }

  #readSeries(raw: ScheduleEvent, key: string, report: Report): SeriesEntry | string {
    const series = readSeries(raw, this.context, report);
    if (typeof series === 'string') return series;
    // Occurrences are read without a report, which would tell each fault once for each of them.
    colorOf(raw, report);
    permissionsOf(raw, report);
    return new SeriesEntry(key, raw, series, this.#readOccurrence);
  }

  readonly #readOccurrence: ReadOccurrence = ({ event, placement }, key, occurrence) => {
    const display = displayOf(event, ignore, this.source.background);
    if (display === 'none') return;
    return this.#instanceOf(event, key, placement, display === 'background', ignore, occurrence);
  };

  #instanceOf(
    raw: ScheduleEvent,
    key: string,
    { start, end, from, to, allDay, group }: Placement,
    background: boolean,
    report: Report,
    occurrence: PlaceInSeries | undefined,
  ): ReadInstance {
    const { source } = this;
    // Spelled out, since a spread takes several times as long.
    return {
      start,
      end,
      from,
      to,
      allDay,
      group: group || source.group,
      key,
      source,
      raw,
      occurrence,
      title: titleOf(raw),
      color: colorOf(raw, report) || source.color,
      background,
      permissions: permissionsOf(raw, report, source.permissions),
      isPending: false,
      givenStart: raw.start,
      givenEnd: raw.end,
    };
  }

  /** An app may change its events in place, so only times that are text can be known to be the same. */
  #hasSameTimes(known: ReadInstance, event: ScheduleEvent): boolean {
    return (
      typeof event.start === 'string' &&
      typeof event.end === 'string' &&
      event.end !== '' &&
      event.start === known.givenStart &&
      event.end === known.givenEnd &&
      !known.allDay &&
      !allDayOf(event) &&
      (groupOf(event) || this.source.group) === known.group
    );
  }
}
