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
