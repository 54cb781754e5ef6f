import { Directive, input, type OnChanges } from '@angular/core';
import { NG_VALIDATORS, type AbstractControl, type Validator } from '@angular/forms';
import type { DateOptions } from 'day-picker-element/dates';
import { dayValidator } from './day-validator';

/** `ngModel` takes its validators from directives. */
@Directive({
  selector: '[dayRules]',
  providers: [{ provide: NG_VALIDATORS, useExisting: DayRules, multi: true }],
})
export class DayRules implements Validator, OnChanges {
  readonly dayRules = input.required<DateOptions>();
  private revalidate?: () => void;

  validate(control: AbstractControl) {
    return dayValidator(this.dayRules())(control);
  }

  registerOnValidatorChange(revalidate: () => void) {
    this.revalidate = revalidate;
  }

  ngOnChanges() {
    this.revalidate?.();
  }
}
