import type { FormControl } from '../form/form-control.js';

/** What the parts of a field use of its element. */
export interface FieldHost extends FormControl {
  open: boolean;
}
