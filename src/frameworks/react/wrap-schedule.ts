import * as React from 'react';
import type { DaySchedule, DayScheduleEventMap, ScheduleEvent } from '../../schedule.js';
import type { ScheduleListeners, ScheduleProperties } from '../typings/schedule.js';
import { sortProps, useHandlers, useProperties } from './bind-props.js';
import { useChangedProp } from './use-changed-prop.js';

/** The event that each handler hears. */
const events = {
  onEventClick: 'eventclick',
  onSelect: 'select',
  onBeforeEventChange: 'beforeeventchange',
  onEventChange: 'eventchange',
  onViewChange: 'viewchange',
  onLoadError: 'loaderror',
} as const satisfies Record<string, keyof DayScheduleEventMap>;

/** The user changes these too, so each has a hook that knows when to set it. */
const HELD_BACK = ['events', 'defaultEvents', 'view', 'date'];

type Events = typeof events;

export type DayScheduleProps<Item extends ScheduleEvent = ScheduleEvent> = Omit<
  React.HTMLAttributes<DaySchedule>,
  keyof Events
> &
  React.RefAttributes<DaySchedule> &
  ScheduleProperties<Item> & {
    /** The first events of a schedule that keeps its own edits. */
    defaultEvents?: readonly Item[] | undefined;
  } & { [Name in keyof Events]?: ScheduleListeners<Item>[Events[Name]] | undefined };

/** Its handlers get the type of its events. */
export type ScheduleComponent = <Item extends ScheduleEvent = ScheduleEvent>(
  props: DayScheduleProps<Item>,
) => React.ReactElement;

/** With `events`, an edit stays only if the parent takes it. */
function useEvents(
  ref: React.RefObject<DaySchedule | null>,
  given: DayScheduleProps['events'],
  initial: DayScheduleProps['defaultEvents'],
): void {
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  const isSet = React.useRef(false);

  React.useLayoutEffect(() => {
    const element = ref.current;
    // A parent that refuses an edit does not render, so this component must.
    element?.addEventListener('eventchange', render);
    return () => element?.removeEventListener('eventchange', render);
  }, [ref]);

  React.useLayoutEffect(() => {
    const next = given !== undefined || isSet.current ? given : initial;
    isSet.current = true;
    if (ref.current && next !== undefined) ref.current.events = next;
  });
}

export function wrapSchedule(): ScheduleComponent {
  const tagName = 'day-schedule';
  // Another copy of the package may have defined the tag, and only that class has its accessors.
  const elementClass = customElements.get(tagName) as new () => DaySchedule;

  const Component = React.forwardRef<DaySchedule, DayScheduleProps>((props, forwarded) => {
    const ref = React.useRef<DaySchedule>(null);
    const { attributes, properties, handlers } = sortProps(props, elementClass, events, HELD_BACK);
    useHandlers(ref, handlers);
    useProperties(ref, properties);
    useEvents(ref, props.events, props.defaultEvents);
    useChangedProp(ref, 'view', props.view);
    useChangedProp(ref, 'date', props.date);
    React.useImperativeHandle(forwarded, () => ref.current as DaySchedule, []);

    const passed = { ...attributes, ref, suppressHydrationWarning: true };
    return React.createElement(tagName, passed, props.children);
  });
  Component.displayName = 'DaySchedule';
  return Component as ScheduleComponent;
}
