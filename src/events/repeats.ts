import type { TimeContext } from './all-day.js';
import { fieldsOf } from './event-fields.js';
import type { ScheduleEvent } from './event.js';
import { isSeries } from './recurrence/series.js';

/** What gives an element's events their meaning. */
export interface EventContext extends TimeContext {
  /** Whether the app's own events may repeat. Some apps keep an `rrule` on each occurrence. */
  recurrence?: boolean;
}

/** Whether an element shows an event as a series. One from an iCalendar file needs no attribute. */
export const repeats = (event: ScheduleEvent, { recurrence }: EventContext): boolean =>
  (!!recurrence || fieldsOf(event).fromICalendar === true) && isSeries(event);
