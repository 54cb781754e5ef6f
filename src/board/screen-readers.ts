// What NVDA and Orca need beyond correct roles and names.
import { update } from '../element/dom.js';
import { mayHaveOrca } from '../element/orca.js';
import { canEdit } from '../events/event-instance.js';
import type { ViewModel } from './view-model.js';
import type { View } from './view.js';

/**
 * Whether a view gets the role `application`. Outside one, NVDA keeps the arrow keys of a button in
 * a grid, and takes the first Escape from an event that is picked up. A list with nothing to move
 * stays a document, which can be read in browse mode.
 */
export const isApplication = (view: View, model: ViewModel): boolean =>
  !view.isList ||
  model.options.editable ||
  model.instances.some((instance) => canEdit(instance, false));

/**
 * Orca with Chromium does not speak a new focus if the old element is removed at the same moment.
 * So a deleted event's element stays for a moment, empty and out of sight.
 */
export function keepBriefly(element: Element, root: ShadowRoot): void {
  if (!mayHaveOrca()) return;
  element.replaceChildren();
  update(element, { class: 'spoken', tabindex: '-1', part: false, style: false, 'data-id': false });
  root.append(element);
  setTimeout(() => element.remove(), 500);
}
