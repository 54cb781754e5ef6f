import type { AnyDayInput } from '../time/day-input.js';
import type { TimeInput } from '../time/time-input.js';

/** An id. Ids are compared as text, so `1` and `'1'` are the same. */
export type Id = string | number;

/** What a user may change: an event's place in time, either end, or its group. */
export type Ability = 'move' | 'start' | 'end' | 'group';

/** An event as your app gives it. It needs `start` or `from`, and may also have fields of your own. */
export interface ScheduleEvent {
  id?: Id | null | undefined;
  title?: string | null | undefined;
  start?: TimeInput | null | undefined;
  /** When the event ends. This time or day is not itself part of the event. */
  end?: TimeInput | null | undefined;
  /** The first day of an event that lasts whole days. */
  from?: AnyDayInput | null | undefined;
  /** The last day of an event that lasts whole days. It is part of the event. */
  to?: AnyDayInput | null | undefined;
  /** Makes `start` and `end` mean whole days. */
  allDay?: boolean | null | undefined;
  group?: Id | null | undefined;
  /** FullCalendar's name for `group`. */
  resourceId?: Id | null | undefined;
  /** Any CSS colour. */
  color?: string | null | undefined;
  /** What users may change about this event. It overrides the element's `editable`. */
  editable?: boolean | readonly Ability[] | null | undefined;
  /** Whether users may delete this event. It overrides the element's `deletable`. */
  deletable?: boolean | null | undefined;
  /** Draws the event behind the others. Users cannot edit a background event. */
  background?: boolean | null | undefined;
  /** Names that are added to the event's shadow parts, so that you can style it. */
  modifiers?: string | readonly string[] | null | undefined;
}

/** Lets an object literal carry the app's own fields. */
export type EventInput = ScheduleEvent | (ScheduleEvent & Record<string, unknown>);

/** A person, a room or a calendar that events belong to. */
export interface ScheduleGroup {
  id: Id;
  title?: string | null | undefined;
  /** The CSS colour of those of its events that have none. */
  color?: string | null | undefined;
  parent?: Id | null | undefined;
  /** The group's own hours, such as `mon-fri 09:00-17:00`. They replace the element's `businessHours`. */
  businessHours?: string | null | undefined;
  /** The least height of the group's row in a timeline, as a CSS length or a number of pixels. */
  height?: string | number | null | undefined;
}

/** RFC 3339 times with the offset of `time-zone`, or whole days as `YYYY-MM-DD`. */
export interface TimeRange {
  start: string;
  /** The end, which is not itself part of the range. */
  end: string;
}

/** A stretch of time as the elements give it out. */
export interface TimeDetail extends TimeRange {
  allDay: boolean;
  /** The first day. It is present only for whole days. */
  from?: string;
  /** The last day. It is present only for whole days. */
  to?: string;
  group: Id | undefined;
}

/** A function that returns the events that overlap a range of time, or a promise of them. */
export type EventLoader<Event extends ScheduleEvent = ScheduleEvent> = (
  request: TimeRange & { signal: AbortSignal },
) => readonly Event[] | PromiseLike<readonly Event[]>;

/** One calendar among several. It has an `id`, and either `src` or `events`. */
export interface ScheduleSource<Event extends ScheduleEvent = EventInput> {
  id: Id;
  /** The name that users see if the source fails to load. The default is the id. */
  title?: string | null | undefined;
  /** The URL of JSON events, or of an iCalendar file. */
  src?: string | null | undefined;
  /** An array of events, or a function that gives those of a range of time. */
  events?: readonly Event[] | EventLoader<Event> | null | undefined;
  /** The CSS colour of those of its events that have none. */
  color?: string | null | undefined;
  /** What users may change about its events. With `false`, they cannot delete them either. */
  editable?: boolean | readonly Ability[] | null | undefined;
  /** Whether users may delete its events. */
  deletable?: boolean | null | undefined;
  /** Draws its events behind the others. */
  background?: boolean | null | undefined;
  /** The group of those of its events that have none. */
  group?: Id | null | undefined;
}

/** Compares two events, as for `Array.prototype.sort`. */
export type EventOrder<Event extends ScheduleEvent = ScheduleEvent> = (
  a: Event,
  b: Event,
) => number;

/** Why an edit or a selection was refused. `constrained` means that `constrain` refused it. */
export type EventRefusalError =
  'tooEarly' | 'tooLate' | 'unavailable' | 'closed' | 'overlapping' | 'constrained';

/** Returns `false` or a reason to refuse, or other times to use. A selection has no `event`. */
export type Constrain<Event extends ScheduleEvent = ScheduleEvent> = (
  proposal: TimeDetail & { event: Event | undefined; source?: Id },
) => boolean | string | Pick<ScheduleEvent, 'start' | 'end' | 'group'> | null | undefined;
