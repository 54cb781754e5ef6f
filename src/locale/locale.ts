import type { Calendar } from '../time/calendar.js';
import { MS_PER_DAY, type Day } from '../time/day.js';
import { calendarFor } from '../time/intl-calendar.js';
import { memo } from '../time/memo.js';
import { weekInfoOf, type WeekInfo } from './week-info.js';

/** Formatters are shared by the identity of their style, so keep a style in a constant. */
export type Style = Intl.DateTimeFormatOptions;

export const FULL_DATE: Style = { dateStyle: 'full' };
export const LONG_DATE: Style = { dateStyle: 'long' };
export const MONTH_AND_YEAR: Style = { year: 'numeric', month: 'long' };
export const MONTH: Style = { month: 'long' };
export const YEAR: Style = { year: 'numeric' };
export const WEEKDAY: Style = { weekday: 'long' };

/** How many written days a style keeps: more than the most months that are shown can hold. */
const DAYS_KEPT = 2000;

/** A language with its calendar and digits. Formatters are slow to build, so each waits until used. */
export interface Locale extends WeekInfo {
  /** A BCP 47 tag that `Intl` accepts, with any calendar and digits that were asked for. */
  tag: string;
  /** The names under which its message pack may be registered, the best first. */
  packNames: string[];
  calendar: Calendar;
  formatter(style: Style): Intl.DateTimeFormat;
  formatDay(day: Day, style: Style): string;
  formatNumber: (number: number) => string;
}

/** The tag as `Intl` wants it (`en_US.UTF-8` gives `en-US`), if `Intl` knows its language. */
export const supportedTag = memo((text: string | undefined): string | undefined => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(
      text?.replace(/[.@].*/, '').replace(/_/g, '-'),
    )[0];
  } catch {
    return undefined;
  }
});

function formatterFor(tag: string, style: Style): Intl.DateTimeFormat {
  // Chromium leaves the month names of the `iso8601` calendar empty.
  const format = new Intl.DateTimeFormat(tag.replace('iso8601', 'gregory'), {
    ...style,
    timeZone: 'UTC',
  });
  const { dateStyle, timeStyle } = style;
  // It also has no date styles for the Hebrew calendar in Hebrew, and writes "57870815 12:00 AM".
  return dateStyle &&
    !timeStyle &&
    tag.includes('hebrew') &&
    format.formatToParts().some(({ type }) => type === 'hour')
    ? formatterFor(tag, {
        weekday: dateStyle === 'full' ? 'long' : undefined,
        day: 'numeric',
        ...MONTH_AND_YEAR,
      })
    : format;
}

export const localeFor = memo((tag: string): Locale => {
  const formatter = memo((style: Style) => formatterFor(tag, style));
  const writer = memo((style: Style) =>
    memo((day: Day) => formatter(style).format(day * MS_PER_DAY), DAYS_KEPT),
  );
  const { calendar, numberingSystem } = formatter(MONTH_AND_YEAR).resolvedOptions();
  const { language, region, script } = new Intl.Locale(tag).maximize();
  return {
    ...weekInfoOf(tag),
    tag,
    packNames: [[language, region].join('-'), [language, script].join('-'), language],
    calendar: calendarFor(calendar),
    formatter,
    formatDay: (day, style) => writer(style)(day),
    formatNumber:
      numberingSystem === 'latn' ? String : memo((number: number) => number.toLocaleString(tag)),
  };
});
