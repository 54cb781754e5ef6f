export type * from '../board/board-types.js';
export type { DayScheduleEventMap } from './day-schedule.js';
export type { ScheduleView } from './schedule-properties.js';
export type { ViewDefinition } from './view-definitions.js';
