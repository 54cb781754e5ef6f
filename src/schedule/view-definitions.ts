import type { Wording } from '../board/wording.js';
import type { Matcher } from '../selection/matchers.js';
import type { ScheduleView } from './schedule-properties.js';

export type ViewType = 'day-grid' | 'time-grid' | 'agenda';

/** A view as plain data. Its length is one of `days`, `weeks` and `months`. */
export interface ViewDefinition {
  type: ViewType;
  days?: number;
  weeks?: number;
  months?: number;
  /** Its name in the toolbar. */
  label: string;
  /** Takes the place of the element's `hiddenDays`. */
  hiddenDays?: Matcher;
  /** Gives each day of a time grid a column for each group. */
  byGroup?: boolean;
}

export function builtInViews(wording: Wording): Record<ScheduleView, ViewDefinition> {
  const label = (key: ScheduleView): string => wording.capitalize(wording.phrase(key));
  return {
    month: { type: 'day-grid', months: 1, label: label('month') },
    week: { type: 'time-grid', weeks: 1, label: label('week') },
    day: { type: 'time-grid', days: 1, label: label('day') },
    groups: { type: 'time-grid', days: 1, byGroup: true, label: label('groups') },
    agenda: { type: 'agenda', months: 1, label: label('agenda') },
  };
}

/** The view that `number-of-days` describes. */
export const runOfDays = (days: number, language: string): ViewDefinition => ({
  type: 'time-grid',
  days,
  label: days.toLocaleString(language, { style: 'unit', unit: 'day', unitDisplay: 'long' }),
});
