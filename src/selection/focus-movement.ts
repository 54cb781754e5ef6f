import type { Calendar } from '../time/calendar.js';
import { clamp, type Day, type Span } from '../time/day.js';
import { startOfWeek } from '../time/weeks.js';

/** How far a key moves focus. */
type FocusStep = 'day' | 'week' | 'weekEdge' | 'month' | 'year';
export type FocusMove = readonly [focusStep: FocusStep, direction: number];

/** Where a key may take focus. */
export interface FocusLimits {
  bounds: Span;
  isHidden: (day: Day) => boolean;
}

export interface FocusContext extends FocusLimits {
  calendar: Calendar;
  weekStartsOn: number;
}

/** Ends the search when a function hides every day. */
const MAX_STEPS = 1000;

/** Where a key takes focus from `day`. It stays put when no visible day lies that way. */
export function moveFocus(day: Day, [focusStep, direction]: FocusMove, context: FocusContext): Day {
  const { calendar, weekStartsOn, bounds, isHidden } = context;
  const step = focusStep === 'week' ? 7 * direction : direction;
  const target =
    focusStep === 'year'
      ? calendar.addYears(day, direction)
      : focusStep === 'month'
        ? calendar.addMonths(day, direction)
        : focusStep === 'weekEdge'
          ? startOfWeek(day, weekStartsOn) + (direction > 0 ? 6 : 0)
          : day + step;

  function search(by: number): Day | undefined {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const candidate = clamp(
        clamp(target, bounds.from, bounds.to) + steps * by,
        bounds.from,
        bounds.to,
      );
      if (candidate === day && by !== step) return;
      if (!isHidden(candidate)) return candidate;
    }
  }

  // Home and End stay in their week. Other keys look onward first, then back toward the start.
  return (focusStep === 'weekEdge' ? undefined : search(step)) ?? search(-direction) ?? day;
}
