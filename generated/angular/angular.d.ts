// Written by `npm run angular`, from the source in src/.
export { DayFieldDirective } from './frameworks/angular/field-directive.js';
export { DayPickerDirective } from './frameworks/angular/picker-directive.js';
