import { FORM_SERVICES, type FormControl, type FormServices } from '../form/form-control.js';

/** Shows or hides an element's error. Unlike `reportValidity()`, it leaves focus where it is. */
export function setTouched(element: FormControl, isTouched: boolean): void {
  // They are missing on a server, and on an element from another copy of the package.
  const services = element[FORM_SERVICES] as FormServices<unknown> | undefined;
  if (!services || services.association.isTouched === isTouched) return;
  services.association.isTouched = isTouched;
  services.value.publish();
}
