import { define } from './element/define.js';
import { DayField } from './field/day-field.js';

export * from './index.js';

define('day-field', DayField);

export { DayField };

declare global {
  interface HTMLElementTagNameMap {
    'day-field': DayField;
  }
}
