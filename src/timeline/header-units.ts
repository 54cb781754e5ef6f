import { dayNumber, firstDayOfWeek, weekdayName } from '../board/days.js';
import type { Interval } from '../events/placement.js';
import { dayText } from '../locale/formatters.js';
import { FULL_DATE, MONTH_AND_YEAR, type Style } from '../locale/locale.js';
import { monthsOfYear, startOfNextYear } from '../time/calendar.js';
import { MS_PER_DAY, modulo, type Day } from '../time/day.js';
import { HOUR, MINUTE, type Instant } from '../time/zone.js';
import type { RenderHeaderDetail, TimelineOptions } from './timeline-properties.js';

/** A way to cut time into the cells of a header. */
export interface HeaderUnit {
  name: RenderHeaderDetail['unit'];
  /** A cell's usual length. */
  length: number;
  /** The cell that holds an instant. */
  around(instant: Instant, options: TimelineOptions): Interval;
  /** For the cell that begins on `day`. A unit of less than a day has its time instead. */
  label?(day: Day, options: TimelineOptions): string;
}

const ofClock = (length: number): HeaderUnit => ({
  name: length < HOUR ? 'minute' : 'hour',
  length,
  around(instant, { zone }) {
    const wall = zone.wallOf(instant);
    const past = modulo(wall, length);
    // A repeated hour has cells of its own, but only lengthens a cell of several hours.
    return length > HOUR
      ? { start: zone.instantOf(wall - past), end: zone.instantOf(wall - past + length) }
      : { start: instant - past, end: instant - past + length };
  },
});

/** `cut` gives a cell's first day, and that of the next. */
const ofDays = (
  name: HeaderUnit['name'],
  days: number,
  cut: (day: Day, options: TimelineOptions) => [Day, Day],
  label: Required<HeaderUnit>['label'],
): HeaderUnit => ({
  name,
  length: days * MS_PER_DAY,
  label,
  around(instant, options) {
    const { zone } = options;
    const [first, next] = cut(zone.dayOf(instant), options);
    return { start: zone.startOf(first), end: zone.startOf(next) };
  },
});

const written =
  (style: Style) =>
  (day: Day, { locale }: TimelineOptions): string =>
    locale.formatDay(day, style);

const ofMonths = (
  name: HeaderUnit['name'],
  count: number,
  label: Required<HeaderUnit>['label'],
): HeaderUnit =>
  ofDays(
    name,
    count * 30.4,
    (day, { locale: { calendar } }) => {
      const months = monthsOfYear(calendar, day);
      const starts = months.filter((_, index) => index % count === 0);
      return [
        starts.findLast((start) => start <= day) as Day,
        starts.find((start) => start > day) ?? startOfNextYear(calendar, months[0] as Day),
      ];
    },
    label,
  );

export const DAY = ofDays(
  'day',
  1,
  (day) => [day, day + 1],
  (day, { formatters, locale }) => dayText(formatters.formatFullDate, day, locale, FULL_DATE),
);
export const WEEK = ofDays(
  'week',
  7,
  (day, options) => [firstDayOfWeek(day, options), firstDayOfWeek(day, options) + 7],
  dayNumber,
);
const MONTH = ofMonths('month', 1, (day, { formatters, locale }) =>
  dayText(formatters.formatCaption, day, locale, MONTH_AND_YEAR),
);
// A thirteenth month belongs to its year too.
const YEAR = ofMonths('year', 13, written({ year: 'numeric' }));

/** What a view may show exactly one of, and then pages by. */
export const PAGES = [DAY, WEEK, MONTH, YEAR];

const DAY_OF_WEEK: HeaderUnit = {
  ...DAY,
  label: (day, options) => `${weekdayName(day, options)} ${dayNumber(day, options)}`,
};
const DAY_OF_MONTH: HeaderUnit = { ...DAY, label: dayNumber };
const monthName = written({ month: 'short' });

/** The units of the two header rows, and the ems that a cell of the lower one needs. */
type Level = [lower: HeaderUnit, upper: HeaderUnit, width: number];

const LEVELS: Level[] = [
  ...[5, 15, 30].map((minutes): Level => [ofClock(minutes * MINUTE), DAY, 4]),
  [ofClock(HOUR), DAY, 2.4],
  [ofClock(3 * HOUR), DAY, 2.75],
  [ofClock(6 * HOUR), DAY, 3],
  [DAY_OF_WEEK, MONTH, 3.5],
  [DAY_OF_MONTH, MONTH, 1.25],
  [WEEK, MONTH, 1.75],
  [{ ...MONTH, label: monthName }, YEAR, 2.25],
  [ofMonths('quarter', 3, monthName), YEAR, 2.25],
  [ofMonths('half-year', 6, monthName), YEAR, 0],
];

/** However narrow the view is, its units are chosen as for this many ems, so that a week has its days. */
const LEAST_WIDTH = 12;
/** A view of up to this many days shows each of them, even on a phone. */
const MAX_FORCED_DAYS = 16;

/** The finest units that have room in `width` ems, but none that is finer than an edit can be. */
export function levelFor(length: number, width: number, { snap }: TimelineOptions): Level {
  const timePerEm = length / Math.max(width, LEAST_WIDTH);
  const hasRoom = ([unit, , least]: Level): boolean =>
    unit.length >= least * timePerEm ||
    (unit === DAY_OF_MONTH && length <= MAX_FORCED_DAYS * MS_PER_DAY);
  return LEVELS.find((level) => level[0].length >= snap * MINUTE && hasRoom(level)) as Level;
}
