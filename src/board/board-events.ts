import type { ScheduleEvent, ScheduleGroup, TimeDetail, TimeRange } from '../events/event.js';

export interface EventClickDetail<Item extends ScheduleEvent = ScheduleEvent> {
  event: Item;
  originalEvent: Event;
}

export interface BeforeEventChangeDetail<Item extends ScheduleEvent = ScheduleEvent> {
  /** A new object, whose times have the form that they came in. */
  event: Item;
  previous: Item;
}

export interface EventChangeDetail<
  Item extends ScheduleEvent = ScheduleEvent,
> extends BeforeEventChangeDetail<Item> {
  /** Puts `previous` back, unless the event has been moved again. */
  revert: () => void;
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
    new CustomEvent(type, { detail, bubbles: true, cancelable: type === 'beforeeventchange' }),
  );
