// Written by `npm run angular`, from the source in src/.
/** The first is the one that `validationMessage` speaks of. */
const FLAGS = [
    'customError',
    'badInput',
    'valueMissing',
    'rangeUnderflow',
    'rangeOverflow',
    'tooShort',
    'tooLong',
];
export function errorOf(element) {
    if (!element.willValidate)
        return;
    const kind = FLAGS.find((flag) => element.validity[flag]);
    return kind && { kind, message: element.validationMessage };
}
/** Whether a field holds text that gives it no value: it cannot be read, or is only a range's end. */
export function hasStrayText(element) {
    if (element.value || !element.willValidate)
        return false;
    const { badInput, valueMissing } = element.validity;
    return badInput || (valueMissing && !element.required);
}
/** It differs after any edit that a form should know of, also one that leaves the value empty. */
export const contentOf = (element) => hasStrayText(element) ? 'text' : element.value;
