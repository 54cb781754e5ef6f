import { useLayoutEffect, useReducer, useRef, type RefObject } from 'react';
import type { DayPicker } from '../../field.js';
import { FORM_SERVICES, type FormServices } from '../../form/form-control.js';
import type { FormOptions } from '../../form/form-properties.js';
import { fitToMode, fitToUnit, readSelection } from '../../selection/selection.js';
import type { Properties } from '../typings/properties.js';
import { keyOf } from './key-of.js';

export type ValueProps = Pick<Properties<DayPicker>, 'value' | 'selected' | 'defaultValue'>;

/** `input` alone is typing. The other two end a change. */
const USER_EVENTS = ['input', 'select', 'focusout'];

const isBlank = (prop: unknown): boolean => prop == null || keyOf(prop) === '';

/** `selected={undefined}` is how React state says that nothing is selected. */
const isControlled = (props: ValueProps): boolean =>
  props.value !== undefined ||
  props.selected !== undefined ||
  ('selected' in props && props.defaultValue === undefined);

/** Takes back a refused change, and leaves the calendar where the user is. */
function restore(element: DayPicker, assign: () => void): void {
  const { month } = element;
  assign();
  if (element.localName === 'day-picker' && element.month !== month) element.month = month;
}

/** Makes what the user entered before hydration a change of theirs, so that the app hears of it. */
function replay(element: DayPicker, entered: string): void {
  // Another copy of the package has other symbols.
  const services = element[FORM_SERVICES] as FormServices<FormOptions> | undefined;
  element.value = services ? element.defaultValue : entered;
  if (!services) return;
  const { value, settings } = services;
  const { options, warnFor } = settings;
  const given = readSelection(entered, options, warnFor('value'));
  value.commit(fitToMode(fitToUnit(given, options), options.mode));
}

/**
 * Keeps the element's value in step with `value` or `selected`. An open range and text that is
 * being typed are drafts: a changed prop replaces them, but a mere render does not.
 */
export function useControlledValue(
  ref: RefObject<DayPicker | null>,
  props: ValueProps,
  isHydrating: boolean,
): void {
  const controlled = isControlled(props);
  const name = props.value === undefined ? 'selected' : 'value';
  const prop = props[name];
  const assigned = useRef<string | undefined>(undefined);
  const heard = useRef(new Set<string>());
  const [, render] = useReducer((count: number) => count + 1, 0);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || !controlled) return;
    // A parent that refuses a change does not render, so this component must.
    const hear = ({ type }: Event): void => {
      heard.current.add(type);
      render();
    };
    for (const type of USER_EVENTS) element.addEventListener(type, hear);
    return () => {
      for (const type of USER_EVENTS) element.removeEventListener(type, hear);
    };
  }, [ref, controlled]);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const entered =
      isHydrating &&
      assigned.current === undefined &&
      element.value !== element.defaultValue &&
      element.value;
    const events = heard.current;
    const key = controlled ? keyOf(prop) : undefined;
    const isChanged = key !== assigned.current;
    const isDone = (events.has('select') || events.has('focusout')) && !element.value.endsWith('/');
    // Unreadable text has no value either, and must outlive the `null` that answers it.
    const isEcho = events.size > 0 && isBlank(prop) && !element.value;
    const assign = (): void => {
      if (!isEcho) Reflect.set(element, name, prop);
    };
    assigned.current = key;
    events.clear();

    if (isChanged) assign();
    else if (isDone && controlled) restore(element, assign);

    // As on React's inputs, resetting the form leaves a controlled value as it is.
    const initial = controlled ? isChanged && element.value : (props.defaultValue ?? '');
    if (initial !== false && initial !== element.defaultValue) element.defaultValue = initial;
    if (entered !== false) replay(element, entered);
  });
}
