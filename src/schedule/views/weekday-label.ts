import { weekdayName } from '../../board/days.js';
import { textWidth } from '../../board/text-width.js';
import { setText, update } from '../../element/dom.js';
import type { Style } from '../../locale/locale.js';
import { times, type Day } from '../../time/day.js';
import type { ScheduleOptions } from '../schedule-properties.js';

export const INITIAL: Style = { weekday: 'narrow' };

/** The ems that a seventh of a phone leaves for a name. */
const ROOM = 2.6;

/** Writes a weekday's short name. If a language's are too long for a phone, the styles show initials there. */
export function setWeekday(element: HTMLElement, day: Day, options: ScheduleOptions): void {
  const widths = times(7, (index) => textWidth(weekdayName(day + index, options)));
  const isLong = !options.formatters.formatWeekdayName && Math.max(...widths) > ROOM;
  setText(element, weekdayName(day, options));
  update(element, { 'data-initial': isLong && options.locale.formatDay(day, INITIAL) });
}
