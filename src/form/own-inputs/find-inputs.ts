import { VALUE_FORMATS } from '../value-format.js';

/** Marks an input that only stands in for the element until the script runs. */
export const STAND_IN = 'data-stand-in';

const isAdoptable = ({ type }: HTMLInputElement): boolean =>
  type === 'text' || VALUE_FORMATS.has(type);

function inputsIn(element: Element): HTMLInputElement[] {
  if (element.localName === 'input') return [element as HTMLInputElement];
  // Another picker or field adopts its own.
  if (element.matches('day-picker, day-field')) return [];
  return [...element.children].flatMap(inputsIn);
}

/** The one or two inputs to adopt. They may lie in wrappers, but not in slotted content. */
export function findInputs(host: Element): HTMLInputElement[] {
  const candidates = [...host.children]
    .filter((child) => !child.slot)
    .flatMap(inputsIn)
    .filter(isAdoptable);
  const real = candidates.filter((input) => !input.hasAttribute(STAND_IN));
  return (real.length ? real : candidates).slice(0, 2);
}
