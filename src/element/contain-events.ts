import { isWithin } from './ancestry.js';
import { MENUS } from './key-guard.js';

const CONTAINED = [
  'input',
  'change',
  'select',
  'compositionstart',
  'compositionupdate',
  'compositionend',
];

/** Frameworks would take these events of inner and slotted controls for the element's own. */
export function containInnerEvents(root: EventTarget): void {
  for (const type of CONTAINED) root.addEventListener(type, (event) => event.stopPropagation());
}

/** A menu closes on any click but one in a control that it knows, such as an `<input>`. */
export function keepMenusOpen(host: Element): void {
  host.addEventListener('click', (event) => {
    if (event.target === host && isWithin(host, MENUS)) event.stopPropagation();
  });
}
