import { JsonPipe } from '@angular/common';
import { Component, computed, signal } from '@angular/core';
import { disabled, form, FormField, required, submit } from '@angular/forms/signals';
import { DayFieldDirective, DayPickerDirective } from 'day-picker-element/angular';
import { cleared, initial, suggested, sundays } from './booking';

@Component({
  selector: 'app-root',
  imports: [DayFieldDirective, DayPickerDirective, FormField, JsonPipe],
  templateUrl: './signal-form.html',
})
export class SignalForm {
  readonly bookings = { initial, suggested, cleared };
  readonly sundays = sundays;
  readonly heard: string[] = [];
  readonly earliest = signal('2026-03-01');
  readonly locked = signal(false);
  readonly booking = signal(initial);
  readonly form = form(
    this.booking,
    (path) => {
      required(path.due, { message: 'Choose a date.' });
      disabled(path, () => this.locked());
    },
    { name: 'booking' },
  );
  readonly messages = computed(() =>
    this.form
      .due()
      .errors()
      .map(({ message }) => message)
      .join(' '),
  );

  check() {
    void submit(this.form, async () => undefined);
  }
}
