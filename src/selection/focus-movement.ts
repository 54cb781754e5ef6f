import type { Calendar } from '../time/calendar.js';
import { clamp, type Day, type Span } from '../time/day.js';
import { startOfWeek } from '../time/weeks.js';

/** How far a key leads. */
type Stride = 'day' | 'week' | 'weekEdge' | 'month' | 'year';
export type Move = readonly [stride: Stride, direction: number];

/** Where a key may take focus. */
export interface Limits {
  bounds: Span;
  isHidden: (day: Day) => boolean;
}

export interface Terrain extends Limits {
  calendar: Calendar;
  weekStartsOn: number;
}

/** Ends the search when a function hides every day. */
const MAX_STEPS = 1000;

/** Where a key takes focus from `day`. It stays put when no visible day lies that way. */
export function moveFocus(day: Day, [stride, direction]: Move, terrain: Terrain): Day {
  const { calendar, weekStartsOn, bounds, isHidden } = terrain;
  const step = stride === 'week' ? 7 * direction : direction;
  const aim =
    stride === 'year'
      ? calendar.addYears(day, direction)
      : stride === 'month'
        ? calendar.addMonths(day, direction)
        : stride === 'weekEdge'
          ? startOfWeek(day, weekStartsOn) + (direction > 0 ? 6 : 0)
          : day + step;

  function search(by: number): Day | undefined {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const candidate = clamp(
        clamp(aim, bounds.from, bounds.to) + steps * by,
        bounds.from,
        bounds.to,
      );
      if (candidate === day && by !== step) return;
      if (!isHidden(candidate)) return candidate;
    }
  }

  // Home and End stay in their week. Other keys look onward first, then back toward the start.
  return (stride === 'weekEdge' ? undefined : search(step)) ?? search(-direction) ?? day;
}
