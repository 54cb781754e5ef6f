// Written by `npm run angular`, from the source in src/.
import type { DayPicker } from '../../picker/day-picker.js';
/** The first is the one that `validationMessage` speaks of. */
declare const FLAGS: readonly ["customError", "badInput", "valueMissing", "rangeUnderflow", "rangeOverflow", "tooShort", "tooLong"];
export interface ElementError {
    kind: (typeof FLAGS)[number];
    message: string;
}
export declare function errorOf(element: DayPicker): ElementError | undefined;
/** Whether a field holds text that gives it no value: it cannot be read, or is only a range's end. */
export declare function hasStrayText(element: DayPicker): boolean;
/** It differs after any edit that a form should know of, also one that leaves the value empty. */
export declare const contentOf: (element: DayPicker) => string;
export {};
