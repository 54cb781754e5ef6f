import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { DayFieldDirective, DayPickerDirective } from 'day-picker-element/angular';

/** Dates with times: a `Date` in Signal Forms, and a string in a reactive control. */
@Component({
  selector: 'app-root',
  imports: [DayFieldDirective, DayPickerDirective, FormField, ReactiveFormsModule],
  template: `
    <day-picker
      aria-label="Meeting"
      granularity="minute"
      timeLayout="list"
      timeZone="Asia/Tokyo"
      businessHours="mon-fri 9-12; sat 10-12"
      valueType="date"
      [formField]="meeting.date"
    />
    <day-field
      aria-label="Deadline"
      granularity="minute"
      timeZone="Asia/Tokyo"
      [formControl]="text"
    />
    <p id="date">{{ meeting.date().value()?.toISOString() }}</p>
    <p id="text">{{ text.value }}</p>
    <button id="later" (click)="postpone()">Later</button>
  `,
})
export class TimeForm {
  readonly meeting = form(signal({ date: new Date('2026-03-10T00:00Z') as Date | null }));
  readonly text = new FormControl('');

  postpone() {
    this.meeting.date().value.update((date) => date && new Date(date.getTime() + 30 * 60_000));
  }
}
