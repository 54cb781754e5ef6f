import { IS_FULL } from '../inputs/edition.js';

/** Whether this is jsdom or happy-dom, which have no layout, popovers or form-associated elements. */
export const isSimulated = (): boolean =>
  IS_FULL &&
  (typeof ElementInternals === 'undefined' || !('setFormValue' in ElementInternals.prototype));
