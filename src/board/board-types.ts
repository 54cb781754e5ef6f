export type {
  BeforeEventChangeDetail,
  BeforeEventDeleteDetail,
  EventChangeDetail,
  EventClickDetail,
  EventDeleteDetail,
  EventRefuseDetail,
  EventTargetDetail,
  LoadErrorDetail,
  RenderEvent,
  RenderEventDetail,
  RenderGroup,
  ViewChangeDetail,
} from './board-events.js';
export type {
  Constrain,
  EventLoader,
  EventOrder,
  ScheduleEvent,
  ScheduleGroup,
  ScheduleSource,
  TimeDetail,
  TimeRange,
} from '../events/event.js';
export type { EditScope, EventSeries, Occurrence } from '../events/recurrence/types.js';
export type { TimeInput } from '../time/time-input.js';
