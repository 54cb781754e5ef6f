import type { FormHost } from '../form/form-host.js';
import type { FormServices } from '../form/form-services.js';
import type { Adoption } from '../form/own-inputs/adoption.js';
import type { FieldOptions } from './field-properties.js';

/** What the parts of a field use of its element. */
export interface FieldHost extends FormHost {
  open: boolean;
}

/** What a field offers to its parts. */
export interface FieldServices extends FormServices<FieldOptions> {
  host: FieldHost;
  adoption: Adoption;
}
