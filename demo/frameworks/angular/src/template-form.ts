import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DayFieldDirective, DayPickerDirective } from 'day-picker-element/angular';
import { cleared, initial, suggested, sundays, type Booking } from './booking';
import { messageOf } from './message-of';

@Component({
  selector: 'app-root',
  imports: [DayFieldDirective, DayPickerDirective, FormsModule, JsonPipe],
  templateUrl: './template-form.html',
})
export class TemplateForm {
  readonly bookings = { initial, suggested, cleared };
  readonly sundays = sundays;
  readonly heard: string[] = [];
  readonly messageOf = messageOf;
  earliest = '2026-03-01';
  booking = { ...initial };
  locked = false;

  set(booking: Booking) {
    this.booking = { ...booking };
  }
}
