import type { Calendar } from '../time/calendar.js';
import { clamp, type Day, type Span } from '../time/day.js';
import { startOfWeek } from '../time/weeks.js';

export type Unit = 'day' | 'week' | 'weekEdge' | 'month' | 'year';
export type Move = readonly [unit: Unit, direction: number];

export interface Terrain {
  calendar: Calendar;
  weekStartsOn: number;
  bounds: Span;
  isHidden: (day: Day) => boolean;
}

/** Ends the search when a function hides every day. */
const MAX_STEPS = 1000;

/** Where a key takes focus from `day`. It stays put when no visible day lies that way. */
export function moveFocus(day: Day, [unit, direction]: Move, terrain: Terrain): Day {
  const { calendar, weekStartsOn, bounds, isHidden } = terrain;
  const step = unit === 'week' ? 7 * direction : direction;
  const aim =
    unit === 'year'
      ? calendar.addYears(day, direction)
      : unit === 'month'
        ? calendar.addMonths(day, direction)
        : unit === 'weekEdge'
          ? startOfWeek(day, weekStartsOn) + (direction > 0 ? 6 : 0)
          : day + step;

  function search(stride: number): Day | undefined {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const candidate = clamp(
        clamp(aim, bounds.from, bounds.to) + steps * stride,
        bounds.from,
        bounds.to,
      );
      if (candidate === day && stride !== step) return;
      if (!isHidden(candidate)) return candidate;
    }
  }

  // Home and End stay in their week. Other keys look onward first, then back toward the start.
  return (unit === 'weekEdge' ? undefined : search(step)) ?? search(-direction) ?? day;
}
