/** Whether this is jsdom or happy-dom, which have no layout, popovers or form-associated elements. */
export const isSimulated = (): boolean =>
  typeof ElementInternals === 'undefined' || !('setFormValue' in ElementInternals.prototype);
