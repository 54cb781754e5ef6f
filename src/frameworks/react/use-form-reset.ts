import { useLayoutEffect, useRef, type ForwardedRef, type RefObject } from 'react';
import type { DayPicker } from '../../picker/day-picker.js';
import type { ValueProps } from './use-controlled-value.js';

/**
 * Lets react-hook-form clear text that is no date. Its value is `''` already, so a reset changes no
 * prop. `register` writes `''` through its ref, and `Controller` hands over a new ref.
 */
export function useFormReset(
  ref: RefObject<DayPicker | null>,
  props: ValueProps & { name?: unknown; onBlur?: unknown },
  forwarded: ForwardedRef<DayPicker>,
): void {
  const isRegistered = typeof forwarded === 'function' && !!props.name && !!props.onBlur;
  const isControlled = 'value' in props || 'selected' in props;

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || !isRegistered || isControlled) return;
    const prototype = Object.getPrototypeOf(element) as object;
    Object.defineProperty(element, 'value', {
      configurable: true,
      get: () => Reflect.get(prototype, 'value', element) as unknown,
      set: (value: unknown) =>
        Reflect.set(prototype, 'value', value === '' ? null : value, element),
    });
    return () => void Reflect.deleteProperty(element, 'value');
  }, [ref, isRegistered, isControlled]);

  const last = useRef({ props, forwarded, isSteady: false });
  useLayoutEffect(() => {
    const before = last.current;
    if (props === before.props) return;
    // An inline ref is new in every render, so only a change of a stable ref means a reset.
    const isSteady = forwarded === before.forwarded;
    last.current = { props, forwarded, isSteady };
    const isReset = isRegistered && isControlled && before.isSteady && !isSteady;
    if (isReset && ref.current && !ref.current.value) ref.current.value = null;
  });
}
