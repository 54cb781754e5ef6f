// Keeps scripts that were written for a date input working after the input is adopted.
import { isSimulated } from '../../element/simulated.js';
import { MS_PER_DAY } from '../../time/day.js';
import type { FormHost } from '../form-host.js';
import type { FormOptions } from '../form-properties.js';
import { validityOf, type ValidationError } from '../validation-error.js';
import {
  dateFormat,
  dateTimeFormat,
  isInRange,
  type DateValue,
  type ValueFormat,
} from '../value-format.js';
import { STATE_ATTRIBUTE, type OwnInput } from './own-input.js';
import { stepFrom, stepsOf } from './steps.js';

/** What an input's methods need from the element that adopted it. */
export interface InputOwner {
  readonly host: FormHost;
  readonly options: FormOptions;
  /** Whether the user sees the inputs. */
  readonly isShown: boolean;
  dateOf(input: OwnInput): DateValue | undefined;
  errorsOf(input: OwnInput): ValidationError[];
  /** Applies the page's changes to the inputs now, and not in a microtask. */
  refresh(): void;
}

/** The browser applies these rules as soon as they are set. */
const RULES = ['min', 'max', 'step', 'required', 'disabled', 'readOnly'];

/** An input's date as ISO text. The key is global, since the input may belong to another of our scripts. */
const READ_ISO = Symbol.for('day-picker-element/read-iso');

type AdoptedInput = HTMLInputElement & { [READ_ISO]?: () => string };

/**
 * In a field, an input's `value` is text in the user's language, and `end.min = start.value` copies
 * that. This finds the input that shows such a text, and gives its date in ISO.
 */
export function isoOfShownText(text: string, near: Element): string | undefined {
  const inputs = (near.getRootNode() as ParentNode).querySelectorAll<AdoptedInput>(
    `input[${STATE_ATTRIBUTE}]`,
  );
  const source = [...inputs].find((input) => input.value === text);
  const readIso: (() => string) | undefined = source?.[READ_ISO];
  return readIso?.();
}

function defineDateMembers(input: OwnInput, owner: InputOwner, format: ValueFormat): void {
  const { element } = input;
  const getNumber = (): number => {
    const value = owner.dateOf(input);
    return value ? format.toNumber(value) : NaN;
  };
  const assign = (value: DateValue): void => {
    element.value = isInRange(value) ? format.write(value, owner.options) : '';
  };
  const step = (count: number): void => {
    const steps = stepsOf(input, format, owner.options);
    assign(format.fromNumber(stepFrom(getNumber() || 0, count, steps)));
  };
  input.define('valueAsNumber', {
    get: getNumber,
    set: (number: number) => assign(format.fromNumber(number)),
  });
  input.define('stepUp', { value: (count = 1) => step(count) });
  input.define('stepDown', { value: (count = 1) => step(-count) });
  // A datetime-local input has no `valueAsDate`, and neither has the text input that it becomes.
  if (format === dateTimeFormat) return;
  input.define('valueAsDate', {
    get() {
      const number = getNumber();
      return isNaN(number) ? null : new Date(format.fromNumber(number).day * MS_PER_DAY);
    },
    set: (date: Date | null) => assign(dateFormat.fromNumber(date?.getTime() ?? NaN)),
  });
}

function defineValidityMembers(input: OwnInput, owner: InputOwner): void {
  const reportValidity = input.element.reportValidity.bind(input.element);
  input.define('validity', {
    get: () =>
      validityOf(Object.fromEntries(owner.errorsOf(input).map(({ flag }) => [flag, true]))),
  });
  input.define('setCustomValidity', {
    value(message: unknown) {
      input.customMessage = String(message);
      owner.refresh();
    },
  });
  input.define('reportValidity', {
    value: () => (owner.isShown ? reportValidity() : owner.host.reportValidity()),
  });
  for (const name of RULES) {
    input.intercept(name, (value, assign) => {
      assign(value);
      owner.refresh();
    });
  }
}

export function defineInputApi(input: OwnInput, owner: InputOwner): void {
  const { element, format } = input;
  const { host } = owner;
  const focus = element.focus.bind(element);
  if (format) defineDateMembers(input, owner, format);
  defineValidityMembers(input, owner);
  input.define('showPicker', {
    value() {
      // The popup takes the end to choose from the input that has focus.
      if (owner.isShown) focus({ preventScroll: true });
      if (host.showPicker) host.showPicker();
      else host.focus();
    },
  });
  // Testing Library and the simulated DOMs use these two themselves.
  if (!isSimulated()) {
    input.define('form', { get: () => host.form });
    input.define('focus', {
      value: (options?: FocusOptions) => (owner.isShown ? focus(options) : host.focus(options)),
    });
  }
  (element as AdoptedInput)[READ_ISO] = () => {
    const value = owner.dateOf(input);
    return value ? (format ?? dateFormat).write(value, owner.options) : '';
  };
}
