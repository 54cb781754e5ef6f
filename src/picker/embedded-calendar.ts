import type { Day } from '../time/day.js';

/** What a calendar asks of the control in which it is embedded. */
export interface CalendarOwner {
  /** Follows a choice that leaves a complete selection. Returns true if it has the value spoken itself. */
  onComplete(): boolean;
}

/** All that a control can do with the calendar in it. There, a click on the value keeps it. */
export interface EmbeddedCalendar {
  /** Whether the user's last action was a key, and not the pointer. */
  readonly isByKey: boolean;
  render(): unknown;
  /** Starts over on the value, as if nothing had been shown yet. */
  restart(): void;
  /** Focuses an element as the user's last action calls for: by default, the days' tab stop. */
  focus(element?: HTMLElement): void;
  /** Goes back to the value before an open range. Returns whether there was one to abandon. */
  abandonRange(): boolean;
  modifiersOf(day: Day): string[];
  onReplace(isByApp: boolean): void;
}
