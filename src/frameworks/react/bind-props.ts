import { useLayoutEffect, useRef, type RefObject } from 'react';
import { useRetryLimit } from './use-retry-limit.js';

type Values = Record<string, unknown>;

/** Global properties that our classes redefine. A server's `HTMLElement` shim lacks them. */
const GLOBAL = ['tabIndex', 'inputMode', 'enterKeyHint'];
/** React 18 would write `false` as text, which turns these on. */
const FLAGS = ['hidden', 'inert', 'autoFocus'];

/** Sorts props into attributes for React to write, the element's properties, and event handlers. */
export function sortProps(
  props: object,
  elementClass: CustomElementConstructor,
  events: Partial<Record<string, string>>,
  skipped: string[],
): Record<'attributes' | 'properties' | 'handlers', Values> {
  const [attributes, properties, handlers]: [Values, Values, Values] = [{}, {}, {}];
  const isGlobal = (name: string): boolean =>
    GLOBAL.includes(name) || (typeof HTMLElement !== 'undefined' && name in HTMLElement.prototype);
  for (const [name, prop] of Object.entries(props) as [string, unknown][]) {
    const type = events[name];
    if (type) handlers[type] = prop;
    else if (name === 'children' || skipped.includes(name)) continue;
    else if (name in elementClass.prototype && !isGlobal(name)) properties[name] = prop;
    else if (FLAGS.includes(name)) attributes[name] = prop || undefined;
    else attributes[name === 'className' ? 'class' : name] = prop;
  }
  return { attributes, properties, handlers };
}

/** Sets properties on every render, and clears those whose props have gone. `loaders` names those that load data. */
export function useProperties(
  ref: RefObject<HTMLElement | null>,
  properties: Values,
  ...loaders: string[]
): void {
  const previous = useRef<Values>({});
  const mayAsk = useRetryLimit(ref);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    for (const name of Object.keys({ ...previous.current, ...properties })) {
      if (loaders.includes(name) && !mayAsk(name, properties[name])) continue;
      // A prop that was never given must not clear what the page's own input gave.
      if ((properties[name] ?? previous.current[name]) !== undefined)
        Reflect.set(element, name, properties[name]);
    }
    previous.current = properties;
  });
}

/** Calls the latest handlers. They do not hear the events that bubble up from slotted content. */
export function useHandlers(ref: RefObject<HTMLElement | null>, handlers: Values): void {
  const latest = useRef(handlers);
  const listener = useRef((event: Event): void => {
    const handler = latest.current[event.type] as EventListener | undefined;
    if (event.target === event.currentTarget) handler?.(event);
  });
  useLayoutEffect(() => {
    latest.current = handlers;
    // Adding the same listener again does nothing.
    for (const type of Object.keys(handlers)) ref.current?.addEventListener(type, listener.current);
  });
}
