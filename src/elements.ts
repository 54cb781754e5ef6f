export { DayField } from './field/day-field.js';
export { DayPicker } from './picker/day-picker.js';
export { DaySchedule } from './schedule/day-schedule.js';
export { DayTimeline } from './timeline/day-timeline.js';
export type * from './schedule/schedule-types.js';
export type * from './timeline/timeline-types.js';
export type * from './types.js';
