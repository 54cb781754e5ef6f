// `npm run angular` compiles these from frameworks/angular/.
export { DayFieldDirective } from './frameworks/angular-compiled/field-directive.js';
export { DayPickerDirective } from './frameworks/angular-compiled/picker-directive.js';
