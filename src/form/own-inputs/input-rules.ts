import type { Settings } from '../../inputs/settings.js';
import { periodText } from '../../locale/period-text.js';
import { phrase } from '../../locale/sentences.js';
import { clockText, datesText } from '../../locale/time-text.js';
import { readDate, type Selection } from '../../selection/selection.js';
import { checkKnownRules, type Problem } from '../../selection/validation.js';
import { FIRST_DAY, LAST_DAY, type Day } from '../../time/day.js';
import { endOf, startOf } from '../../time/periods.js';
import type { Submission } from '../form-data.js';
import type { FormOptions } from '../form-properties.js';
import {
  errorFor,
  indexOfError,
  isPending,
  validate,
  type ValidationError,
} from '../validation-error.js';
import {
  dateFormat,
  dateTimeFormat,
  isInRange,
  selectionOf,
  type DateValue,
  type Ends,
  type ValueFormat,
} from '../value-format.js';
import { isOwnSetting } from './inherited-attributes.js';
import type { OwnInput } from './own-input.js';
import { nearestTo, stepsOf } from './steps.js';

/** Applies the rules of the page's inputs, each to its own date, as the browser would with no script. */
export class InputRules {
  inputs: OwnInput[] = [];
  readonly #host: Element;
  readonly #settings: Settings<FormOptions>;

  constructor(host: Element, settings: Settings<FormOptions>) {
    this.#host = host;
    this.#settings = settings;
  }

  /** The server gets `2027-03` from a month input, as it does with no script. */
  get format(): ValueFormat {
    return this.inputs[0]?.format ?? dateFormat;
  }

  /** Whether each end of a range has an input. */
  get isPair(): boolean {
    return this.inputs.length === 2 && this.#settings.options.mode === 'range';
  }

  /** The end that the user cannot change, if the other can be changed. */
  get lockedIndex(): number | undefined {
    const [start, end] = this.inputs;
    if (this.isPair && start?.isLocked !== end?.isLocked) return start?.isLocked ? 0 : 1;
  }

  /** A test for the days that a single input's `step` rules out. The ends of a range may differ. */
  get isOffStep(): ((day: Day) => boolean) | undefined {
    const [input] = this.inputs;
    const format = input?.format;
    const { options } = this.#settings;
    if (!format || format === dateTimeFormat || !input.has('step') || options.mode !== 'single')
      return;
    const { floor } = stepsOf(input, format, options);
    return (day) => floor(format.toNumber({ day })) !== format.toNumber({ day });
  }

