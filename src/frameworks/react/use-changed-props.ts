import { useLayoutEffect, useRef, type RefObject } from 'react';
import { keyOf } from './key-of.js';

/** Sets properties that the user changes too. They are set together, and only when a prop changes. */
export function useChangedProps(
  ref: RefObject<HTMLElement | null>,
  props: Record<string, unknown>,
  keyOfProp: (prop: unknown) => string = keyOf,
): void {
  const assignedKeys = useRef<Partial<Record<string, string>>>({});
  useLayoutEffect(() => {
    const element = ref.current;
    const keys = assignedKeys.current;
    // A prop that was never given must not reset its property.
    const names = Object.keys(props).filter(
      (name) => props[name] !== undefined || keys[name] !== undefined,
    );
    if (!element || names.every((name) => keyOfProp(props[name]) === keys[name])) return;
    for (const name of names) {
      keys[name] = props[name] === undefined ? undefined : keyOfProp(props[name]);
      Reflect.set(element, name, props[name]);
    }
  });
}
