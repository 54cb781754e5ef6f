import type {
  EventRefusalError,
  ScheduleEvent,
  ScheduleGroup,
  TimeDetail,
  TimeRange,
} from '../events/event.js';

export interface EventClickDetail<Item extends ScheduleEvent = ScheduleEvent> {
  event: Item;
  originalEvent: Event;
}

export interface BeforeEventChangeDetail<Item extends ScheduleEvent = ScheduleEvent> {
  /** A new object, whose times have the form that they came in. */
  event: Item;
  previous: Item;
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

export interface BeforeEventDeleteDetail<Item extends ScheduleEvent = ScheduleEvent> {
  event: Item;
}

export interface EventDeleteDetail<Item extends ScheduleEvent = ScheduleEvent>
  extends BeforeEventDeleteDetail<Item>, SaveActions {}

export interface EventRefuseDetail<Item extends ScheduleEvent = ScheduleEvent> {
  error: EventRefusalError;
  /** The sentence that was shown. */
  message: string;
  /** A selection has none. */
  event: Item | undefined;
}

export interface ViewChangeDetail<View extends string = string> extends TimeRange {
  view: View;
}

export interface LoadErrorDetail {
  error: unknown;
}

/** An event and its times, or with no `event`, a slot. */
export interface EventTargetDetail<Item extends ScheduleEvent = ScheduleEvent> extends TimeDetail {
  event: Item | undefined;
}

export interface RenderEventDetail<Item extends ScheduleEvent = ScheduleEvent> extends TimeDetail {
  event: Item;
  /** The names of the modifiers that are true of it. */
  modifiers: Partial<Record<string, true>>;
}

/** Returns an event's content: a string, a Node, a Lit template, or nothing for the usual. */
export type RenderEvent<Item extends ScheduleEvent = ScheduleEvent> = (
  detail: RenderEventDetail<Item>,
) => unknown;

/** Returns the content of a group's header, or nothing for its title. */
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
