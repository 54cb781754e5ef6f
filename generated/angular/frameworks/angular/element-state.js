// Written by `npm run angular`, from the source in src/.
import { validate } from '../../dates.js';
/** If several flags are set, `validationMessage` describes the first. */
const FLAGS = [
    'customError',
    'badInput',
    'valueMissing',
    'rangeUnderflow',
    'rangeOverflow',
    'stepMismatch',
    'tooShort',
    'tooLong',
];
/** A value that waits for the availability has the flag `badInput`, which an app would show as an error. */
const isChecking = (element) => !!(element.availability ?? element.availabilitySrc) &&
    validate(element.value, element)?.error === 'checking';
export function errorOf(element) {
    if (!element.willValidate)
        return;
    const flag = FLAGS.find((name) => element.validity[name]);
    const kind = flag === 'badInput' && isChecking(element) ? 'checking' : flag;
    return kind && { kind, message: element.validationMessage };
}
/** Whether a field holds text that gives it no value: it cannot be read, or is only a range's end. */
export function hasStrayText(element) {
    if (element.value || !element.willValidate)
        return false;
    const { badInput, valueMissing } = element.validity;
    return badInput || (valueMissing && !element.required);
}
/** A key that changes with every edit that a form should know of, even if the value stays empty. */
export const contentOf = (element) => hasStrayText(element) ? 'text' : element.value;
