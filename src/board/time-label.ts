import type { Placement } from '../events/placement.js';
import type { Style } from '../locale/locale.js';
import { MS_PER_DAY } from '../time/day.js';
import type { Instant } from '../time/zone.js';
import type { ViewModel } from './view-model.js';

const WEEKDAY: Style = { weekday: 'short' };
const DATE: Style = { month: 'short', day: 'numeric' };
const DATE_AND_YEAR: Style = { ...DATE, year: 'numeric' };

/**
 * The times that are shown on an event. One of several days names them, as in "Mar 3 – 6" or
 * "Tue 10 PM – Wed 6 AM". One whole day has no label.
 */
export function timeLabel(placement: Placement, { wording, options }: ViewModel): string {
  const { from, to, allDay, start, end } = placement;
  const { locale, zone } = options;
  if (from === to) return allDay ? '' : wording.shownTimes(placement, true);
  const date = to - from < 300 ? DATE : DATE_AND_YEAR;
  if (allDay) return locale.formatter(date).formatRange(from * MS_PER_DAY, to * MS_PER_DAY);
  const write = (instant: Instant): string => {
    const day = locale.formatDay(zone.dayOf(instant), to - from < 6 ? WEEKDAY : date);
    return `${day} ${wording.shownTimes({ ...placement, start: instant }, false)}`;
  };
  return `${write(start)} – ${write(end)}`;
}
