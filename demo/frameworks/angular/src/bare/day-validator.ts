import type { AbstractControl, ValidatorFn } from '@angular/forms';
import { validate, type DateOptions } from 'day-picker-element/dates';

export function dayValidator(options: DateOptions): ValidatorFn {
  return ({ value }: AbstractControl<string | null>) => {
    const problem = validate(value, options);
    return problem ? { day: problem.error } : null;
  };
}
