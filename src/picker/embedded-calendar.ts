import type { Day } from '../time/day.js';

/** What a calendar asks of the control in which it is embedded. */
export interface CalendarOwner {
  /** Follows a choice that leaves a complete selection. Returns true if it has the value spoken itself. */
  onComplete(event: Event | undefined): boolean;
}

/** All that a control can do with the calendar in it. There, a click on the value keeps it. */
export interface EmbeddedCalendar {
  /** Whether the user's last action was a key, and not the pointer. */
  readonly isByKey: boolean;
  render(): unknown;
  /** Starts over on the value. Given a range's start, it shows the end, and a choice moves only that. */
  restart(heldStart?: Day): void;
  /** `stepBack` cancels a drag, or returns from a zoom, and says whether there was either. */
  readonly shortcuts?: { stepBack(): boolean };
  /** Ends the choosing. Half a range gives way to the whole one before it, or if cancelled to whatever was. */
  stop(isCancelled: boolean): void;
  /** Focuses an element as the user's last action calls for: by default, the days' tab stop. */
  focus(element?: HTMLElement, options?: FocusOptions): void;
  /** Keeps room for the tallest page, so that paging moves nothing. Call while it is shown. */
  keepHeight(): void;
  modifiersOf(day: Day): string[];
  onReplace(isByApp: boolean): void;
}
