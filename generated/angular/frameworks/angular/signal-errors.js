// Written by `npm run angular`, from the source in src/.
import { signal } from '@angular/core';
import { transformedValue } from '@angular/forms/signals';
/**
 * Returns the function that puts an error on the host's `[formField]`. In Angular 21, Signal Forms
 * ask no validator directive, and take a control's own errors only from its parser.
 */
export function injectSignalErrors() {
    // The value travels by the accessor, so the parser gets a model that nobody reads.
    const model = signal(undefined);
    const parser = transformedValue(model, {
        parse: (error) => ({ error }),
        format: () => undefined,
    });
    return (error) => parser.set(error);
}
