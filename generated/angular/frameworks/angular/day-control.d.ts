// Written by `npm run angular`, from the source in src/.
import { type AfterViewChecked, type OnInit } from '@angular/core';
import { type ControlValueAccessor, type ValidationErrors, type Validator } from '@angular/forms';
import type { DayPicker } from '../../picker/day-picker.js';
import * as i0 from "@angular/core";
/** Joins an element to a control of any of Angular's three kinds of form. */
export declare abstract class DayControl implements ControlValueAccessor, Validator, OnInit, AfterViewChecked {
    #private;
    /** What the control holds: the element's `value` string, or its `selected` `Date`s and `null`. */
    valueType: 'string' | 'date';
    protected readonly element: DayPicker;
    constructor();
    ngOnInit(): void;
    /** The three kinds of form share no event for touched and dirty, so these are read on each check. */
    ngAfterViewChecked(): void;
    writeValue(model: unknown): void;
    setDisabledState(isDisabled: boolean): void;
    validate(): ValidationErrors | null;
    registerOnChange(listener: (model: unknown) => void): void;
    registerOnTouched(listener: () => void): void;
    registerOnValidatorChange(listener: () => void): void;
    /** Called when one of the app's validators starts or stops refusing a value that the element takes. */
    protected showRefusal?(isRefused: boolean): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<DayControl, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<DayControl, never, never, { "valueType": { "alias": "valueType"; "required": false; }; }, {}, never, never, true, never>;
}
