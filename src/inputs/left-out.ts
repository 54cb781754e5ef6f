import { NEEDS_FULL } from './edition.js';
import type { Warn } from './warnings.js';

/** Declares a property that the smaller scripts lack. They warn of anything but its default. */
export const LEFT_OUT = {
  attribute: true,
  read(input: unknown, warn: Warn): void {
    if (input != null && input !== false && input !== 'day') warn(input, NEEDS_FULL);
  },
} as never;
