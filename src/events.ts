export { readICalendar, type ICalendarEvent } from './events/icalendar/read-icalendar.js';
export { writeICalendar, type WriteICalendarOptions } from './events/icalendar/write-icalendar.js';
export { changeOccurrence, removeOccurrence } from './events/recurrence/edit-series.js';
export {
  bookedDays,
  occurrences,
  type BookedDaysOptions,
  type OccurrenceOptions,
} from './events/recurrence/occurrences.js';
export type { ScheduleEvent } from './events/event.js';
export type {
  EditScope,
  EventOptions,
  EventSeries,
  Occurrence,
  OccurrenceChanges,
  SeriesEdit,
} from './events/recurrence/types.js';
