import { firstDayOfWeek } from '../../board/days.js';
import type { ViewModel } from '../../board/view-model.js';
import { customText } from '../../locale/formatters.js';
import type { Day } from '../../time/day.js';
import { weekNumber } from '../../time/weeks.js';
import type { ScheduleOptions } from '../schedule-properties.js';

export function weekLabel(
  day: Day,
  { wording }: ViewModel,
  options: ScheduleOptions,
): { number: string; name: string } {
  const { locale, formatters } = options;
  const week = weekNumber(
    locale.calendar,
    firstDayOfWeek(day, options),
    locale.firstWeekContainsDate,
  );
  return {
    number: customText(formatters.formatWeekNumber, week) ?? locale.formatNumber(week),
    name: wording.phrase('weekNumber', { week }),
  };
}
