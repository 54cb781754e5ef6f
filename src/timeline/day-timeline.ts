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
 * Groups as rows against time, at any scale from an hour to five years.
 *
 * @tag day-timeline
 *
 * @fires {CustomEvent<EventClickDetail>} eventclick - A click, tap or Enter on an event.
 * @fires {CustomEvent<TimeDetail>} select - With `selectable`: empty time was clicked, dragged over, or chosen by keys.
 * @fires {CustomEvent<BeforeEventChangeDetail>} beforeeventchange - An edit is about to be kept. Cancelable.
 * @fires {CustomEvent<EventChangeDetail>} eventchange - The user moved or resized an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<BeforeEventDeleteDetail>} beforeeventdelete - An event is about to be deleted. Cancelable.
 * @fires {CustomEvent<EventDeleteDetail>} eventdelete - The user deleted an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<EventRefuseDetail>} refuse - An edit or a selection was refused.
 * @fires {CustomEvent<ViewChangeDetail>} viewchange - The time in view changed, or is shown for the first time.
 * @fires {CustomEvent<LoadErrorDetail>} loaderror - The source failed.
 *
 * @slot toolbar-start - At the start of the toolbar.
 * @slot toolbar-end - At its end.
 * @slot event-ID - The content of the event with that id.
 *
 * @csspart root - The whole timeline.
 * @csspart toolbar - Holds the buttons and the title.
 * @csspart title - The time in view.
 * @csspart button - Any button of the toolbar, and the `retry` button.
 * @csspart previous - The previous button.
 * @csspart next - The next button.
 * @csspart zoom-in - The button that zooms in.
 * @csspart zoom-out - The button that zooms out.
 * @csspart today - With `button`, the today button. Otherwise a modifier: today.
 * @csspart grid - The rows and their headers, which scroll.
 * @csspart header - A cell of a header row. It also has its modifiers as parts.
 * @csspart upper - With `header`: in the upper row.
 * @csspart lower - With `header`: in the lower row.
 * @csspart group - A group's header.
 * @csspart parent - With `group`: it has groups under it.
 * @csspart folded - With `group`: they are folded away.
 * @csspart fold - The button that folds them.
 * @csspart group-end - Holds what `renderGroupEnd` returned.
 * @csspart axis - Holds the two header rows.
 * @csspart slot - A stretch of a group's time. It also has its modifiers as parts.
 * @csspart event - An event. It also has its modifiers as parts.
 * @csspart handle - Any of an event's three handles.
 * @csspart start - The handle of its start.
 * @csspart move - The handle that moves it.
 * @csspart end - The handle of its end.
 * @csspart delete - The button that deletes an event.
 * @csspart tooltip - Shows the whole title of an event that is cut short.
 * @csspart more - The button that stands for events that are too small to draw.
 * @csspart now - The line for now.
 * @csspart marker - A marker's line.
 * @csspart marker-label - Its label.
 * @csspart pointer - The line under the pointer.
 * @csspart selection - The time that is being selected.
 * @csspart notice - Shows a refusal, a failed save, or the keys of an event that is picked up.
 * @csspart error - Shows that the source failed.
 * @csspart retry - The button that asks the source again.
 * @csspart scope-dialog - The dialog that asks which events of a series an edit applies to.
 * @csspart scope - One of that dialog's three choices. Its `data-scope` is `this`, `following` or `all`.
 * @csspart cancel - That dialog's Cancel button.
 * @csspart recurring - Modifier: an occurrence of a repeating event.
 * @csspart conflict - Modifier: an event that overlaps another of its group, and its slots.
 * @csspart background - Modifier: a background event.
 * @csspart editing - Modifier: an event that is picked up.
 * @csspart pending - Modifier: an event whose edit is being saved.
 * @csspart refused - Modifier: an edit or a selection that cannot be kept.
 * @csspart disabled - Modifier: a slot that cannot be chosen.
 * @csspart closed - Modifier: a slot outside the business hours.
 * @csspart weekend - Modifier: on the locale's weekend.
 *
 * @cssprop --day-picker-accent - Today, selections, and events and markers with no colour.
 * @cssprop --day-picker-on-accent - Text on the accent. By default black or white, whichever reads better.
 * @cssprop --day-picker-muted - The lower header row.
 * @cssprop --day-picker-focus - The colour of the focus ring.
 * @cssprop --day-picker-error - Conflicts, refusals and the line for now.
 * @cssprop --day-picker-radius - The corners of the buttons and of today's number.
 * @cssprop --day-picker-background - Behind the grid and its pinned headers. By default `Canvas`.
 * @cssprop --day-picker-lane-size - The least height of an event, with the gap under it. By default 1.875em.
 * @cssprop --day-picker-group-size - The width of the groups' column. By default from 5em to 11em, as there is room.
 * @cssprop --day-picker-group-end-size - The width of the column at the other side. By default from 3em to 6em.
 *
 * @cssstate loading - The source has yet to answer.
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
   * Where the time in view begins, by default with this week. It takes any time, and reads as RFC 3339.
   * @attr start
   */
  get start(): string {
    return this.visibleRange.start;
  }

  set start(time: Optional<TimeInput>) {
    this.#viewManager.window.set('start', time);
  }

  /**
   * Where the time in view ends. It is excluded. By default a week after `start`.
   * @attr end
   */
  get end(): string {
    return this.visibleRange.end;
  }

  set end(time: Optional<TimeInput>) {
    this.#viewManager.window.set('end', time);
  }
}
