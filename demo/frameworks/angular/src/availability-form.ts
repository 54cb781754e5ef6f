import { Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { DayFieldDirective } from 'day-picker-element/angular';

/** A source that answers when the button is pressed, in each kind of form. */
@Component({
  selector: 'app-root',
  imports: [DayFieldDirective, FormField, FormsModule, ReactiveFormsModule],
  template: `
    <day-field id="reactive" aria-label="Reactive" [availability]="load" [formControl]="reactive" />
    <p id="reactive-model">{{ reactive.value }}</p>
    <p id="reactive-errors">{{ namesOf(reactive.errors) }}</p>

    <day-field
      id="template"
      aria-label="Template"
      [availability]="load"
      [(ngModel)]="day"
      #model="ngModel"
    />
    <p id="template-model">{{ day }}</p>
    <p id="template-errors">{{ namesOf(model.errors) }}</p>

    <day-field id="signals" aria-label="Signals" [availability]="load" [formField]="signals.day" />
    <p id="signals-model">{{ signals.day().value() }}</p>
    <p id="signals-errors">{{ signals.day().errors().at(0)?.kind }}</p>

    <button id="answer" (click)="answer()">Answer</button>
  `,
})
export class AvailabilityForm {
  readonly reactive = new FormControl('');
  readonly signals = form(signal({ day: '' }));
  day = '';
  answer = () => {};
  private readonly answered = new Promise<void>((resolve) => (this.answer = resolve));

  readonly load = async () => {
    await this.answered;
    return [{ days: 'sun', disabled: true }];
  };

  namesOf(errors: object | null): string {
    return Object.keys(errors ?? {}).join();
  }
}
