import { Directive, forwardRef } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import '../../field.js';
import { DayFieldInputs } from './inputs.js';

const useExisting = forwardRef(() => DayFieldDirective);

/** Gives `<day-field>` checked inputs, and binds it to a form control. */
@Directive({
  selector: 'day-field',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting, multi: true },
    { provide: NG_VALIDATORS, useExisting, multi: true },
  ],
})
export class DayFieldDirective extends DayFieldInputs {
  protected override showRefusal(isRefused: boolean): void {
    if (isRefused) this.element.setAttribute('aria-invalid', 'true');
    else this.element.removeAttribute('aria-invalid');
  }
}
