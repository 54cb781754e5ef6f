import { useLayoutEffect, useRef, type RefObject } from 'react';

/** A render this soon after a failure is taken to be its result. */
const SOON_MS = 250;
const MOST_RETRIES = 3;

/** The functions that a property holds: itself, or the `events` of each source in its list. */
const functionsIn = (value: unknown): unknown[] =>
  (Array.isArray(value)
    ? value.map((item?: { events?: unknown }) => item?.events)
    : [value]
  ).filter((each) => typeof each === 'function');

/**
 * Returns a function that says whether a source may be assigned to the property `name`. An inline
 * function is a new source in each render. If its failure causes a render, it would be asked for ever.
 */
export function useRetryLimit(
  ref: RefObject<HTMLElement | null>,
): (name: string, source: unknown) => boolean {
  const { current: state } = useRef({ failedAt: -Infinity, retries: 0, hasWarned: false });

  useLayoutEffect(() => {
    const element = ref.current;
    const noteFailure = (): void => void (state.failedAt = performance.now());
    element?.addEventListener('loaderror', noteFailure);
    return () => element?.removeEventListener('loaderror', noteFailure);
  }, [ref, state]);

  return (name, source) => {
    const element = ref.current;
    const given = functionsIn(source);
    if (!element || !given.length) return true;
    const known = functionsIn(Reflect.get(element, name));
    if (given.every((each) => known.includes(each))) return true;
    const isRetry = performance.now() - state.failedAt < SOON_MS;
    state.retries = isRetry ? state.retries + 1 : 0;
    if (state.retries <= MOST_RETRIES) return true;
    if (!state.hasWarned)
      console.warn(
        `<${element.localName}>: ${name} keeps failing, and is a new function in each render. Keep it in useCallback.`,
      );
    state.hasWarned = true;
    return false;
  };
}
