// Written by `npm run angular`, from the source in src/.
// `npm run angular` compiles this entry into generated/angular/, with Angular's own compiler.
export { DayFieldDirective } from './frameworks/angular/field-directive.js';
export { DayPickerDirective } from './frameworks/angular/picker-directive.js';
