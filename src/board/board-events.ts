import type {
  EventRefusalError,
  Id,
  ScheduleEvent,
  ScheduleGroup,
  TimeDetail,
  TimeRange,
} from '../events/event.js';
import type { EditScope } from '../events/recurrence/types.js';

interface FromSource {
  /** The id of the source in `sources`. It is absent for the element's own `events` and `src`. */
  source?: Id;
}

/** These are present when the user edited or deleted an occurrence of a series. */
interface OfOccurrence {
  /** Which occurrences the user chose to change. */
  scope?: EditScope;
  /** The original start of the occurrence that the user acted on. */
  recurrenceId?: string;
}

export interface EventClickDetail<Item extends ScheduleEvent = ScheduleEvent> extends FromSource {
  event: Item;
  originalEvent: Event;
}

export interface BeforeEventChangeDetail<Item extends ScheduleEvent = ScheduleEvent>
  extends FromSource, OfOccurrence {
  /** A new object, whose times have the form that they came in. For an occurrence, it is the whole series. */
  event: Item;
  previous: Item;
  /** The new series that a change of "this and following" begins. Save it together with `event`. */
  added?: Item;
}

/** How the app tells the element what became of an edit. */
export interface SaveActions {
  /**
   * Takes the edit back. Only the fields that it changed are restored, and nothing is while a later
   * edit of the event stands.
   */
  revert: () => void;
  /**
   * Keeps the event `pending`, and its edit in place over any new data, until the promise settles.
   * If it rejects, or gives a `Response` that is not `ok`, the edit is taken back and the user is told.
   */
  waitUntil: (save: PromiseLike<unknown>) => void;
}

export interface EventChangeDetail<Item extends ScheduleEvent = ScheduleEvent>
  extends BeforeEventChangeDetail<Item>, SaveActions {}

export interface BeforeEventDeleteDetail<Item extends ScheduleEvent = ScheduleEvent>
  extends FromSource, OfOccurrence {
  event: Item;
}

export interface EventDeleteDetail<Item extends ScheduleEvent = ScheduleEvent>
  extends BeforeEventDeleteDetail<Item>, SaveActions {}

export interface EventRefuseDetail<Item extends ScheduleEvent = ScheduleEvent> extends FromSource {
  error: EventRefusalError;
  /** The sentence that was shown. */
  message: string;
  /** The event whose edit was refused. It is `undefined` for a selection. */
  event: Item | undefined;
}

export interface ViewChangeDetail<View extends string = string> extends TimeRange {
  view: View;
}

export interface LoadErrorDetail extends FromSource {
  error: unknown;
}

/** An event and its times. For an empty slot, `event` is `undefined`. */
export interface EventTargetDetail<Item extends ScheduleEvent = ScheduleEvent>
  extends TimeDetail, FromSource {
  event: Item | undefined;
}

export interface RenderEventDetail<Item extends ScheduleEvent = ScheduleEvent>
  extends TimeDetail, FromSource {
  event: Item;
  /** The modifiers that apply to the event, such as `{ conflict: true }`. */
  modifiers: Partial<Record<string, true>>;
}

/** Returns an event's content: a string, a Node or a Lit template. Return nothing to keep the default. */
export type RenderEvent<Item extends ScheduleEvent = ScheduleEvent> = (
  detail: RenderEventDetail<Item>,
) => unknown;

/** Returns the content of a group's header. Return nothing to show the group's title. */
export type RenderGroup = (detail: { group: ScheduleGroup }) => unknown;

export interface BoardEventMap<
  Item extends ScheduleEvent = ScheduleEvent,
  View extends string = string,
> {
  eventclick: CustomEvent<EventClickDetail<Item>>;
  select: CustomEvent<TimeDetail>;
  beforeeventchange: CustomEvent<BeforeEventChangeDetail<Item>>;
  eventchange: CustomEvent<EventChangeDetail<Item>>;
  beforeeventdelete: CustomEvent<BeforeEventDeleteDetail<Item>>;
  eventdelete: CustomEvent<EventDeleteDetail<Item>>;
  refuse: CustomEvent<EventRefuseDetail<Item>>;
  viewchange: CustomEvent<ViewChangeDetail<View>>;
  loaderror: CustomEvent<LoadErrorDetail>;
}

/** Returns false if a listener cancelled the event. */
export const emit = <Type extends keyof BoardEventMap>(
  host: EventTarget,
  type: Type,
  detail: BoardEventMap[Type]['detail'],
): boolean =>
  host.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, cancelable: type.startsWith('before') }),
  );
