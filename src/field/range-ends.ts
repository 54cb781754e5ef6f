import type { FormValue } from '../form/form-value.js';
import type { Day } from '../time/day.js';
import type { InputState } from './typed-text.js';

export type Side = 'start' | 'end';

export const SIDES: readonly Side[] = ['start', 'end'];

/**
 * The end of a range that stays while the popup chooses the other, if one does. `origin` is the
 * index of the input that the user was in.
 */
export function heldEndOf(
  [start, end]: InputState[],
  origin: number,
  { inputRules }: FormValue,
): { side: Side; day: Day } | undefined {
  if (!end) return;
  const holdsStart = start?.value && (origin === 1 || (end.error && origin !== 0));
  const index = inputRules.lockedIndex ?? (holdsStart ? 0 : start?.value ? undefined : 1);
  const day = index === undefined ? index : (index ? end : start)?.value?.day;
  return day === undefined ? day : { side: index ? 'end' : 'start', day };
}
