import { useLayoutEffect, useReducer, useRef, useState, type RefObject } from 'react';
import type { DayPicker } from '../../field.js';
import { FORM_SERVICES, type FormServices } from '../../form/form-control.js';
import type { FormOptions } from '../../form/form-properties.js';
import { fitToMode, fitToUnit, readSelection } from '../../selection/selection.js';
import type { Properties } from '../typings/properties.js';
import { keyOfValue } from './key-of.js';
import { UserEdits } from './user-edits.js';

export type ValueProps = Pick<Properties<DayPicker>, 'value' | 'selected' | 'defaultValue'>;

/** `selected={undefined}` is how React state says that nothing is selected. */
const isControlled = (props: ValueProps): boolean =>
  props.value !== undefined ||
  props.selected !== undefined ||
  ('selected' in props && props.defaultValue === undefined);

/** Takes back a refused change, and keeps the month that the user has paged to. */
function restore(element: DayPicker, assign: () => void): void {
  const { month } = element;
  assign();
  if (element.localName === 'day-picker' && element.month !== month) element.month = month;
}

/** Fires the usual events for a value that the user entered before hydration. */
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
  const hasMounted = useRef(false);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [edits] = useState(() => new UserEdits(render));

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || !controlled) return;
    for (const type of UserEdits.EVENTS) element.addEventListener(type, edits.listener);
    return () => {
      for (const type of UserEdits.EVENTS) element.removeEventListener(type, edits.listener);
      edits.stopWaiting();
    };
  }, [ref, controlled, edits]);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const entered =
      isHydrating && !hasMounted.current && element.value !== element.defaultValue && element.value;
    hasMounted.current = true;
    const key = controlled ? keyOfValue(prop, element.granularity) : undefined;
    const isChanged = key !== assigned.current;
    assigned.current = key;

    const assign = (): void => void Reflect.set(element, name, prop);
    const decision = controlled || isChanged ? edits.decide(element, prop, isChanged) : 'keep';
    if (decision === 'assign') assign();
    else if (decision === 'restore') restore(element, assign);

    // As on React's inputs, resetting the form leaves a controlled value as it is.
    const isSet = isChanged || decision === 'restore';
    const initial = controlled ? isSet && element.value : (props.defaultValue ?? '');
    if (initial !== false && initial !== element.defaultValue) element.defaultValue = initial;
    if (entered !== false) replay(element, entered);
  });
}
