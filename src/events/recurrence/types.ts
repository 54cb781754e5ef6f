import type { TimeInput } from '../../time/time-input.js';
import type { ScheduleEvent } from '../event.js';

/** Which occurrences of a series an edit applies to. */
export type EditScope = 'this' | 'following' | 'all';

type OneOrMore<Item> = Item | readonly Item[];

/** A weekday as `mo` or `-1FR`, as a number from 0 for Monday, or as the rrule library's object. */
type RuleWeekday = string | number | { weekday: number; n?: number | null | undefined };

/** A rule as an object, as FullCalendar takes it. */
export interface RuleObject {
  freq: string | number;
  dtstart?: TimeInput | null | undefined;
  tzid?: string | null | undefined;
  interval?: number | null | undefined;
  count?: number | null | undefined;
  until?: TimeInput | null | undefined;
  wkst?: RuleWeekday | null | undefined;
  byweekday?: OneOrMore<RuleWeekday> | null | undefined;
  bymonth?: OneOrMore<number> | null | undefined;
  bymonthday?: OneOrMore<number> | null | undefined;
  byyearday?: OneOrMore<number> | null | undefined;
  byweekno?: OneOrMore<number> | null | undefined;
  byhour?: OneOrMore<number> | null | undefined;
  byminute?: OneOrMore<number> | null | undefined;
  bysecond?: OneOrMore<number> | null | undefined;
  bysetpos?: OneOrMore<number> | null | undefined;
}

/** A length as `01:30`, as `PT1H30M`, in milliseconds, or as an object such as `{ minutes: 90 }`. */
export type DurationInput = string | number | Readonly<Record<string, number>>;

/** One `STANDARD` or `DAYLIGHT` part of a time zone that an iCalendar file defines. */
export interface ZoneObservance {
  /** When it first takes effect, on the clock that was in use until then. */
  start: string;
  /** The offset from UTC before it takes effect, such as `-05:00`. */
  offsetFrom: string;
  /** The offset from UTC while it is in effect. */
  offsetTo: string;
  /** The yearly rule by which it takes effect again. */
  rrule?: string;
  /** Other times at which it takes effect. */
  rdate?: string[];
}

/** The fields that differ for one occurrence. */
export type OccurrenceChanges = ScheduleEvent & Record<string, unknown>;

/** An event that repeats. Its `start` and `end` are those of the first occurrence. */
export interface EventSeries extends ScheduleEvent {
  /** An RFC 5545 rule, such as `FREQ=WEEKLY;BYDAY=MO,WE`. */
  rrule?: string | RuleObject | null | undefined;
  /** The zone whose clock the series follows. The default is the element's `timeZone`. */
  timeZone?: string | null | undefined;
  /** The original starts of the occurrences that are left out. */
  exdate?: OneOrMore<TimeInput> | null | undefined;
  /** The starts of extra occurrences. */
  rdate?: OneOrMore<TimeInput> | null | undefined;
  /** Changes to single occurrences. Each key is an occurrence's original start. */
  overrides?: Readonly<Record<string, OccurrenceChanges>> | null | undefined;
  /** Rules whose dates are left out. */
  exrule?: OneOrMore<string | RuleObject> | null | undefined;
  /** The length of each occurrence, for a series that has no `end`. */
  duration?: DurationInput | null | undefined;
  /** In place of a rule, the weekdays on which it repeats, from 0 for Sunday. */
  daysOfWeek?: readonly number[] | null | undefined;
  /** With `daysOfWeek`, the time at which each occurrence starts. */
  startTime?: DurationInput | null | undefined;
  /** With `daysOfWeek`, the time at which each occurrence ends. */
  endTime?: DurationInput | null | undefined;
  /** With `daysOfWeek`, when the series begins. */
  startRecur?: TimeInput | null | undefined;
  /** With `daysOfWeek`, when the series ends. It is excluded. */
  endRecur?: TimeInput | null | undefined;
  /** The rules of a `timeZone` that only an iCalendar file defines. */
  timeZoneDefinition?: readonly ZoneObservance[] | null | undefined;
  /** `readICalendar` sets this. Such a series repeats without the `recurrence` attribute. */
  fromICalendar?: boolean | null | undefined;
}

/** The fields of a series that its occurrences do not have. */
type RuleField = 'rrule' | 'exrule' | 'exdate' | 'rdate' | 'overrides' | 'daysOfWeek';

/** One occurrence of a series, or a plain event, which has no `recurrenceId` and no `series`. */
export type Occurrence<Event extends ScheduleEvent = EventSeries> = {
  [Name in keyof Event as Exclude<Name, RuleField | 'start' | 'end'>]: Event[Name];
} & {
  /** An RFC 3339 time, or `YYYY-MM-DD` for whole days. */
  start: string;
  /** It has the same form as `start`, and is excluded. */
  end: string;
  /** The start that the series gives this occurrence, before any override. */
  recurrenceId?: string;
  /** The app's own object for the whole series. */
  series?: Event;
};

/** What an edit makes of a series. */
export interface SeriesEdit<Event extends ScheduleEvent = EventSeries> {
  /** The series after the edit. It is `undefined` if no occurrence is left. */
  event: Event | undefined;
  /** The new series, with a new id, if the edit split the old one. */
  added: Event | undefined;
}

/** The options that every function of `day-picker-element/events` takes. */
export interface EventOptions {
  /** The IANA zone of times that name none. It has the role of the element's `timeZone`. */
  timeZone?: string | null | undefined;
  /** Receives each warning. By default, warnings are written to the console. */
  onWarning?: ((message: string) => void) | null | undefined;
}
