// Written by `npm run angular`, from the source in src/.
import { ChangeDetectorRef, DestroyRef, Directive, ElementRef, inject, Injector, Input, runInInjectionContext, } from '@angular/core';
import { NgControl, Validators, } from '@angular/forms';
import { FORM_FIELD } from '@angular/forms/signals';
import { setTouched } from '../set-touched.js';
import { contentOf, errorOf } from './element-state.js';
import { injectSignalErrors } from './signal-errors.js';
import * as i0 from "@angular/core";
const keyOf = (error) => JSON.stringify(error ?? null);
/** Joins an element to a control of any of Angular's three kinds of form. */
export class DayControl {
    /** What the control holds: the element's `value` string, or its `selected` `Date`s and `null`. */
    valueType = 'string';
    element = inject(ElementRef).nativeElement;
    #injector = inject(Injector);
    #view = inject(ChangeDetectorRef);
    #life = inject(DestroyRef);
    #control = null;
    #setSignalError;
    #onChange;
    #onTouched;
    #onValidatorChange;
    /** The element's content and error, as the control last saw them. */
    #content = '';
    #errorKey;
    /** The user's last edit, until the control has validated it or written it back. */
    #edit;
    #hasFocus = false;
    #hasWarned = false;
    #was = { touched: false, used: false, refused: false };
    constructor() {
        // These run before the template's listeners, so the control is up to date for those.
        this.#listen('select', () => this.#sendEdit());
        this.#listen('input', () => this.#sendEdit());
        // It also fires while Angular sets inputs, when no control may change.
        this.#listen('validitychange', () => queueMicrotask(() => this.#catchUp()));
        this.#listen('focusin', () => (this.#hasFocus = true));
        this.#listen('focusout', (event) => this.#onFocusOut(event));
    }
    ngOnInit() {
        // Both of these inject this directive, so the constructor cannot ask for them.
        const own = { self: true, optional: true };
        this.#control = this.#injector.get(NgControl, null, own);
        if (!this.#injector.get(FORM_FIELD, null, own))
            return;
        this.#setSignalError = runInInjectionContext(this.#injector, injectSignalErrors);
    }
    /** The three kinds of form share no event for touched and dirty, so these are read on each check. */
    ngAfterViewChecked() {
        const control = this.#control;
        if (!control)
            return;
        const { element } = this;
        const was = this.#was;
        const touched = !!control.touched;
        const used = touched || !!control.dirty;
        // In Angular 21, a reset of Signal Forms writes nothing if the value stays the same.
        if (this.#setSignalError && was.used && !used)
            this.writeValue(control.value);
        // The element itself holds a new error back while the user types.
        if (touched !== was.touched || (touched && !this.#hasFocus))
            setTouched(element, touched);
        const refused = touched && !!control.invalid && !errorOf(element);
        if (refused !== was.refused)
            this.showRefusal?.(refused);
        this.#was = { touched, used, refused };
    }
    writeValue(model) {
        const { element } = this;
        const isEmpty = model == null || model === '';
        // Signal Forms and stores write each edit back, and that must not wipe the text being typed.
        const isEcho = this.#control?.dirty &&
            (this.#setSignalError ? this.#edit && this.#edit.model === model : this.#hasFocus);
        this.#edit = undefined;
        if (isEmpty)
            element.value = isEcho && !element.value ? '' : null;
        else if (typeof model === 'string')
            element.value = model;
        else
            this.#writeDates(model);
        this.#content = contentOf(element);
        if (this.#setSignalError)
            queueMicrotask(() => this.#sendError());
    }
    setDisabledState(isDisabled) {
        // The property would drop a Matcher that `[disabled]` has given it.
        if (isDisabled)
            this.element.setAttribute('disabled', '');
        else
            this.element.removeAttribute('disabled');
        this.#content = contentOf(this.element);
        // `enable()` has run the validators already, while the element was still exempt.
        if (!isDisabled && !this.#setSignalError)
            this.#revalidate();
    }
    validate() {
        const error = errorOf(this.element);
        if (!this.#setSignalError)
            this.#edit = undefined;
        this.#errorKey = keyOf(error);
        return error ? { [error.kind]: { message: error.message } } : null;
    }
    registerOnChange(listener) {
        this.#onChange = listener;
    }
    registerOnTouched(listener) {
        this.#onTouched = listener;
    }
    registerOnValidatorChange(listener) {
        this.#onValidatorChange = listener;
    }
    #listen(type, listener) {
        this.element.addEventListener(type, listener);
        this.#life.onDestroy(() => this.element.removeEventListener(type, listener));
    }
    #writeDates(dates) {
        this.element.selected = dates;
        if (this.valueType === 'date' || this.#hasWarned)
            return;
        this.#hasWarned = true;
        console.warn(`<${this.element.localName}>: the control holds no string, but an edit will give it one. Set valueType="date".`);
    }
    #onFocusOut({ relatedTarget }) {
        if (this.element.contains(relatedTarget))
            return;
        this.#hasFocus = false;
        this.#onTouched?.();
        this.#view.markForCheck();
    }
    #sendEdit() {
        const { element } = this;
        const content = contentOf(element);
        if (!this.#onChange || content === this.#content)
            return;
        this.#content = content;
        const model = this.valueType === 'date' ? (element.selected ?? null) : element.value;
        this.#edit = { model };
        this.#onChange(model);
        if (this.#setSignalError)
            this.#sendError();
        this.#view.markForCheck();
    }
    #catchUp() {
        if (this.#life.destroyed)
            return;
        // Text that leaves the value empty fires no `input`.
        if (this.#hasFocus)
            this.#sendEdit();
        if (this.#setSignalError)
            this.#sendError();
        // With `updateOn`, the control does not have the new value yet, so it must not get its error.
        else if (!this.#edit)
            this.#revalidate();
        this.#view.markForCheck();
    }
    #revalidate() {
        // Each validation makes `valueChanges` emit.
        if (this.#errorKey === undefined || this.#control?.disabled)
            return;
        if (this.#errorKey !== keyOf(errorOf(this.element)))
            this.#onValidatorChange?.();
    }
    #sendError() {
        const error = errorOf(this.element);
        const isRequired = this.#control?.control?.hasValidator(Validators.required);
        // The schema's `required()` reports an empty value itself, in the app's words.
        const isKnown = isRequired && error?.kind === 'valueMissing' && !this.element.value;
        this.#setSignalError?.(isKnown ? undefined : error);
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayControl, deps: [], target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "21.2.28", type: DayControl, isStandalone: true, inputs: { valueType: "valueType" }, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayControl, decorators: [{
            type: Directive
        }], ctorParameters: () => [], propDecorators: { valueType: [{
                type: Input
            }] } });
