import type { Day } from '../time/day.js';
import type { HeldEnd } from './pending-range.js';

/** What a calendar asks of the control in which it is embedded. */
export interface CalendarOwner {
  /** Follows a choice that leaves a complete selection. Returns true if it has the value spoken itself. */
  onComplete(event: Event | undefined): boolean;
  /** The Done button was pressed. */
  onDone(event: Event): void;
}

/** All that a control can do with the calendar in it. There, a click on the value keeps it. */
export interface EmbeddedCalendar {
  /** Whether the user's last action was a key, and not the pointer. */
  readonly isByKey: boolean;
  /** The end of a range that the next choice is for. */
  readonly choosing: 'start' | 'end';
  render(): unknown;
  /** Starts over on the value. With one end of a range held, it shows the other, and a choice moves only that. */
  restart(held?: HeldEnd): void;
  /** Cancels a drag, or returns from a panel. Returns whether there was either. */
  stepBack(): boolean;
  /** Ends the choosing. An open range, or a day with no time, goes back to the complete value before it or, if cancelled, to any earlier value. */
  stop(isCancelled: boolean): void;
  /** Focuses an element as the user's last action calls for: by default, the days' tab stop. */
  focus(element?: HTMLElement, options?: FocusOptions): void;
  /** Does the layout that needs measuring, such as making every page as high as the tallest. Call while it is shown. */
  keepLayout(): void;
  modifiersOf(day: Day): string[];
  onReplace(isByApp: boolean): void;
}
