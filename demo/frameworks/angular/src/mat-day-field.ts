import {
  Directive,
  ElementRef,
  inject,
  type AfterContentChecked,
  type DoCheck,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormGroupDirective, NgControl, NgForm, Validators } from '@angular/forms';
import { MatFormFieldControl } from '@angular/material/form-field';
import type { DayField } from 'day-picker-element/field';
import { Subject } from 'rxjs';

let count = 0;

@Directive({
  selector: 'day-field[matDayField]',
  providers: [{ provide: MatFormFieldControl, useExisting: MatDayField }],
  host: { '(focusin)': 'focused = true', '(focusout)': 'focused = false' },
})
export class MatDayField implements MatFormFieldControl<string>, DoCheck, AfterContentChecked {
  private readonly field = inject<ElementRef<DayField>>(ElementRef).nativeElement;
  readonly ngControl = inject(NgControl, { self: true });
  readonly stateChanges = new Subject<void>();
  readonly id = (this.field.id ||= `mat-day-field-${count++}`);
  readonly placeholder = '';
  value = '';
  focused = false;
  empty = true;
  shouldLabelFloat = false;
  required = false;
  disabled = false;
  errorState = false;
  private state = '';
  private hadValidator = false;

  constructor() {
    // Material's inputs show their errors on submit.
    const form =
      inject(FormGroupDirective, { optional: true }) ?? inject(NgForm, { optional: true });
    form?.ngSubmit.pipe(takeUntilDestroyed()).subscribe(() => {
      if (form.submitted) this.ngControl.control?.markAsTouched();
    });
  }

  // With `Validators.required`, the field too must be required, or it has no message to show.
  ngDoCheck() {
    const hasValidator = !!this.ngControl.control?.hasValidator(Validators.required);
    if (hasValidator !== this.hadValidator) this.field.required = hasValidator;
    this.hadValidator = hasValidator;
  }

  ngAfterContentChecked() {
    const { field, ngControl, focused } = this;
    this.value = field.value;
    // Unreadable text has no value, and a range always shows its dash.
    this.empty = !field.value && !field.validity.badInput && field.mode !== 'range';
    this.shouldLabelFloat = focused || !this.empty;
    this.required = field.required;
    this.disabled = !!ngControl.disabled;
    this.errorState = !!(ngControl.invalid && ngControl.touched) && !ngControl.hasError('checking');

    const state = [
      focused,
      this.empty,
      this.required,
      this.disabled,
      this.errorState,
      field.validity.valid,
    ].join();
    if (state !== this.state) this.stateChanges.next();
    this.state = state;
  }

  setDescribedByIds(ids: string[]) {
    // The field tells a screen reader its own error, which need not be said twice.
    const isTold = this.errorState && !this.field.validity.valid;
    this.field.setAttribute('aria-describedby', isTold ? '' : ids.join(' '));
  }

  onContainerClick(event: MouseEvent) {
    if (!event.composedPath().includes(this.field)) this.field.focus();
  }
}
