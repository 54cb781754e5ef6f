'use client';

import './schedule.js';
import { wrapSchedule } from './frameworks/react/wrap-schedule.js';

/** An event calendar, by month, week, day, group or as an agenda. */
export const DaySchedule = wrapSchedule();

export type { DayScheduleProps } from './frameworks/react/wrap-schedule.js';
export type { DaySchedule as DayScheduleElement } from './schedule.js';
export type * from './schedule/schedule-types.js';
