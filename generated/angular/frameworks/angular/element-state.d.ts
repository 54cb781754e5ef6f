// Written by `npm run angular`, from the source in src/.
import type { DayPicker } from '../../picker/day-picker.js';
/** If several flags are set, `validationMessage` describes the first. */
declare const FLAGS: readonly ["customError", "badInput", "valueMissing", "rangeUnderflow", "rangeOverflow", "stepMismatch", "tooShort", "tooLong"];
export interface ElementError {
    kind: (typeof FLAGS)[number] | 'checking';
    message: string;
}
export declare function errorOf(element: DayPicker): ElementError | undefined;
/** Whether a field holds text that gives it no value: it cannot be read, or is only a range's end. */
export declare function hasStrayText(element: DayPicker): boolean;
/** A key that changes with every edit that a form should know of, even if the value stays empty. */
export declare const contentOf: (element: DayPicker) => string;
export {};
