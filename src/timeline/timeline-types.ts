export type { DayTimelineEventMap } from './day-timeline.js';
export type { RenderHeader, RenderHeaderDetail, TimelineMarker } from './timeline-properties.js';
