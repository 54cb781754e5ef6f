import { signal, type ModelSignal } from '@angular/core';
import { transformedValue } from '@angular/forms/signals';
import type { ElementError } from './element-state.js';

/**
 * Returns the function that puts an error on the host's `[formField]`. In Angular 21, Signal Forms
 * ask no validator directive, and take a control's own errors only from its parser.
 */
export function injectSignalErrors(): (error: ElementError | undefined) => void {
  // The value travels by the accessor, so the parser gets a model that nobody reads.
  const model = signal(undefined) as unknown as ModelSignal<undefined>;
  const parser = transformedValue<undefined, ElementError | undefined>(model, {
    parse: (error) => ({ error }),
    format: () => undefined,
  });
  return (error) => parser.set(error);
}
