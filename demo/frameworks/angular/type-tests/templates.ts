// Never run: the compiler must refuse each line that says so, and no other.
import { Component } from '@angular/core';
import { DayFieldDirective, DayPickerDirective } from 'day-picker-element/angular';

// prettier-ignore
@Component({
  imports: [DayFieldDirective, DayPickerDirective],
  template: `
    <day-picker number-of-months="2" minNights="2" fixedWeeks required readonly class="wide" />
    <day-picker [month]="date" [min]="date" [max]="null" (monthchange)="text = $event.detail.month" />
    <day-field #field [format]="{ month: 'long' }" [clearable]="true" (dblclick)="field.showPicker()" />
    <day-field keepOpen hideNotice availabilitySrc="/free.json" (refuse)="text = $event.detail.message" />
    <day-picker #picker [availability]="[{ days: 'sun', noStart: true }]" (loaderror)="picker.reload()" />
    <day-picker [availability]="[{ minNights: 2 }]" /> <!-- refused: an item needs its days -->
    <day-picker [disabledDay]="text" /> <!-- refused: there is no such property -->
    <day-picker mode="week" /> <!-- refused: there is no such mode -->
    <day-picker [numberOfMonths]="date" /> <!-- refused: it is a number -->
    <day-picker [format]="{ month: 'long' }" /> <!-- refused: only the field has it -->
    <day-field valueType="number" /> <!-- refused: there is no such type -->
    <day-field (select)="date = $event.detail.value" /> <!-- refused: the value is a string -->
  `,
})
export class Templates {
  date = new Date();
  text = '';
}
