import type { CSSResultGroup } from 'lit';
import { BOARD, BoardElement } from '../board/board-element.js';
import type { BoardEventMap } from '../board/board-events.js';
import { Board } from '../board/board.js';
import { DECLARATIONS, SERVICES, type Services } from '../element/services.js';
import type { ScheduleEvent } from '../events/event.js';
import type { Declarations, Optional, PropertiesOf } from '../inputs/declarations.js';
import type { TimeInput } from '../time/time-input.js';
import { timelineProperties, type TimelineOptions } from './timeline-properties.js';
import { TimelineViewManager } from './timeline-view-manager.js';
import { timelineStyles } from './timeline-styles.js';

export type DayTimelineEventMap<Item extends ScheduleEvent = ScheduleEvent> = BoardEventMap<
  Item,
  'timeline'
>;

type EventMap = Omit<HTMLElementEventMap, keyof DayTimelineEventMap> & DayTimelineEventMap;

// Types the listeners. `select` has another meaning on other elements.
export interface DayTimeline extends PropertiesOf<typeof timelineProperties> {
  addEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (this: this, event: EventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (this: this, event: EventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
}

/**
 * A resource timeline. Each group is a row, and time runs across the page. It zooms from one hour to five years.
 *
 * @tag day-timeline
 *
 * @fires {CustomEvent<EventClickDetail>} eventclick - Fires when the user clicks or taps an event, or presses Enter on it.
 * @fires {CustomEvent<TimeDetail>} select - Fires when the user chooses empty time by a click, a drag or the keyboard. It needs `selectable`.
 * @fires {CustomEvent<BeforeEventChangeDetail>} beforeeventchange - Fires before a move or a resize is kept. Call `preventDefault()` to put the event back.
 * @fires {CustomEvent<EventChangeDetail>} eventchange - Fires after the user has moved or resized an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<BeforeEventDeleteDetail>} beforeeventdelete - Fires before an event is deleted. Call `preventDefault()` to keep the event.
 * @fires {CustomEvent<EventDeleteDetail>} eventdelete - Fires after the user has deleted an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<EventRefuseDetail>} refuse - Fires when an edit or a selection is refused.
 * @fires {CustomEvent<ViewChangeDetail>} viewchange - Fires when the timeline is first shown, and whenever the time in view changes.
 * @fires {CustomEvent<LoadErrorDetail>} loaderror - Fires when a source fails to load its events.
 *
 * @slot toolbar-start - Your own content at the start of the toolbar.
 * @slot toolbar-end - Your own content at the end of the toolbar.
 * @slot event-ID - The content of one event. Replace `ID` with the event's id, as in `event-7`.
 *
 * @csspart root - The whole timeline.
 * @csspart toolbar - The toolbar, which holds the buttons and the title.
 * @csspart title - The title in the toolbar, which names the time in view.
 * @csspart button - Any button of the toolbar, and the `retry` and `close` buttons.
 * @csspart previous - The button that shows the previous page.
 * @csspart next - The button that shows the next page.
 * @csspart zoom-in - The button that zooms in.
 * @csspart zoom-out - The button that zooms out.
 * @csspart today - Together with `button`, this is the Today button. On a slot or a header, it marks today.
 * @csspart grid - The scrolling area that holds the rows and their headers.
 * @csspart header - A cell of one of the two header rows. Its modifiers, such as `today`, are parts too.
 * @csspart upper - Added to a `header` in the upper row.
 * @csspart lower - Added to a `header` in the lower row.
 * @csspart group - The header of a group's row.
 * @csspart parent - Added to a `group` that has groups nested under it.
 * @csspart folded - Added to a `group` whose nested groups are collapsed.
 * @csspart fold - The button that collapses or expands the nested groups.
 * @csspart group-end - The cell that holds what `renderGroupEnd` returned.
 * @csspart axis - The element that holds the two header rows.
 * @csspart slot - A stretch of time in a group's row. Its modifiers, such as `today`, are parts too.
 * @csspart event - An event. Its modifiers, such as `conflict`, are parts too.
 * @csspart handle - Any of the three handles that move or resize an event.
 * @csspart start - The handle that changes an event's start.
 * @csspart move - The handle that moves an event.
 * @csspart end - The handle that changes an event's end.
 * @csspart delete - The button that deletes an event.
 * @csspart tooltip - The tooltip that shows the whole title of an event that is cut short.
 * @csspart more - The "+3" button, which stands for events that are too small to draw.
 * @csspart day-list - The list of events that a `more` button opens.
 * @csspart close - The button that closes the list of events.
 * @csspart now - The line that marks the current time.
 * @csspart marker - The vertical line of a marker.
 * @csspart marker-label - The label of a marker.
 * @csspart pointer - The vertical line that follows the mouse.
 * @csspart selection - The time that the user is selecting.
 * @csspart notice - The message that explains a refusal or a failed save, or lists the keys for an event that is picked up.
 * @csspart error - The message that says that a source failed to load.
 * @csspart retry - The button that asks a failed source again.
 * @csspart scope-dialog - The dialog that asks which events of a series an edit applies to.
 * @csspart scope - One of that dialog's three choices. Its `data-scope` is `this`, `following` or `all`.
 * @csspart cancel - That dialog's Cancel button.
 * @csspart recurring - Added to an occurrence of a repeating event.
 * @csspart conflict - Added to an event that overlaps another event of its group, and to its slots.
 * @csspart background - Added to a background event.
 * @csspart editing - Added to an event while the user has it picked up.
 * @csspart pending - Added to an event while its edit is being saved.
 * @csspart refused - Added to an edit or a selection that cannot be kept.
 * @csspart disabled - Added to a slot that cannot be chosen.
 * @csspart closed - Added to a slot that is outside the business hours.
 * @csspart weekend - Added to a slot or a header that is on the locale's weekend.
 *
 * @cssprop --day-picker-accent - The colour of today, of selections, and of events and markers that have no colour of their own.
 * @cssprop --day-picker-on-accent - The colour of text on the accent colour. By default it is black or white, whichever is easier to read.
 * @cssprop --day-picker-muted - The colour of the text in the lower header row.
 * @cssprop --day-picker-focus - The colour of the focus ring.
 * @cssprop --day-picker-error - The colour of conflicts, refusals and the line that marks the current time.
 * @cssprop --day-picker-radius - The corner radius of the buttons and of today's number.
 * @cssprop --day-picker-background - The colour behind the grid and the headers that stay in place. By default it is `Canvas`.
 * @cssprop --day-picker-lane-size - The minimum height of an event, including the gap under it. By default it is 1.875em.
 * @cssprop --day-picker-group-size - The width of the column of groups. By default it is between 5.5em and 11em, depending on the timeline's width.
 * @cssprop --day-picker-group-end-size - The width of the column that `renderGroupEnd` adds. By default it is between 3em and 6em.
 *
 * @cssstate loading - Matches while a source has not answered yet.
 */
export class DayTimeline extends BoardElement {
  static override styles: CSSResultGroup = timelineStyles;
  /** @internal */
  static override [DECLARATIONS]: Declarations = timelineProperties;

  readonly #services = this[SERVICES] as Services<TimelineOptions>;
  readonly #viewManager: TimelineViewManager = new TimelineViewManager(
    this.#services,
    () => this[BOARD],
  );

  /** @internal */
  protected readonly [BOARD]: Board = new Board(this.#services, this.#viewManager);

  /**
   * The start of the time in view. By default it is the start of this week. You can set it to any time input, and it always reads back as an RFC 3339 time.
   * @attr start
   */
  get start(): string {
    return this.visibleRange.start;
  }

  set start(time: Optional<TimeInput>) {
    this.#viewManager.window.set('start', time);
  }

  /**
   * The end of the time in view, which is not itself included. By default it is one week after `start`.
   * @attr end
   */
  get end(): string {
    return this.visibleRange.end;
  }

  set end(time: Optional<TimeInput>) {
    this.#viewManager.window.set('end', time);
  }
}
