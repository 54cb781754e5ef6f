import { boardProperties, readWords } from '../board/board-properties.js';
import { readTimeOfDay } from '../events/hours.js';
import { given, type Declarations, type OptionsOf } from '../inputs/declarations.js';
import { flag, integer, ofType, oneOf, type PlainReader, type Reader } from '../inputs/readers.js';
import { CLOCK } from '../time/clock-properties.js';
import { readDay, type Clock } from '../time/day-input.js';
import { MS_PER_DAY, type Day } from '../time/day.js';

export const VIEW_NAMES = ['month', 'week', 'day', 'groups', 'agenda'] as const;

export type ScheduleView = (typeof VIEW_NAMES)[number];

/** Returns a day's extra content: a string, a Node, a Lit template, or nothing. */
export type RenderScheduleDay = (detail: {
  /** `YYYY-MM-DD` */
  day: string;
  /** Local midnight. */
  date: Date;
  modifiers: Partial<Record<string, true>>;
}) => unknown;

const readView = oneOf<ScheduleView>(...VIEW_NAMES);

const readViews: PlainReader<ScheduleView[] | undefined> = (input, warn) => {
  const names = readWords(input, warn)?.filter((name) => readView(name, warn) === name);
  return names && ([...new Set(names)] as ScheduleView[]);
};

const readDate: Reader<Day | undefined, Clock> = (input, warn, clock) =>
  readDay(typeof input === 'string' ? input.replace(/^\d{4}-\d\d$/, '$&-01') : input, clock, warn);

const readStartTime: PlainReader<number> = (input, warn) =>
  (readTimeOfDay(input, warn) ?? 0) % MS_PER_DAY;

const readEndTime: Reader<number, { startTime: number }> = (input, warn, { startTime }) => {
  const time = readTimeOfDay(input, warn);
  if (time && time <= startTime) warn(input, 'is not after start-time');
  return time && time > startTime ? time : MS_PER_DAY;
};

export const scheduleProperties = {
  ...boardProperties,
  view: { attribute: true, accessors: false, read: readView },
  /** The views that the toolbar offers. By default all, but `groups` only with groups. */
  views: { attribute: true, as: given<readonly ScheduleView[] | string>(), read: readViews },
  date: { attribute: true, accessors: false, dependsOn: CLOCK, read: readDate },
  /** Makes `week` a run of up to 62 days from `date`. If it is set while `day` is shown, it lengthens that view. */
  numberOfDays: { attribute: true, read: integer(1, 62) },
  /** Gives every month six rows. */
  fixedWeeks: { attribute: true, read: flag },
  /** Shows week numbers. */
  showWeekNumber: { attribute: true, read: flag },
  /**
   * Where the time grid begins.
   * @default '00:00'
   */
  startTime: { attribute: true, as: given<string>(), read: readStartTime },
  /**
   * Where it ends.
   * @default '24:00'
   */
  endTime: {
    attribute: true,
    as: given<string>(),
    dependsOn: ['startTime'],
    read: readEndTime,
  },
  /**
   * The minutes of a slot.
   * @default 30
   */
  step: { attribute: true, read: integer<number>(5, 240, 30) },
  /** The time that the grid is scrolled to, at first and when this changes. By default that of the first event, or now. */
  scrollTime: { attribute: true, as: given<string>(), read: readTimeOfDay },
  /** Returns extra content for a day's cell or column header: a string (shown as text), a Node or a Lit template. */
  renderDay: { read: ofType<RenderScheduleDay>('function') },
} satisfies Declarations;

export type ScheduleOptions = OptionsOf<typeof scheduleProperties>;
