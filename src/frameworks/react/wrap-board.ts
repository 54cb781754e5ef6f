import * as React from 'react';
import type { BoardElement } from '../../board/board-element.js';
import type { BoardEventMap } from '../../board/board-events.js';
import type { ScheduleEvent } from '../../events/event.js';
import type { BoardListeners, BoardProperties } from '../typings/boards.js';
import { sortProps, useHandlers, useProperties } from './bind-props.js';
import { useReactContent } from './use-react-content.js';

/** The event that each handler hears. */
const events = {
  onEventClick: 'eventclick',
  onSelect: 'select',
  onBeforeEventChange: 'beforeeventchange',
  onEventChange: 'eventchange',
  onBeforeEventDelete: 'beforeeventdelete',
  onEventDelete: 'eventdelete',
  onRefuse: 'refuse',
  onViewChange: 'viewchange',
  onLoadError: 'loaderror',
} as const satisfies Record<string, keyof BoardEventMap>;

const EDITS = ['eventchange', 'eventdelete'];

type Events = typeof events;

export type BoardProps<
  Element extends BoardElement,
  Item extends ScheduleEvent = ScheduleEvent,
> = Omit<React.HTMLAttributes<Element>, keyof Events> &
  React.RefAttributes<Element> &
  BoardProperties<Element, Item> & {
    /** The first events of a component that keeps its own edits. */
    defaultEvents?: readonly Item[] | undefined;
  } & { [Name in keyof Events]?: BoardListeners<Element, Item>[Events[Name]] | undefined };

/** Its handlers get the type of its events. */
export type BoardComponent<Element extends BoardElement> = <
  Item extends ScheduleEvent = ScheduleEvent,
>(
  props: BoardProps<Element, Item>,
) => React.ReactElement;

/** Sets `defaultEvents` once. After an edit, it renders, which sets a controlled `events` again. */
function useEvents(
  ref: React.RefObject<BoardElement | null>,
  { events, defaultEvents }: BoardProps<BoardElement>,
): void {
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  const isControlled = events !== undefined;

  React.useLayoutEffect(() => {
    const element = ref.current;
    if (!element || !isControlled) return;
    // A parent that refuses an edit does not render, so this component must.
    for (const type of EDITS) element.addEventListener(type, render);
    return () => {
      for (const type of EDITS) element.removeEventListener(type, render);
    };
  }, [ref, isControlled]);

  React.useLayoutEffect(() => {
    if (ref.current && !isControlled && defaultEvents) ref.current.events = defaultEvents;
  }, [ref, isControlled]);
}

/** `useView` sets the properties that say what is in view, which `viewProps` names. */
export function wrapBoard<Element extends BoardElement>(
  tagName: string,
  displayName: string,
  viewProps: string[],
  useView: (ref: React.RefObject<HTMLElement | null>, props: BoardProps<Element>) => void,
): BoardComponent<Element> {
  // Another copy of the package may have defined the tag, and only that class has its accessors.
  const elementClass = customElements.get(tagName) as new () => Element;
  // Each of these has a hook that knows when to set it.
  const setByHooks = ['defaultEvents', ...viewProps];

  const Component = React.forwardRef<BoardElement, BoardProps<BoardElement>>((props, forwarded) => {
    const ref = React.useRef<BoardElement>(null);
    const { attributes, properties, handlers } = sortProps(props, elementClass, events, setByHooks);
    const content = useReactContent(properties);
    useHandlers(ref, handlers);
    useProperties(ref, content.properties, 'events', 'sources');
    useEvents(ref, props);
    useView(ref, props as BoardProps<Element>);
    React.useImperativeHandle(forwarded, () => ref.current as BoardElement, []);

    const passed = { ...attributes, ref, suppressHydrationWarning: true };
    return React.createElement(tagName, passed, props.children, content.children);
  });
  Component.displayName = displayName;
  return Component as BoardComponent<Element>;
}
