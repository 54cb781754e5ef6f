import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import 'day-picker-element/field';
import { cleared, initial, suggested, sundays } from '../booking';
import { dayValidator } from './day-validator';
import { dropUnreadableText } from './drop-unreadable-text';

/** The tags without the directives. */
@Component({
  selector: 'app-root',
  imports: [JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './bare-form.html',
})
export class BareForm {
  readonly bookings = { initial, suggested, cleared };
  readonly sundays = sundays;
  readonly dropUnreadableText = dropUnreadableText;
  readonly heard: string[] = [];
  readonly form = new FormGroup({
    stay: new FormControl(initial.stay),
    due: new FormControl(initial.due, dayValidator({ required: true, disabledDays: sundays })),
  });
}
