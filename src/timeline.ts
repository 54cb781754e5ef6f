import { define } from './element/define.js';
import { DayTimeline } from './timeline/day-timeline.js';

define('day-timeline', DayTimeline);

export { DayTimeline };
export type * from './board/board-types.js';
export type * from './timeline/timeline-types.js';

declare global {
  interface HTMLElementTagNameMap {
    'day-timeline': DayTimeline;
  }
}
