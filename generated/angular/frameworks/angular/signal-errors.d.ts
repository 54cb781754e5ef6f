// Written by `npm run angular`, from the source in src/.
import type { ElementError } from './element-state.js';
/**
 * Returns the function that puts an error on the host's `[formField]`. In Angular 21, Signal Forms
 * ask no validator directive, and take a control's own errors only from its parser.
 */
export declare function injectSignalErrors(): (error: ElementError | undefined) => void;
