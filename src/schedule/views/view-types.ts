import type { ViewType } from '../view-definitions.js';
import { AgendaView } from './agenda-view.js';
import type { BaseView, ViewHost } from './base-view.js';
import { DayGridView } from './day-grid-view.js';
import { MultiMonthView } from './multi-month-view.js';
import { TimeGridView } from './time-grid-view.js';

/** The class that draws each type of view. */
export const VIEW_TYPES: Record<ViewType, new (host: ViewHost) => BaseView> = {
  'day-grid': DayGridView,
  'time-grid': TimeGridView,
  agenda: AgendaView,
  'multi-month': MultiMonthView,
};
