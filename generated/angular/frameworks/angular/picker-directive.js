// Written by `npm run angular`, from the source in src/.
import { Directive, forwardRef } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import '../../index.js';
import { DayPickerInputs } from './inputs.js';
import * as i0 from "@angular/core";
const useExisting = forwardRef(() => DayPickerDirective);
/** Gives `<day-picker>` checked inputs, and binds it to a form control. */
export class DayPickerDirective extends DayPickerInputs {
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayPickerDirective, deps: null, target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "21.2.28", type: DayPickerDirective, isStandalone: true, selector: "day-picker", providers: [
            { provide: NG_VALUE_ACCESSOR, useExisting, multi: true },
            { provide: NG_VALIDATORS, useExisting, multi: true },
        ], usesInheritance: true, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayPickerDirective, decorators: [{
            type: Directive,
            args: [{
                    selector: 'day-picker',
                    providers: [
                        { provide: NG_VALUE_ACCESSOR, useExisting, multi: true },
                        { provide: NG_VALIDATORS, useExisting, multi: true },
                    ],
                }]
        }] });