  /** The time from which the steps are counted, if the element has its `time-step` from an input. */
  get stepBase(): number | undefined {
    const [input] = this.inputs;
    const isInherited =
      this.#host.hasAttribute('time-step') &&
      !isOwnSetting(this.#host, 'time-step', this.#settings.input('timeStep'));
    if (input?.format === dateTimeFormat && isInherited)
      return stepsOf(input, dateTimeFormat, this.#settings.options).floor(0);
  }

  /** Whether a range is valid without this end. */
  isOptional(index: number): boolean {
    const input = this.inputs[index];
    if (!input || !this.isPair) return false;
    if (input.isLocked) return true;
    // If only the element has a name, the server expects a whole range from it.
    const { name, startName, endName } = this.#settings.options;
    const isSubmittedWhole =
      !!(name || startName || endName) && !this.inputs.some((each) => each.has('name'));
    return !isSubmittedWhole && !input.has('required') && !this.#isOwn('required');
  }

  submission(ends: Ends): Submission {
    const { inputs, isPair } = this;
    // An input's own format has no room for the offset.
    const format = this.#settings.options.timing?.withOffset ? dateFormat : this.format;
    return isPair
      ? { format, ends, omitted: inputs.map((input) => input.has('disabled')) }
      : { format };
  }

  /** Changes the user's choice so that a locked end stays as it is. */
  constrain(chosen: Ends, current: Ends): Ends {
    const { lockedIndex } = this;
    if (lockedIndex === undefined) return chosen;
    const [start, end] = chosen;
    if (lockedIndex === 0) return [current[0], end ?? start];
    // Without an end, the calendar takes the next click for the end of an open range.
    const isSecondClick = !current[1] && start?.day === current[0]?.day;
    return [isSecondClick ? (end ?? start) : start, current[1]];
  }

  /** The first error among the inputs' own rules, and then among the element's. */
  validate(selection: Selection, ends: Ends): ValidationError | undefined {
    const { options } = this.#settings;
    for (const [index, input] of this.inputs.entries()) {
      const [error] = input.isLocked ? [] : this.errorsOf(index, ends[index]);
      if (error) return error;
    }
    return this.isPair ? this.#validatePair(selection, ends) : validate(selection, options);
  }

  /** Each of an input's own rules that its date breaks. */
  errorsOf(index: number, value: DateValue | undefined): ValidationError[] {
    const input = this.inputs[index];
    if (!input) return [];
    const { options } = this.#settings;
    const errors: ValidationError[] = [];
    if (input.customMessage) errors.push({ flag: 'customError', message: input.customMessage });
    // One input for a whole range or a list has given its rules to the element.
    if (!this.isPair && options.mode !== 'single') return errors;

    const problem = this.#problemOf(input, index, value);
    if (problem) errors.push(errorFor(problem, options));
    const offStep = value && this.#checkStep(input, value);
    if (offStep) errors.push(offStep);
    return errors.map((error) => ({ ...error, index }));
  }

  #isOwn(name: 'min' | 'max' | 'required'): boolean {
    return isOwnSetting(this.#host, name, this.#settings.input(name));
  }

  #boundOf(input: OwnInput, name: 'min' | 'max'): DateValue | undefined {
    const text = input.original(name);
    if (!text || this.#isOwn(name)) return;
    const { options, warnFor } = this.#settings;
    return readDate(text, options, warnFor(name));
  }

  #problemOf(input: OwnInput, index: number, value: DateValue | undefined): Problem | undefined {
    if (!value) {
      const isMissing = input.has('required') && !input.isLocked;
      return isMissing ? { error: index ? 'endMissing' : 'required' } : undefined;
    }
    const { options } = this.#settings;
    const [min, max] = [this.#boundOf(input, 'min'), this.#boundOf(input, 'max')];
    const instant = value.time?.instant ?? NaN;
    if (min && (endOf(value.day, options) < min.day || instant < (min.time?.instant ?? NaN)))
      return { error: 'tooEarly', day: min.day, clock: min.time?.clock };
    if (max && (startOf(value.day, options) > max.day || instant > (max.time?.instant ?? NaN)))
      return { error: 'tooLate', day: max.day, clock: max.time?.clock };
  }

  #checkStep(input: OwnInput, value: DateValue): ValidationError | undefined {
    const { format } = input;
    if (!format || !input.has('step')) return;
    const { options } = this.#settings;
    const steps = stepsOf(input, format, options);
    const number = format.toNumber(value);
    if (isNaN(number) || steps.floor(number) === number) return;
    const textOf = (date: DateValue): string => {
      if (!date.time) return periodText(options, date.day);
      return date.day === value.day
        ? clockText(options, date.time.clock)
        : datesText(options, [date]);
    };
    const [first, second] = nearestTo(number, steps)
      .map((each) => format.fromNumber(each))
      .filter(isInRange)
      .map(textOf);
    const message = second
      ? phrase(options, value.time ? 'offStepTime' : 'offStep', { first, second })
      : errorFor({ error: 'unavailable', day: value.day, clock: value.time?.clock }, options)
          .message;
    return { code: 'offStep', flag: 'stepMismatch', message };
  }

  /** Applies the element's own rules, without those that it inherited from one of the inputs. */
  #validatePair(selection: Selection, ends: Ends): ValidationError | undefined {
    const { options: all } = this.#settings;
    const options = {
      ...all,
      required: this.#isOwn('required'),
      min: this.#isOwn('min') ? all.min : FIRST_DAY,
      max: this.#isOwn('max') ? all.max : LAST_DAY,
      earliest: this.#isOwn('min') ? all.earliest : undefined,
      latest: this.#isOwn('max') ? all.latest : undefined,
    };
    const validateEnd = (index: number): ValidationError | undefined => {
      const isChecked = ends[index] && !this.inputs[index]?.isLocked;
      const error = isChecked ? validate(selectionOf([ends[index]]), options) : undefined;
      return error && { ...error, index };
    };
    if (!ends[0] && ends[1] && this.isOptional(0)) {
      // A source is asked only about the value, which is empty.
      const error = validateEnd(1);
      return isPending(error) ? undefined : error;
    }

    const error = validate(selection, options);
    if (!error || isPending(error)) return error;
    if (error.code === 'endMissing' && this.isOptional(1)) return validateEnd(0);
    const { lockedIndex } = this;
    const index = indexOfError(error, selection, options);
    if (index !== lockedIndex) return { ...error, index };
    // The user can mend only the other end, so a fault in the locked date itself is no error.
    const isAboutLocked =
      error.code === 'noStart' ||
      error.code === 'noEnd' ||
      !!checkKnownRules(selectionOf([ends[index]]), options);
    return isAboutLocked ? validateEnd(1 - index) : { ...error, index: 1 - index };
  }
}
