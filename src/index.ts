import { define } from './element/define.js';
import { DayPicker } from './picker/day-picker.js';

define('day-picker', DayPicker);

export { DayPicker };
export type * from './types.js';

declare global {
  interface HTMLElementTagNameMap {
    'day-picker': DayPicker;
  }
}
