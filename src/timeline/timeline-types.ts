export type { DayTimelineEventMap } from './day-timeline.js';
export type { TimelineMarker } from './timeline-properties.js';
