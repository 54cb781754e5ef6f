import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { cleared, initial, suggested, sundays } from './booking';
import { dayValidator } from './day-validator';
import { dropUnreadableText } from './drop-unreadable-text';

@Component({
  selector: 'app-root',
  imports: [JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './reactive-form.html',
})
export class ReactiveForm {
  readonly bookings = { initial, suggested, cleared };
  readonly sundays = sundays;
  readonly dropUnreadableText = dropUnreadableText;
  readonly heard: string[] = [];
  readonly form = new FormGroup({
    stay: new FormControl(initial.stay),
    due: new FormControl(initial.due, dayValidator({ required: true, disabledDays: sundays })),
  });
}
