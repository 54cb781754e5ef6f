import type { Wording } from '../../board/wording.js';
import type { Locale } from '../../locale/locale.js';
import { memo } from '../../time/memo.js';
import { byMonth, byMonthOfWeeks, byRun, byWeek, type Paging } from '../periods.js';
import type { ScheduleView } from '../schedule-properties.js';
import { AgendaSheet } from './agenda-sheet.js';
import { dayColumns, groupColumns } from './columns.js';
import { MonthSheet } from './month-sheet.js';
import type { Sheet, SheetHost } from './sheet.js';
import { TimeSheet } from './time-sheet.js';

/** All that the schedule knows of a view. */
export interface View {
  paging: Paging;
  /** Its name in the toolbar. */
  label(wording: Wording, locale: Locale): string;
  createSheet(host: SheetHost): Sheet;
}

const named =
  (key: ScheduleView): View['label'] =>
  (wording) =>
    wording.capitalize(wording.phrase(key));

const createDaySheet = (host: SheetHost): Sheet => new TimeSheet(host, dayColumns);

export const views: Record<ScheduleView, View> = {
  month: {
    paging: byMonthOfWeeks,
    label: named('month'),
    createSheet: (host) => new MonthSheet(host),
  },
  week: { paging: byWeek, label: named('week'), createSheet: createDaySheet },
  day: { paging: byRun(1), label: named('day'), createSheet: createDaySheet },
  groups: {
    paging: byRun(1),
    label: named('groups'),
    createSheet: (host) => new TimeSheet(host, groupColumns),
  },
  agenda: { paging: byMonth, label: named('agenda'), createSheet: (host) => new AgendaSheet(host) },
};

/** The week or the day, with another length. */
export const runOfDays = memo((length: number): View => ({
  paging: byRun(length),
  label: (_, { tag }) =>
    length.toLocaleString(tag, { style: 'unit', unit: 'day', unitDisplay: 'long' }),
  createSheet: createDaySheet,
}));
