import type { Readers } from './readers.js';
import type { Warn } from './warnings.js';

/** Reads, in order, each option that `known` does not hold yet. */
export function readOptions<Options>(
  readers: Readers<Options>,
  inputs: Partial<Record<keyof Options, unknown>>,
  warnFor: (option: string) => Warn,
  known: Partial<Options> = {},
): Options {
  for (const name in readers) {
    if (!(name in known))
      known[name] = readers[name](inputs[name], warnFor(name), known as Options);
  }
  return known as Options;
}
