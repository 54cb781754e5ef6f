import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { cleared, initial, suggested, sundays, type Booking } from './booking';
import { DayRules } from './day-rules';
import { dropUnreadableText } from './drop-unreadable-text';

@Component({
  selector: 'app-root',
  imports: [DayRules, FormsModule, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './template-form.html',
})
export class TemplateForm {
  readonly bookings = { initial, suggested, cleared };
  readonly sundays = sundays;
  readonly dropUnreadableText = dropUnreadableText;
  readonly heard: string[] = [];
  booking = { ...initial };
  locked = false;

  set(booking: Booking) {
    this.booking = { ...booking };
  }
}
