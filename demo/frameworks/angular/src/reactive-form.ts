import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { DayFieldDirective, DayPickerDirective } from 'day-picker-element/angular';
import { cleared, initial, suggested, sundays } from './booking';
import { messageOf } from './message-of';

@Component({
  selector: 'app-root',
  imports: [DayFieldDirective, DayPickerDirective, JsonPipe, ReactiveFormsModule],
  templateUrl: './reactive-form.html',
})
export class ReactiveForm {
  readonly bookings = { initial, suggested, cleared };
  readonly sundays = sundays;
  readonly heard: string[] = [];
  readonly messageOf = messageOf;
  earliest = '2026-03-01';
  readonly form = new FormGroup({
    stay: new FormControl(initial.stay),
    due: new FormControl(initial.due),
  });
}
