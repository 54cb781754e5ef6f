'use client';

import './schedule.js';
import './timeline.js';
import type { ScheduleEvent } from './events/event.js';
import { keyOfTime } from './frameworks/react/key-of-time.js';
import { useChangedProps } from './frameworks/react/use-changed-props.js';
import { wrapBoard, type BoardProps } from './frameworks/react/wrap-board.js';
import type { DaySchedule as DayScheduleElement } from './schedule.js';
import type { DayTimeline as DayTimelineElement } from './timeline.js';

/** An event calendar, by month, week, day, group or as an agenda. */
export const DaySchedule = wrapBoard<DayScheduleElement>(
  'day-schedule',
  'DaySchedule',
  ['view', 'date'],
  (ref, { view, date }) => {
    useChangedProps(ref, { view });
    useChangedProps(ref, { date });
  },
);

/** Groups as rows against time, at any scale from an hour to five years. */
export const DayTimeline = wrapBoard<DayTimelineElement>(
  'day-timeline',
  'DayTimeline',
  ['start', 'end'],
  (ref, { start, end }) => {
    // Setting `start` also moves `end`, so a change of either sets both.
    useChangedProps(ref, { start, end }, keyOfTime);
  },
);

export type DayScheduleProps<Item extends ScheduleEvent = ScheduleEvent> = BoardProps<
  DayScheduleElement,
  Item
>;
export type DayTimelineProps<Item extends ScheduleEvent = ScheduleEvent> = BoardProps<
  DayTimelineElement,
  Item
>;

export type { DayScheduleElement, DayTimelineElement };
export type * from './schedule/schedule-types.js';
export type * from './timeline/timeline-types.js';
