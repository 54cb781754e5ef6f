import type { Context, ValueFormat } from '../value-format.js';
import type { OwnInput } from './own-input.js';

/** The values that an input's `step`, `min` and `max` allow, as the numbers of `valueAsNumber`. */
export interface Steps {
  size: number;
  /** The greatest allowed number that is not above this one, if there were no bounds. */
  floor: (number: number) => number;
  lowest: number;
  highest: number;
}

/** An input's `step`. Browsers round a fraction, and ignore anything that is not a positive number. */
export function stepOf(input: OwnInput, { defaultStep = 1 }: ValueFormat): number {
  const text = input.original('step');
  const step = Number(text);
  if (Number.isFinite(step) && step > 0) return Math.max(1, Math.round(step));
  return text?.toLowerCase() === 'any' ? 1 : defaultStep;
}

export function stepsOf(input: OwnInput, format: ValueFormat, context: Context): Steps {
  const numberOf = (attribute: string): number | undefined => {
    const value = format.read(input.original(attribute) ?? '', { periods: context.periods });
    return value && format.toNumber(value);
  };
  const size = stepOf(input, format) * format.stepScale;
  const min = numberOf('min');
  const base = min ?? numberOf('value') ?? format.stepBase;
  const floor = (number: number): number => base + Math.floor((number - base) / size) * size;
  return { size, floor, lowest: min ?? -Infinity, highest: floor(numberOf('max') ?? Infinity) };
}

/** The two allowed numbers that are nearest to one that is off the step, or the only one. */
export function nearestTo(number: number, { size, floor, lowest, highest }: Steps): number[] {
  const below = Math.max(lowest, Math.min(floor(number), highest - size));
  return [below, below + size].filter((each) => each <= highest);
}

/** Where `stepUp(count)` leads. A number that is off the step moves only to the next allowed one. */
export function stepFrom(number: number, count: number, steps: Steps): number {
  const { size, floor, lowest, highest } = steps;
  const below = floor(number);
  const next = below + size * (below < number && count < 0 ? count + 1 : count);
  const bounded = Math.max(lowest, Math.min(next, highest));
  return (bounded - number) * count < 0 ? number : bounded;
}
