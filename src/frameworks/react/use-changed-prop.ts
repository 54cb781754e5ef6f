import { useLayoutEffect, useRef, type RefObject } from 'react';
import { keyOf } from './key-of.js';

/** Sets a property that the user changes too, only when its prop changes. */
export function useChangedProp(
  element: RefObject<HTMLElement | null>,
  name: string,
  prop: unknown,
): void {
  const assigned = useRef(keyOf(undefined));
  useLayoutEffect(() => {
    const key = keyOf(prop);
    if (!element.current || key === assigned.current) return;
    assigned.current = key;
    Reflect.set(element.current, name, prop);
  });
}
