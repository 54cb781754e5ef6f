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
  onViewChange: 'viewchange',
  onLoadError: 'loaderror',
} as const satisfies Record<string, keyof BoardEventMap>;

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

/** With `events`, an edit stays only if the parent takes it. */
function useEvents(
  ref: React.RefObject<BoardElement | null>,
  given: BoardProps<BoardElement>['events'],
  initial: BoardProps<BoardElement>['defaultEvents'],
): void {
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  /** Who held the events in the last render. */
  const source = React.useRef<'prop' | 'element' | undefined>(undefined);

  React.useLayoutEffect(() => {
    const element = ref.current;
    // A parent that refuses an edit does not render, so this component must.
    element?.addEventListener('eventchange', render);
    return () => element?.removeEventListener('eventchange', render);
  }, [ref]);

  React.useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    if (given !== undefined) element.events = given;
    else if (source.current !== 'element' && (initial || source.current === 'prop'))
      element.events = initial;
    source.current = given === undefined ? 'element' : 'prop';
  });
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
  const setByHooks = ['events', 'defaultEvents', ...viewProps];

  const Component = React.forwardRef<BoardElement, BoardProps<BoardElement>>((props, forwarded) => {
    const ref = React.useRef<BoardElement>(null);
    const { attributes, properties, handlers } = sortProps(props, elementClass, events, setByHooks);
    const content = useReactContent(properties);
    useHandlers(ref, handlers);
    useProperties(ref, content.properties);
    useEvents(ref, props.events, props.defaultEvents);
    useView(ref, props as BoardProps<Element>);
    React.useImperativeHandle(forwarded, () => ref.current as BoardElement, []);

    const passed = { ...attributes, ref, suppressHydrationWarning: true };
    return React.createElement(tagName, passed, props.children, content.children);
  });
  Component.displayName = displayName;
  return Component as BoardComponent<Element>;
}
