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
 * An event calendar, by month, week, day, group or as an agenda.
 *
 * @tag day-schedule
 *
 * @fires {CustomEvent<EventClickDetail>} eventclick - A click, tap or Enter on an event.
 * @fires {CustomEvent<TimeDetail>} select - With `selectable`: empty time was clicked, dragged over, or chosen by keys.
 * @fires {CustomEvent<BeforeEventChangeDetail>} beforeeventchange - An edit is about to be kept. Cancelable.
 * @fires {CustomEvent<EventChangeDetail>} eventchange - The user moved or resized an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<BeforeEventDeleteDetail>} beforeeventdelete - An event is about to be deleted. Cancelable.
 * @fires {CustomEvent<EventDeleteDetail>} eventdelete - The user deleted an event. Pass the promise of your save to `waitUntil`.
 * @fires {CustomEvent<EventRefuseDetail>} refuse - An edit or a selection was refused.
 * @fires {CustomEvent<ViewChangeDetail>} viewchange - The view or the time in view changed, or is shown for the first time.
 * @fires {CustomEvent<LoadErrorDetail>} loaderror - The source failed.
 *
 * @slot toolbar-start - At the start of the toolbar.
 * @slot toolbar-end - At its end.
 * @slot event-ID - The content of the event with that id.
 *
 * @csspart root - The whole schedule.
 * @csspart toolbar - Holds the buttons and the title.
 * @csspart title - The time in view.
 * @csspart button - Any button of the toolbar, and the `retry` and `close` buttons.
 * @csspart previous - The previous button.
 * @csspart next - The next button.
 * @csspart today - With `button`, the today button. Otherwise a modifier: today.
 * @csspart view - A view's button.
 * @csspart selected - The button of the view that is shown.
 * @csspart grid - The view, which scrolls.
 * @csspart header - A column's header, or a day's heading in the agenda.
 * @csspart group - A group's header.
 * @csspart axis - The hours, or the week numbers.
 * @csspart slot - A day or a stretch of time. It also has its modifiers as parts.
 * @csspart day-content - Holds what `renderDay` returned.
 * @csspart event - An event, or the part of one that lies in a day or a week. It also has its modifiers as parts.
 * @csspart handle - Any of an event's three handles.
 * @csspart start - The handle of its start.
 * @csspart move - The handle that moves it.
 * @csspart end - The handle of its end.
 * @csspart delete - The button that deletes an event.
 * @csspart tooltip - Shows the whole title of an event that is cut short.
 * @csspart more - The "+3 more" button.
 * @csspart day-list - The list that it opens.
 * @csspart close - The button that closes the list.
 * @csspart now - The line for now.
 * @csspart selection - The time that is being selected.
 * @csspart notice - Shows a refusal, a failed save, or the keys of an event that is picked up.
 * @csspart error - Shows that the source failed.
 * @csspart retry - The button that asks the source again.
 * @csspart scope-dialog - The dialog that asks which events of a series an edit applies to.
 * @csspart scope - One of that dialog's three choices. Its `data-scope` is `this`, `following` or `all`.
 * @csspart cancel - That dialog's Cancel button.
 * @csspart recurring - Modifier: an occurrence of a repeating event.
 * @csspart conflict - Modifier: an event that overlaps another of its group, and its day.
 * @csspart background - Modifier: a background event.
 * @csspart editing - Modifier: an event that is picked up.
 * @csspart pending - Modifier: an event whose edit is being saved.
 * @csspart refused - Modifier: an edit or a selection that cannot be kept.
 * @csspart disabled - Modifier: a slot that cannot be chosen.
 * @csspart closed - Modifier: a slot outside the business hours.
 * @csspart weekend - Modifier: on the locale's weekend.
 * @csspart outside - Modifier: a day of a neighbouring month.
 *
 * @cssprop --day-picker-accent - Today, selections, and events with no colour.
 * @cssprop --day-picker-on-accent - Text on the accent. By default black or white, whichever reads better.
 * @cssprop --day-picker-muted - Weekdays, hours and outside days.
 * @cssprop --day-picker-focus - The colour of the focus ring.
 * @cssprop --day-picker-error - Conflicts, refusals and the line for now.
 * @cssprop --day-picker-radius - The corners of the buttons and of today's number.
 * @cssprop --day-picker-background - Behind the grid and its pinned headers. By default `Canvas`.
 * @cssprop --day-picker-slot-size - The height of a slot of up to half an hour. By default 1.625em, or more where events of under 15 minutes follow one another.
 *
 * @cssstate loading - The source has yet to answer.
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
   * The view that is shown: `month`, `week`, `day`, `groups` or `agenda`.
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
   * The day in view, by default today. It takes any day input, and reads as `YYYY-MM-DD`.
   * @attr date
   */
  get date(): string {
    return toIso(this.#viewManager.date);
  }

  set date(date: Optional<AnyDayInput>) {
    this.#viewManager.set('date', date);
  }
}
