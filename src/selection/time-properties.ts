import { given, type Declarations } from '../inputs/declarations.js';
import { flag, ofType, oneOf, reader, type Reader } from '../inputs/readers.js';
import { readBusinessHours } from '../time/business-hours.js';
import { CLOCK, clockProperties, readToday } from '../time/clock-properties.js';
import {
  fromIsoTime,
  readDateTime,
  type DateValue,
  type TimeContext,
  type Timing,
} from '../time/date-time.js';
import type { Clock } from '../time/day-input.js';
import { MS_PER_DAY, type Day } from '../time/day.js';
import type { Unit } from '../time/periods.js';
import { NOT_A_TIME, readTime, type TimeInput } from '../time/time-input.js';
import { MINUTE, zoneFor, type Instant, type Wall } from '../time/zone.js';
import type { Mode } from './selection.js';

/** The smallest part of a date that the user chooses. */
export type Granularity = 'day' | 'minute' | 'second';

/** What a date with a time depends on. */
export const TIME_CONTEXT = [...CLOCK, 'timing', 'now'] as const;

export interface TimingContext {
  granularity: Granularity;
  mode: Mode;
  unit: Unit;
  timeZone: string | undefined;
  withOffset: boolean;
}

const readTiming: Reader<Timing | undefined, TimingContext> = (input, warn, context) => {
  const { granularity, mode, unit, timeZone, withOffset } = context;
  if (granularity === 'day') return;
  if (unit !== 'day') warn(input, `needs unit="day", and is ignored with unit="${unit}"`);
  else if (mode !== 'single' && mode !== 'range')
    warn(input, `needs the mode single or range, and is ignored with mode="${mode}"`);
  else
    return { unit: granularity === 'second' ? 1000 : MINUTE, zone: zoneFor(timeZone), withOffset };
};

const readNow: Reader<Instant | undefined, Omit<Clock, 'today'>> = (input, warn, { timeZone }) => {
  if (input == null || input === '') return;
  const time = readTime(input, zoneFor(timeZone));
  if (!time) warn(input, `is not a time. ${NOT_A_TIME}`);
  return time?.instant;
};

const readTodayOrNow: Reader<Day, Omit<TimeContext, 'today'>> = (input, warn, context) =>
  context.now !== undefined && (input == null || input === '')
    ? zoneFor(context.timeZone).dayOf(context.now)
    : readToday(input, warn, context);

/** A bound that is only a day covers that whole day, and gives nothing here. */
const readTimedBound: Reader<DateValue | undefined, TimeContext> = (input, _warn, context) => {
  const date = context.timing && readDateTime(input, context, context.timing, () => undefined);
  return date?.time && date;
};

const readStep = reader('a number of minutes, up to 1440', (input) => {
  const minutes = typeof input === 'string' || typeof input === 'number' ? Number(input) : NaN;
  const length = Math.round(minutes * 60) * 1000;
  return length > 0 && length <= MS_PER_DAY ? length : undefined;
});

const readDefaultTime = reader(
  'a time such as 09:00, or two times such as 15:00/11:00',
  (input) => {
    const clocks = (input as string).split('/').map(fromIsoTime);
    return clocks.length < 3 && !clocks.includes(undefined) ? (clocks as number[]) : undefined;
  },
  [] as number[],
);

const readHourCycle = reader('h12 or h23', (input) =>
  (['h11', 'h12', 'h23', 'h24'] as const).find((cycle) => cycle === input),
);

/** The time of day that a date may have. */
export const timeProperties = {
  /**
   * Set this to `minute` or `second` to add a time of day to each date. Times work in the modes `single` and `range`, with the unit `day`.
   * @default 'day'
   */
  granularity: { attribute: true, read: oneOf<Granularity>('day', 'minute', 'second') },
  /** Adds the offset of `time-zone` to each time in the value and in the form data, as in `2027-03-05T14:30+01:00`. */
  withOffset: { attribute: true, read: flag },
  /** The time that a newly chosen day gets, such as `09:00`. A range may have one for each end, as in `15:00/11:00`. */
  defaultTime: { attribute: true, as: given<string>(), read: readDefaultTime },
  /** The number of minutes between the allowed times. They are counted from midnight, or from each opening time of `business-hours`. */
  timeStep: { attribute: true, as: given<number | string>(), read: readStep },
  /** The times that can be chosen on each weekday, such as `mon-fri 09:00-17:00; sat 10:00-14:00`. A day with no hours is disabled. */
  businessHours: { attribute: true, as: given<string>(), read: readBusinessHours },
  /** Set this to `h12` for a 12-hour clock, or to `h23` for a 24-hour clock. By default, the locale decides. */
  hourCycle: { attribute: true, read: readHourCycle },
  /** The time to treat as now. It also decides which day is today. By default, the element follows the clock. */
  now: { attribute: true, as: given<TimeInput>(), dependsOn: ['timeZone'], read: readNow },
  /** The IANA time zone, such as `Europe/Paris`, that decides which day is today and whose clock the times are on. By default, it is the visitor's. It never moves a day that has no time. */
  timeZone: clockProperties.timeZone,
  /** The day to treat as today. By default, the element follows the clock. */
  today: { ...clockProperties.today, dependsOn: ['timeZone', 'now'], read: readTodayOrNow },

  timing: {
    accessors: false,
    inputOf: 'granularity',
    dependsOn: ['granularity', 'mode', 'unit', 'timeZone', 'withOffset'],
    read: readTiming,
  },
  earliest: {
    accessors: false,
    inputOf: 'min',
    dependsOn: [...TIME_CONTEXT, 'min'],
    read: readTimedBound,
  },
  latest: {
    accessors: false,
    inputOf: 'max',
    dependsOn: [...TIME_CONTEXT, 'max'],
    read: readTimedBound,
  },
  // An adopted input counts its steps from its `min` or its `value`, and not from midnight.
  stepBase: { accessors: false, read: ofType<Wall>('number') },
} satisfies Declarations;
