import { define } from './element/define.js';
import { DaySchedule } from './schedule/day-schedule.js';

define('day-schedule', DaySchedule);

export { DaySchedule };
export type * from './schedule/schedule-types.js';

declare global {
  interface HTMLElementTagNameMap {
    'day-schedule': DaySchedule;
  }
}
