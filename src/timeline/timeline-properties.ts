import type { RenderGroup } from '../board/board-events.js';
import { boardProperties, readArray, readInstant } from '../board/board-properties.js';
import type { TimeRange } from '../events/event.js';
import { textOf } from '../events/groups.js';
import { given, type Declarations, type OptionsOf } from '../inputs/declarations.js';
import { integer, ofType, oneOf, type Reader } from '../inputs/readers.js';
import { NOT_A_TIME, readTime, type TimeInput } from '../time/time-input.js';
import type { Instant, Zone } from '../time/zone.js';

/** A vertical line across all rows of a timeline, such as a deadline. */
export interface TimelineMarker {
  /** The time at which the line is drawn. */
  time: TimeInput;
  /** The text that is shown above the line, and spoken with its slots. */
  label?: string | null | undefined;
  /** The colour of the line. It can be any CSS colour. */
  color?: string | null | undefined;
}

/** Describes a cell of the timeline's header. Its `start` and `end` are RFC 3339 times. */
export interface RenderHeaderDetail extends TimeRange {
  /** The unit of the cell's row. A cell of `minute` or `hour` may be several of them long. */
  unit: 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'half-year' | 'year';
  /** Which of the two header rows the cell is in. */
  level: 'upper' | 'lower';
}

/** Returns the content of a header cell: a string, a Node or a Lit template. Return nothing to keep the usual label. */
export type RenderHeader = (detail: RenderHeaderDetail) => unknown;

export interface Marker {
  time: Instant;
  label: string;
  color: unknown;
}

/** In minutes, with two leap days. */
const FIVE_YEARS = 1827 * 24 * 60;

const readMarkers: Reader<Marker[], { zone: Zone }> = (input, warn, { zone }) =>
  (readArray(input, warn) ?? []).flatMap((item) => {
    const { time, label, color } = (item ?? {}) as Partial<TimelineMarker>;
    const read = readTime(time, zone);
    if (!read) warn(item, `has no readable time. ${NOT_A_TIME}`);
    return read ? { time: read.instant, label: textOf(label), color } : [];
  });

export const timelineProperties = {
  ...boardProperties,
  start: { attribute: true, accessors: false, dependsOn: ['zone'], read: readInstant },
  end: { attribute: true, accessors: false, dependsOn: ['zone'], read: readInstant },
  /**
   * The shortest time that can be in view, in minutes. It limits how far the user can zoom in.
   * @default 60
   */
  minZoom: { attribute: true, read: integer<number>(10, FIVE_YEARS, 60) },
  /**
   * The longest time that can be in view, in minutes. It limits how far the user can zoom out. The default is five years.
   * @default 2630880
   */
  maxZoom: { attribute: true, read: integer<number>(10, FIVE_YEARS, FIVE_YEARS) },
  /** Vertical lines to draw across all rows. Each is an object with `time`, and optionally `label` and `color`. In the attribute, write the array as JSON. */
  markers: {
    attribute: true,
    as: given<readonly TimelineMarker[] | string>(),
    dependsOn: ['zone'],
    read: readMarkers,
  },
  /** A function that returns a group's content for an extra column. Setting it adds that column, on the side opposite the groups' titles. */
  renderGroupEnd: { read: ofType<RenderGroup>('function') },
  /** A function that returns the content of a header cell. It receives `{ start, end, unit, level }`. If it returns nothing, the cell keeps its usual label. */
  renderHeader: { read: ofType<RenderHeader>('function') },
  /**
   * How a row arranges events that overlap. With `lanes`, each gets a lane of its own, and the row grows. With `none`, they share one lane.
   * @default 'lanes'
   */
  stacking: { attribute: true, read: oneOf('lanes', 'none') },
} satisfies Declarations;

export type TimelineOptions = OptionsOf<typeof timelineProperties>;
