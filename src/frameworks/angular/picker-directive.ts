import { Directive, forwardRef } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import '../../index.js';
import { DayPickerInputs } from './inputs.js';

const useExisting = forwardRef(() => DayPickerDirective);

/** Gives `<day-picker>` checked inputs, and binds it to a form control. */
@Directive({
  selector: 'day-picker',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting, multi: true },
    { provide: NG_VALIDATORS, useExisting, multi: true },
  ],
})
export class DayPickerDirective extends DayPickerInputs {}
