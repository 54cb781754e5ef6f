// Written by `npm run angular`, from the source in src/.
import { Directive, forwardRef } from '@angular/core';
import { NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import '../../field.js';
import { DayFieldInputs } from './inputs.js';
import * as i0 from "@angular/core";
const useExisting = forwardRef(() => DayFieldDirective);
/** Gives `<day-field>` checked inputs, and binds it to a form control. */
export class DayFieldDirective extends DayFieldInputs {
    showRefusal(isRefused) {
        if (isRefused)
            this.element.setAttribute('aria-invalid', 'true');
        else
            this.element.removeAttribute('aria-invalid');
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayFieldDirective, deps: null, target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "21.2.28", type: DayFieldDirective, isStandalone: true, selector: "day-field", providers: [
            { provide: NG_VALUE_ACCESSOR, useExisting, multi: true },
            { provide: NG_VALIDATORS, useExisting, multi: true },
        ], usesInheritance: true, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayFieldDirective, decorators: [{
            type: Directive,
            args: [{
                    selector: 'day-field',
                    providers: [
                        { provide: NG_VALUE_ACCESSOR, useExisting, multi: true },
                        { provide: NG_VALIDATORS, useExisting, multi: true },
                    ],
                }]
        }] });
