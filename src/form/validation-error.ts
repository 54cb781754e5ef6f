import { explain } from '../selection/explain.js';
import type { Selection } from '../selection/selection.js';
import { checkSelection, checkStart, type Problem } from '../selection/validation.js';
import type { FormOptions } from './form-properties.js';

/** Why a control is invalid. */
export interface ValidationError {
  /** The key of the message, if it is one of ours. */
  code?: string;
  flag: keyof ValidityStateFlags;
  message: string;
  /** The input that it is about, if the error itself says so: 1 is the end of a range. */
  index?: number | undefined;
  /** Whether the time of that input is at fault, and not its day. */
  isAboutTime?: boolean;
}

/** Any other code is `badInput`. */
const FLAGS: Partial<Record<string, keyof ValidityStateFlags>> = {
  required: 'valueMissing',
  endMissing: 'valueMissing',
  timeMissing: 'valueMissing',
  tooEarly: 'rangeUnderflow',
  tooLate: 'rangeOverflow',
  tooFewDays: 'tooShort',
  tooFewNights: 'tooShort',
  tooManyDays: 'tooLong',
  tooManyNights: 'tooLong',
  tooManyMonths: 'tooLong',
  offStep: 'stepMismatch',
};

export const errorFor = (problem: Problem, options: FormOptions): ValidationError => ({
  code: problem.error,
  flag: FLAGS[problem.error] ?? 'badInput',
  message: explain(options, problem),
  ...(problem.side && { index: problem.side === 'end' ? 1 : 0, isAboutTime: true }),
});

export function validate(selection: Selection, options: FormOptions): ValidationError | undefined {
  const problem = checkSelection(selection, options);
  return problem && errorFor(problem, options);
}

/** A value that waits for a server's answer blocks the form, but is not shown as an error. */
export const isPending = (error: ValidationError | undefined): boolean =>
  error?.code === 'checking';

/** The input that an error is about. Unless the start itself is at fault, that is the end. */
export function indexOfError(
  error: ValidationError | undefined,
  { shape, days: [start] }: Selection,
  options: FormOptions,
): number {
  if (error?.index !== undefined) return error.index;
  return start === undefined || shape !== 'range' || checkStart(start, options) ? 0 : 1;
}

const VALID = {
  badInput: false,
  customError: false,
  patternMismatch: false,
  rangeOverflow: false,
  rangeUnderflow: false,
  stepMismatch: false,
  tooLong: false,
  tooShort: false,
  typeMismatch: false,
  valueMissing: false,
  valid: true,
};

/** An object like a `ValidityState`, which scripts cannot construct. */
export const validityOf = (flags: ValidityStateFlags): ValidityState => ({
  ...VALID,
  ...flags,
  valid: !Object.values(flags).includes(true),
});
