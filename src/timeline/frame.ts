import type { ViewModel } from '../board/view-model.js';
import type { Interval } from '../events/placement.js';
import type { Axis, Position } from './axis.js';
import type { TimeColumns } from './time-columns.js';
import type { TimelineOptions } from './timeline-properties.js';

/** What one paint draws: which time, at which scale. */
export interface Frame {
  /** For the words. Each row has a model of its own for its events. */
  model: ViewModel;
  options: TimelineOptions;
  axis: Axis;
  /** The time in view. */
  range: Interval;
  /** The time that is drawn. It is a little more, so that a scroll shows no blank. */
  near: Interval;
  /** The time that is loaded and laid out. */
  activeRange: Interval;
  /** The ends of all that can be scrolled to for now, as positions. */
  extent: Interval;
  /** The time that is one em wide, or a little more. */
  em: number;
  lower: TimeColumns;
  upper: TimeColumns;
  /** Whether an edit can reach every `snap`, and not only every day. */
  isFine: boolean;
  canZoomIn: boolean;
}

/** In percent of the extent, so that the same drawing fits paper of any width. */
export const percentAt = (position: Position, { extent: { start, end } }: Frame): number =>
  Math.max(0, Math.min((position - start) / (end - start), 1)) * 100;

/** The place of what lies between two positions, as CSS. */
export function placeOf({ start, end }: Interval, frame: Frame): string {
  const first = percentAt(start, frame);
  return `inset-inline-start:${first}%;width:${percentAt(end, frame) - first}%`;
}

/** Its ends as positions, cut off at the ends of what is laid out. */
export function positionsOf({ start, end }: Interval, { axis, activeRange }: Frame): Interval {
  const positionOf = (instant: number): Position =>
    axis.positionOf(Math.max(activeRange.start, Math.min(instant, activeRange.end)));
  return { start: positionOf(start), end: positionOf(end) };
}

/** The place of a stretch of time, as CSS. */
export const areaOf = (times: Interval, frame: Frame): string =>
  placeOf(positionsOf(times, frame), frame);
