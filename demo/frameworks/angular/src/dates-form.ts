import { Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import type { DateRange } from 'day-picker-element';
import { DayFieldDirective, DayPickerDirective } from 'day-picker-element/angular';

/** `Date` models in each kind of form, and the options of a control. */
@Component({
  selector: 'app-root',
  imports: [DayFieldDirective, DayPickerDirective, FormField, FormsModule, ReactiveFormsModule],
  templateUrl: './dates-form.html',
})
export class DatesForm {
  readonly stay = new FormControl<DateRange | null>({
    from: new Date(2026, 2, 9),
    to: new Date(2026, 2, 11),
  });
  readonly reactive = new FormControl<Date | null>(null);
  readonly onBlur = new FormControl('', { updateOn: 'blur' });
  readonly needed = new FormControl('', Validators.required);
  readonly mirrored = new FormControl<Date | null>(null);
  readonly signals = form(signal({ day: null as Date | null }));
  readonly emissions = signal(0);
  template: Date | null = null;

  constructor() {
    this.onBlur.valueChanges.subscribe(() => this.emissions.update((count) => count + 1));
    // As a store would.
    this.mirrored.valueChanges.subscribe((day) =>
      this.mirrored.setValue(day, { emitEvent: false }),
    );
  }

  show(day: unknown): string {
    return day instanceof Date ? day.toDateString() : JSON.stringify(day);
  }

  /** No event of the view's follows, so nothing but the control can have it checked. */
  touchLater() {
    setTimeout(() => this.needed.markAsTouched({ emitEvent: false }), 100);
  }
}
