import type { Wording } from '../../board/wording.js';
import type { Locale } from '../../locale/locale.js';
import { memo } from '../../time/memo.js';
import { byMonth, byMonthOfWeeks, byRun, byWeek, type Paging } from '../date-profile.js';
import type { ScheduleView } from '../schedule-properties.js';
import { AgendaView } from './agenda-view.js';
import { dayColumns, groupColumns } from './day-columns.js';
import { DayGridView } from './day-grid-view.js';
import type { BaseView, ViewHost } from './base-view.js';
import { TimeGridView } from './time-grid-view.js';

/** All that the schedule knows of a view. */
export interface ViewSpec {
  paging: Paging;
  /** Its name in the toolbar. */
  label(wording: Wording, locale: Locale): string;
  createView(host: ViewHost): BaseView;
}

const named =
  (key: ScheduleView): ViewSpec['label'] =>
  (wording) =>
    wording.capitalize(wording.phrase(key));

const createTimeGrid = (host: ViewHost): BaseView => new TimeGridView(host, dayColumns);

export const views: Record<ScheduleView, ViewSpec> = {
  month: {
    paging: byMonthOfWeeks,
    label: named('month'),
    createView: (host) => new DayGridView(host),
  },
  week: { paging: byWeek, label: named('week'), createView: createTimeGrid },
  day: { paging: byRun(1), label: named('day'), createView: createTimeGrid },
  groups: {
    paging: byRun(1),
    label: named('groups'),
    createView: (host) => new TimeGridView(host, groupColumns),
  },
  agenda: { paging: byMonth, label: named('agenda'), createView: (host) => new AgendaView(host) },
};

/** The week or the day, with another length. */
export const runOfDays = memo((length: number): ViewSpec => ({
  paging: byRun(length),
  label: (_, { tag }) =>
    length.toLocaleString(tag, { style: 'unit', unit: 'day', unitDisplay: 'long' }),
  createView: createTimeGrid,
}));
