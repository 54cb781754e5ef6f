import type { CSSResultGroup } from 'lit';
import { BOARD, BoardElement } from '../board/board-element.js';
import type { BoardEventMap } from '../board/board-events.js';
import { Board } from '../board/board.js';
import { DECLARATIONS, SERVICES, type Services } from '../element/services.js';
import type { ScheduleEvent } from '../events/event.js';
import type { Declarations, Optional, PropertiesOf } from '../inputs/declarations.js';
import type { AnyDayInput } from '../time/day-input.js';
import { toIso } from '../time/day.js';
import {
  scheduleProperties,
  type ScheduleOptions,
  type ScheduleView,
} from './schedule-properties.js';
import { ScheduleViewManager } from './schedule-view-manager.js';
import { scheduleStyles } from './schedule-styles.js';
import type { BuiltInView } from './view-definitions.js';

export type DayScheduleEventMap<Item extends ScheduleEvent = ScheduleEvent> = BoardEventMap<
  Item,
  ScheduleView
>;

type EventMap = Omit<HTMLElementEventMap, keyof DayScheduleEventMap> & DayScheduleEventMap;

// Types the listeners. `select` has another meaning on other elements.
export interface DaySchedule extends PropertiesOf<typeof scheduleProperties> {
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
 * An event calendar. It shows events by year, month, week, day or group, as an agenda, or in views that you define.
 *
 * @tag day-schedule
 *
 * @fires {CustomEvent<EventClickDetail>} eventclick - Fires when the user clicks or taps an event, or presses Enter on it.
 * @fires {CustomEvent<TimeDetail>} select - Fires when the user chooses empty time by a click, a drag or the keyboard. It needs `selectable`.
 * @fires {CustomEvent<BeforeEventChangeDetail>} beforeeventchange - Fires before a move or a resize is kept. Call `preventDefault()` to put the event back.
 * @fires {CustomEvent<EventChangeDetail>} eventchange - Fires after the user has moved or resized an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<BeforeEventDeleteDetail>} beforeeventdelete - Fires before an event is deleted. Call `preventDefault()` to keep the event.
 * @fires {CustomEvent<EventDeleteDetail>} eventdelete - Fires after the user has deleted an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<EventRefuseDetail>} refuse - Fires when an edit or a selection is refused.
 * @fires {CustomEvent<ViewChangeDetail>} viewchange - Fires when the schedule is first shown, and whenever the view or the time in view changes.
 * @fires {CustomEvent<LoadErrorDetail>} loaderror - Fires when a source fails to load its events.
 *
 * @slot toolbar-start - Your own content at the start of the toolbar.
 * @slot toolbar-end - Your own content at the end of the toolbar.
 * @slot event-ID - The content of one event. Replace `ID` with the event's id, as in `event-7`.
 *
 * @csspart root - The whole schedule.
 * @csspart toolbar - The toolbar, which holds the buttons and the title.
 * @csspart title - The title in the toolbar, which names the time in view.
 * @csspart button - Any button of the toolbar, and the `retry` and `close` buttons.
 * @csspart previous - The button that shows the previous page.
 * @csspart next - The button that shows the next page.
 * @csspart today - Together with `button`, this is the Today button. On a slot or a header, it marks today.
 * @csspart view - A button of the toolbar that switches to a view.
 * @csspart selected - Added to the button of the current view.
 * @csspart grid - The scrolling area that holds the view.
 * @csspart header - The header of a column, or the heading of a day in the agenda.
 * @csspart group - The header of a group's column.
 * @csspart axis - A cell of the column that shows the hours or the week numbers.
 * @csspart second-zone - A label on the axis of `second-time-zone`.
 * @csspart month - One of the small months of the year.
 * @csspart month-title - The name of a small month.
 * @csspart slot - A day or a stretch of time in the grid. Its modifiers, such as `today`, are parts too.
 * @csspart day-content - The element that holds what `renderDay` returned.
 * @csspart event - An event, or the piece of it that lies in one day or week. Its modifiers, such as `conflict`, are parts too.
 * @csspart handle - Any of the three handles that move or resize an event.
 * @csspart start - The handle that changes an event's start.
 * @csspart move - The handle that moves an event.
 * @csspart end - The handle that changes an event's end.
 * @csspart delete - The button that deletes an event.
 * @csspart tooltip - The tooltip that shows the whole title of an event that is cut short.
 * @csspart more - The "+3 more" button, which stands for events that do not fit.
 * @csspart day-list - The list of events that a `more` button or a day of the year opens.
 * @csspart close - The button that closes the list of events.
 * @csspart now - The line that marks the current time.
 * @csspart selection - The time that the user is selecting.
 * @csspart notice - The message that explains a refusal or a failed save, or lists the keys for an event that is picked up.
 * @csspart error - The message that says that a source failed to load.
 * @csspart retry - The button that asks a failed source again.
 * @csspart scope-dialog - The dialog that asks which events of a series an edit applies to.
 * @csspart scope - One of that dialog's three choices. Its `data-scope` is `this`, `following` or `all`.
 * @csspart cancel - That dialog's Cancel button.
 * @csspart recurring - Added to an occurrence of a repeating event.
 * @csspart conflict - Added to an event that overlaps another event of its group, and to its day.
 * @csspart background - Added to a background event.
 * @csspart editing - Added to an event while the user has it picked up.
 * @csspart pending - Added to an event while its edit is being saved.
 * @csspart refused - Added to an edit or a selection that cannot be kept.
 * @csspart disabled - Added to a slot that cannot be chosen.
 * @csspart closed - Added to a slot that is outside the business hours.
 * @csspart weekend - Added to a slot or a header that is on the locale's weekend.
 * @csspart busy - Added to a day of the year that has events.
 * @csspart busy-1 - Added to the quietest of the `busy` days.
 * @csspart busy-2 - Added to the `busy` days between the quietest and the busiest.
 * @csspart busy-3 - Added to the busiest days.
 * @csspart outside - Added to a day that belongs to the month before or after.
 *
 * @cssprop --day-picker-accent - The colour of today, of selections, and of events that have no colour of their own.
 * @cssprop --day-picker-on-accent - The colour of text on the accent colour. By default it is black or white, whichever is easier to read.
 * @cssprop --day-picker-muted - The colour of weekday names, hours, and the days of the months before and after.
 * @cssprop --day-picker-focus - The colour of the focus ring.
 * @cssprop --day-picker-error - The colour of conflicts, refusals and the line that marks the current time.
 * @cssprop --day-picker-radius - The corner radius of the buttons and of today's number.
 * @cssprop --day-picker-background - The colour behind the grid and the headers that stay in place. By default it is `Canvas`.
 * @cssprop --day-picker-slot-size - The height of a slot of up to half an hour. By default it is 1.625em, and it grows if events of under 15 minutes follow one another.
 *
 * @cssstate loading - Matches while a source has not answered yet.
 */
export class DaySchedule extends BoardElement {
  static override styles: CSSResultGroup = scheduleStyles;
  /** @internal */
  static override [DECLARATIONS]: Declarations = scheduleProperties;

  readonly #services = this[SERVICES] as Services<ScheduleOptions>;
  readonly #viewManager = new ScheduleViewManager(this.#services);

  /** @internal */
  protected readonly [BOARD] = new Board(this.#services, this.#viewManager);

  /**
   * The current view: `month`, `week`, `day`, `groups`, `agenda`, `year`, `group-week`, or a name from `customViews`.
   * @attr view
   * @default 'month'
   */
  get view(): ScheduleView {
    return this.#viewManager.view;
  }

  set view(view: Optional<BuiltInView | ScheduleView>) {
    this.#viewManager.set('view', view);
  }

  /**
   * The day that the schedule shows. By default it is today. You can set it to any day input, and it always reads back as `YYYY-MM-DD`.
   * @attr date
   */
  get date(): string {
    return toIso(this.#viewManager.date);
  }

  set date(date: Optional<AnyDayInput>) {
    this.#viewManager.set('date', date);
  }
}
