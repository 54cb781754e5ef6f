import { NEEDS_FULL } from '../inputs/edition.js';

/** Tells a page that has one of the smaller scripts when its own input needs a full one. */
export function checkEdition(host: Element): void {
  if (host.matches(':has(>input:not([slot]))')) console.warn(host, `${NEEDS_FULL}.`);
}
