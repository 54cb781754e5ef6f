import type { Services } from '../element/services.js';
import type { FormAssociation } from './form-association.js';
import type { FormHost } from './form-host.js';
import type { FormValue } from './form-value.js';

/** What a form control offers to its parts. */
export interface FormServices<Options> extends Services<Options> {
  host: FormHost;
  value: FormValue;
  association: FormAssociation;
}
