import {
  ChangeDetectorRef,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  Injector,
  Input,
  runInInjectionContext,
  type AfterViewChecked,
  type OnInit,
} from '@angular/core';
import {
  NgControl,
  Validators,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { FORM_FIELD } from '@angular/forms/signals';
import type { DayPicker } from '../../picker/day-picker.js';
import { setTouched } from '../set-touched.js';
import { contentOf, errorOf, type ElementError } from './element-state.js';
import { injectSignalErrors } from './signal-errors.js';

const keyOf = (error: ElementError | undefined): string => JSON.stringify(error ?? null);

/** Joins an element to a control of any of Angular's three kinds of form. */
@Directive()
export abstract class DayControl
  implements ControlValueAccessor, Validator, OnInit, AfterViewChecked
{
  /** What the control holds: the element's `value` string, or its `selected` `Date`s and `null`. */
  @Input() valueType: 'string' | 'date' = 'string';

  protected readonly element = inject<ElementRef<DayPicker>>(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #view = inject(ChangeDetectorRef);
  readonly #life = inject(DestroyRef);
  #control: NgControl | null = null;
  #setSignalError: ((error: ElementError | undefined) => void) | undefined;
  #onChange: ((model: unknown) => void) | undefined;
  #onTouched: (() => void) | undefined;
  #onValidatorChange: (() => void) | undefined;
  /** The element's content and error, as the control last saw them. */
  #content = '';
  #errorKey: string | undefined;
  /** The user's last edit, until the control has validated it or written it back. */
  #edit: { model: unknown } | undefined;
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
    this.#listen('focusout', (event) => this.#onFocusOut(event as FocusEvent));
  }

  ngOnInit(): void {
    // Both of these inject this directive, so the constructor cannot ask for them.
    const own = { self: true, optional: true };
    this.#control = this.#injector.get(NgControl, null, own);
    if (!this.#injector.get(FORM_FIELD, null, own)) return;
    this.#setSignalError = runInInjectionContext(this.#injector, injectSignalErrors);
  }

  /** The three kinds of form share no event for touched and dirty, so these are read on each check. */
  ngAfterViewChecked(): void {
    const control = this.#control;
    if (!control) return;
    const { element } = this;
    const was = this.#was;
    const touched = !!control.touched;
    const used = touched || !!control.dirty;
    // In Angular 21, a reset of Signal Forms writes nothing if the value stays the same.
    if (this.#setSignalError && was.used && !used) this.writeValue(control.value);
    // The element itself holds a new error back while the user types.
    if (touched !== was.touched || (touched && !this.#hasFocus)) setTouched(element, touched);

    const refused = touched && !!control.invalid && !errorOf(element);
    if (refused !== was.refused) this.showRefusal?.(refused);
    this.#was = { touched, used, refused };
  }

  writeValue(model: unknown): void {
    const { element } = this;
    const isEmpty = model == null || model === '';
    // Signal Forms and stores write each edit back, and that must not wipe the text being typed.
    const isEcho =
      this.#control?.dirty &&
      (this.#setSignalError ? this.#edit && this.#edit.model === model : this.#hasFocus);
    this.#edit = undefined;
    if (isEmpty) element.value = isEcho && !element.value ? '' : null;
    else if (typeof model === 'string') element.value = model;
    else this.#writeDates(model as DayPicker['selected']);
    this.#content = contentOf(element);
    if (this.#setSignalError) queueMicrotask(() => this.#sendError());
  }

  setDisabledState(isDisabled: boolean): void {
    // The property would drop a Matcher that `[disabled]` has given it.
    if (isDisabled) this.element.setAttribute('disabled', '');
    else this.element.removeAttribute('disabled');
    this.#content = contentOf(this.element);
    // `enable()` has run the validators already, while the element was still exempt.
    if (!isDisabled && !this.#setSignalError) this.#revalidate();
  }

  validate(): ValidationErrors | null {
    const error = errorOf(this.element);
    if (!this.#setSignalError) this.#edit = undefined;
    this.#errorKey = keyOf(error);
    return error ? { [error.kind]: { message: error.message } } : null;
  }

  registerOnChange(listener: (model: unknown) => void): void {
    this.#onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.#onTouched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.#onValidatorChange = listener;
  }

  /** Called when one of the app's validators starts or stops refusing a value that the element takes. */
  protected showRefusal?(isRefused: boolean): void;

  #listen(type: string, listener: (event: Event) => void): void {
    this.element.addEventListener(type, listener);
    this.#life.onDestroy(() => this.element.removeEventListener(type, listener));
  }

  #writeDates(dates: DayPicker['selected']): void {
    this.element.selected = dates;
    if (this.valueType === 'date' || this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `<${this.element.localName}>: the control holds no string, but an edit will give it one. Set valueType="date".`,
    );
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    if (this.element.contains(relatedTarget as Node | null)) return;
    this.#hasFocus = false;
    this.#onTouched?.();
    this.#view.markForCheck();
  }

  #sendEdit(): void {
    const { element } = this;
    const content = contentOf(element);
    if (!this.#onChange || content === this.#content) return;
    this.#content = content;
    const model = this.valueType === 'date' ? (element.selected ?? null) : element.value;
    this.#edit = { model };
    this.#onChange(model);
    if (this.#setSignalError) this.#sendError();
    this.#view.markForCheck();
  }

  #catchUp(): void {
    if (this.#life.destroyed) return;
    // Text that leaves the value empty fires no `input`.
    if (this.#hasFocus) this.#sendEdit();
    if (this.#setSignalError) this.#sendError();
    // With `updateOn`, the control does not have the new value yet, so it must not get its error.
    else if (!this.#edit) this.#revalidate();
    this.#view.markForCheck();
  }

  #revalidate(): void {
    // Each validation makes `valueChanges` emit.
    if (this.#errorKey === undefined || this.#control?.disabled) return;
    if (this.#errorKey !== keyOf(errorOf(this.element))) this.#onValidatorChange?.();
  }

  #sendError(): void {
    const error = errorOf(this.element);
    const isRequired = this.#control?.control?.hasValidator(Validators.required);
    // The schema's `required()` reports an empty value itself, in the app's words.
    const isKnown = isRequired && error?.kind === 'valueMissing' && !this.element.value;
    this.#setSignalError?.(isKnown ? undefined : error);
  }
}
