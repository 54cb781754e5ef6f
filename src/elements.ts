export { DayField } from './field/day-field.js';
export { DayPicker } from './picker/day-picker.js';
export type * from './types.js';
