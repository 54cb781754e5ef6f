import { clamp, within, type Day, type Span } from '../../time/day.js';
import type { CalendarState } from './calendar-state.js';

/**
 * A text that changes whenever the cells of these days may look different under the same options.
 * It lets a render skip the weeks that have no selection, preview or tab stop.
 */
export function signatureOf(
  days: Span,
  { version, affected, preview, tabStop = NaN }: CalendarState,
): string {
  // A band's end is drawn by its neighbour, which may lie just outside.
  const meets = ({ from, to }: Span): boolean => from <= days.to + 1 && to >= days.from - 1;
  const near = (day: Day): Day => clamp(day, days.from - 1, days.to + 1);
  return [
    meets(affected) && version,
    !!preview && meets(preview) && [near(preview.from), near(preview.to)],
    within(tabStop, days) && tabStop,
  ].join();
}
