import { textWidth } from '../board/text-width.js';
import { stack } from '../events/layout.js';
import type { Frame } from './frame.js';
import type { Marker } from './timeline-properties.js';

export interface MarkerLabel {
  marker: Marker;
  lane: number;
  /** How many later markers have no room for a label of their own at this zoom. */
  more: number;
}

const MAX_LANES = 5;

/** Stacks the labels that would cover each other. All markers count, so that a scroll moves none. */
export function layOutMarkerLabels({ options, axis, em }: Frame): MarkerLabel[] {
  const { markers, hiddenDays, zone } = options;
  const items = markers
    .filter(({ label, time }) => label && !hiddenDays.has(zone.dayOf(time)))
    .map((marker) => {
      const start = axis.positionOf(marker.time);
      return { marker, start, end: start + (0.75 * textWidth(marker.label) + 1) * em };
    });
  const labels: MarkerLabel[] = [];
  for (const { item, lane } of stack(items)) {
    if (lane < MAX_LANES) labels.push({ marker: item.marker, lane, more: 0 });
    else (labels.at(-1) as MarkerLabel).more++;
  }
  return labels;
}
