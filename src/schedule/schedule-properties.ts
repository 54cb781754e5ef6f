import { boardProperties, readWords } from '../board/board-properties.js';
import { given, type Declarations, type OptionsOf } from '../inputs/declarations.js';
import { flag, integer, ofType, reader, type PlainReader, type Reader } from '../inputs/readers.js';
import { parseClockTime } from '../time/business-hours.js';
import { CLOCK, clockProperties } from '../time/clock-properties.js';
import { readDay, type Clock } from '../time/day-input.js';
import { MS_PER_DAY, type Day } from '../time/day.js';
import {
  readCustomViews,
  type BuiltInView,
  type DEFAULT_VIEWS,
  type ViewDefinition,
} from './view-definitions.js';

/** The name of a view: `month`, `week`, `day`, `groups`, `agenda`, `year`, `group-week`, or a key of `customViews`. */
export type ScheduleView = (typeof DEFAULT_VIEWS)[number] | (string & Record<never, never>);

/** A function that returns extra content for a day: a string, a Node, a Lit template, or nothing. */
export type RenderScheduleDay = (detail: {
  /** The day, as `YYYY-MM-DD`. */
  day: string;
  /** The same day, as a `Date` at local midnight. */
  date: Date;
  /** The modifiers that apply to the day, such as `{ today: true }`. */
  modifiers: Partial<Record<string, true>>;
}) => unknown;

const readDate: Reader<Day | undefined, Clock> = (input, warn, clock) =>
  readDay(typeof input === 'string' ? input.replace(/^\d{4}-\d\d$/, '$&-01') : input, clock, warn);

const readTimeOfDay = reader('a time of day, from 00:00 to 24:00', (input) =>
  parseClockTime(input as string),
);

/** A time after `24:00` lies in the next day. */
const readLateTime = reader('a time from 00:00 to 48:00', (input) =>
  parseClockTime(input as string, 2 * MS_PER_DAY),
);

const readStartTime: PlainReader<number> = (input, warn) =>
  (readTimeOfDay(input, warn) ?? 0) % MS_PER_DAY;

const readEndTime: Reader<number, { startTime: number }> = (input, warn, { startTime }) => {
  const time = readLateTime(input, warn);
  if (time && time <= startTime)
    warn(input, 'is not after start-time. For 02:00 on the next day, write 26:00');
  return time && time > startTime ? time : MS_PER_DAY;
};

export const scheduleProperties = {
  ...boardProperties,
  view: { attribute: true, accessors: false, read: ofType<string>('string', 'the name of a view') },
  /** The names of the views that the toolbar offers. By default they are `month`, `week`, `day` and `agenda`, and also `groups` if the schedule has groups. */
  views: {
    attribute: true,
    as: given<readonly (BuiltInView | ScheduleView)[] | string>(),
    read: readWords,
  },
  /**
   * Your own views, by name. Each has a `type`, a length in `days`, `weeks` or `months`, and a `label`.
   * Use the names in `view` and `views`. In the attribute, write the object as JSON.
   */
  customViews: {
    attribute: true,
    as: given<Readonly<Record<string, ViewDefinition | undefined>> | string>(),
    read: readCustomViews,
  },
  date: { attribute: true, accessors: false, dependsOn: CLOCK, read: readDate },
  /** Makes the `week` view show this many days, up to 62, starting at `date`. If you set it while the `day` view is shown, it changes that view instead. */
  numberOfDays: { attribute: true, read: integer(1, 62) },
  /** Shows six weeks for every month, so that all months have the same number of rows. */
  fixedWeeks: { attribute: true, read: flag },
  /** Shows the number of each week. */
  showWeekNumber: { attribute: true, read: flag },
  /**
   * The time of day at which the time grid begins.
   * @default '00:00'
   */
  startTime: { attribute: true, as: given<string>(), read: readStartTime },
  /**
   * The time of day at which the time grid ends. To run past midnight, count on from 24:00, up to 48:00. For example, `26:00` is 02:00 on the next day.
   * @default '24:00'
   */
  endTime: {
    attribute: true,
    as: given<string>(),
    dependsOn: ['startTime'],
    read: readEndTime,
  },
  /**
   * The length of each slot in the time grid, in minutes.
   * @default 30
   */
  step: { attribute: true, read: integer<number>(5, 240, 30) },
  /** The time of day that the time grid scrolls to when it is first shown, and whenever you change this. By default it scrolls to the earliest event, or to the current time if there is none. */
  scrollTime: { attribute: true, as: given<string>(), read: readLateTime },
  /** An IANA time zone, such as `Asia/Tokyo`. The time grid shows its hours on a second axis, and labels both axes. */
  secondTimeZone: { attribute: true, read: clockProperties.timeZone.read },
  /** Lets the user move an editable event between the row of whole days and the hours of the time grid. */
  allDayEditable: { attribute: true, read: flag },
  /** A function that returns extra content for a day's cell or column header. It may return a string, which is shown as text, a Node or a Lit template. */
  renderDay: { read: ofType<RenderScheduleDay>('function') },
} satisfies Declarations;

export type ScheduleOptions = OptionsOf<typeof scheduleProperties>;
