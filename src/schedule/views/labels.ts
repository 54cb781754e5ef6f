import type { Scene } from '../../board/scene.js';
import { sentence } from '../../board/wording.js';
import type { Entry } from '../../events/entry.js';
import { textOf } from '../../events/groups.js';
import { customDayText, customText, dayText } from '../../locale/formatters.js';
import type { Style } from '../../locale/locale.js';
import { MS_PER_DAY, type Day } from '../../time/day.js';
import { weekNumber } from '../../time/weeks.js';
import { weekStartOf } from '../periods.js';
import type { ScheduleOptions } from '../schedule-properties.js';

const WEEKDAY: Style = { weekday: 'short' };
const DAY: Style = { day: 'numeric' };

export const weekdayName = (day: Day, { formatters, locale }: ScheduleOptions): string =>
  dayText(formatters.formatWeekdayName, day, locale, WEEKDAY);

/** Without the sign that some languages add to it, as in "5日" or "5.". */
export function dayNumber(day: Day, { formatters, locale }: ScheduleOptions): string {
  const parts = locale.formatter(DAY).formatToParts(day * MS_PER_DAY);
  return (
    customDayText(formatters.formatDay, day) ??
    parts.find(({ type }) => type === 'day')?.value ??
    locale.formatDay(day, DAY)
  );
}

export function weekLabel(
  day: Day,
  { wording }: Scene,
  options: ScheduleOptions,
): { number: string; name: string } {
  const { locale, formatters } = options;
  const week = weekNumber(locale.calendar, weekStartOf(day, options), locale.firstWeekContainsDate);
  return {
    number: customText(formatters.formatWeekNumber, week) ?? locale.formatNumber(week),
    name: wording.phrase('weekNumber', { week }),
  };
}

/** What is spoken for background events. */
export const titlesOf = (entries: readonly Entry[]): string =>
  sentence(...new Set(entries.map(({ source }) => textOf(source.title))));
