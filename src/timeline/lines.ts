import { isSameList } from '../inputs/same-list.js';
import { make, setStyle, setText } from '../element/dom.js';
import { backgroundMark, drawMarks, type Mark } from '../board/marks.js';
import type { ViewModel } from '../board/view-model.js';
import { colorStyle } from '../board/tile.js';
import type { Groups } from '../events/groups.js';
import { closedTimes, hoursOf, isClosed } from '../events/hours.js';
import { laneCount } from '../events/layout.js';
import { overlaps, type Interval } from '../events/placement.js';
import { MS_PER_DAY } from '../time/day.js';
import { MINUTE, dayOfWall, type Instant } from '../time/zone.js';
import { areaOf, percentAt, type Frame } from './frame.js';
import { layOutMarkerLabels, type MarkerLabel } from './marker-labels.js';
import type { Marker } from './timeline-properties.js';

const lineAt = (time: Instant, frame: Frame): string =>
  `inset-inline-start:${percentAt(frame.axis.positionOf(time), frame)}%`;

/** The stretches near the view that lie outside a group's hours, or with no `group`, the element's. */
function closedNear(frame: Frame, group: string | undefined): Interval[] {
  const { options, near, lower, axis, isFine } = frame;
  const { zone } = options;
  const hours = hoursOf(group, options);
  if (!hours) return [];
  // Where hours are too small to see, only whole days are shaded.
  if (!isFine) return lower.within(near, axis).filter(({ slot }) => isClosed(hours, slot));
  const walls = {
    start: zone.dayOf(near.start) * MS_PER_DAY,
    end: (zone.dayOf(near.end) + 1) * MS_PER_DAY,
  };
  return closedTimes(hours, walls).map(({ start, end }) => ({
    start: zone.instantOf(start),
    end: zone.instantOf(end),
  }));
}

const groupHours = new WeakMap<Groups, boolean>();

const hasGroupHours = (groups: Groups): boolean => {
  const known = groupHours.get(groups) ?? [...groups.values()].some((each) => each.businessHours);
  groupHours.set(groups, known);
  return known;
};

const closedMarks = (frame: Frame, group?: string, row = ''): Mark[] =>
  closedNear(frame, group).map((times) => ({
    classes: 'closed-time',
    style: areaOf(times, frame) + row,
  }));

/** Closed time is shaded across all rows at once, unless any group has hours of its own. */
export const commonClosedMarks = (frame: Frame): Mark[] =>
  hasGroupHours(frame.options.groups) ? [] : closedMarks(frame);

/** `row` is its top and height as CSS. */
export const closedMarksOfRow = (frame: Frame, group: string, row: string): Mark[] =>
  hasGroupHours(frame.options.groups) ? closedMarks(frame, group, row) : [];

/** The background events that are wide enough to see. `row` is their top and height as CSS. */
export const backgroundMarks = (model: ViewModel, frame: Frame, row = ''): Mark[] =>
  model.backgrounds
    .filter(
      (instance) => overlaps(instance, frame.near) && instance.end - instance.start > frame.em / 5,
    )
    .map((instance) => backgroundMark(instance, areaOf(instance, frame) + row, model));

/** Where the pointer is: its time, and its distance from the top of the view in pixels. */
export interface PointerPlace {
  time: Instant;
  y: number;
  /** Over an event, the label would cover the event or its tooltip. */
  hasLabel: boolean;
}

/** The lines across all rows: now, the markers and the pointer's. Slots speak the markers' labels. */
export class Lines {
  /** A strip of the header. */
  readonly labels = make('div', { class: 'labels', 'aria-hidden': 'true' });
  /** How many lanes of labels the header must have room for. */
  laneCount = 0;
  readonly #markerLayer = make('div', {}, this.labels);
  readonly #pointer = make('div', { class: 'pointer', part: 'pointer', hidden: '' }, this.labels);
  readonly #pointerLabel = make('div', { class: 'pointer-label' }, this.#pointer);
  #markerLabels: MarkerLabel[] = [];
  #inputs: unknown[] = [];

  /** Draws the labels, and returns the lines. */
  draw(frame: Frame): Mark[] {
    const { options, model, near, axis, em } = frame;
    const { zone, hiddenDays, markers, locale } = options;
    const inputs = [markers, axis, em];
    if (!isSameList(inputs, this.#inputs)) this.#markerLabels = layOutMarkerLabels(frame);
    this.#inputs = inputs;
    this.laneCount = laneCount(this.#markerLabels);

    const isNear = (time: Instant): boolean =>
      overlaps({ start: time, end: time }, near) && !hiddenDays.has(zone.dayOf(time));
    const styleOf = ({ time, color }: Marker): string => lineAt(time, frame) + colorStyle(color);
    const labels = this.#markerLabels
      .filter(({ marker }) => isNear(marker.time))
      .map(({ marker, lane, more }) => ({
        classes: 'marker-label',
        part: 'marker-label',
        style: `${styleOf(marker)};--_lane:${lane}`,
        text: more ? `${marker.label} +${locale.formatNumber(more)}` : marker.label,
      }));
    drawMarks(this.#markerLayer, labels);
    const lines = markers
      .filter(({ time }) => isNear(time))
      .map((marker) => ({ classes: 'marker', part: 'marker', style: styleOf(marker) }));
    const now = zone.instantOf(model.now);
    if (isNear(now)) lines.push({ classes: 'now', part: 'now', style: lineAt(now, frame) });
    return lines;
  }

  /** Draws the pointer's line, with its time beside the pointer. With no `place`, it hides them. */
  point(place: PointerPlace | undefined, frame: Frame): void {
    const { model, options, isFine, range } = frame;
    this.#pointer.hidden = !place;
    if (!place) return;
    const { time, y, hasLabel } = place;
    const label = this.#pointerLabel;
    const wall = options.zone.wallOf(time);
    const hasTime = isFine && options.snap * MINUTE < MS_PER_DAY;
    setStyle(this.#pointer, lineAt(time, frame));
    setText(label, hasTime ? model.wording.time(wall) : model.wording.date(dayOfWall(wall)));
    // It stands on the side of the line that has more room.
    const side = time - range.start < range.end - time ? 'start' : 'end';
    setStyle(
      label,
      `top:${y}px;inset-inline-${side}:1.25em${hasLabel ? '' : ';visibility:hidden'}`,
    );
  }
}
