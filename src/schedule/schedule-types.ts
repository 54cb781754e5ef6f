export type {
  BeforeEventChangeDetail,
  EventChangeDetail,
  EventClickDetail,
  EventTargetDetail,
  LoadErrorDetail,
  RenderEvent,
  RenderEventDetail,
  RenderGroup,
  ViewChangeDetail,
} from '../board/board-events.js';
export type {
  Constrain,
  EventLoader,
  ScheduleEvent,
  ScheduleGroup,
  TimeDetail,
  TimeRange,
} from '../events/event.js';
export type { TimeInput } from '../time/time-input.js';
export type { DayScheduleEventMap } from './day-schedule.js';
export type { ScheduleView } from './schedule-properties.js';
