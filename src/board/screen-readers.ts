// What NVDA and Orca need beyond correct roles and names.
import { update } from '../element/dom.js';
import { canEdit } from '../events/event-instance.js';
import type { ViewModel } from './view-model.js';
import type { View } from './view.js';

const mayHaveOrca = (): boolean => navigator.userAgent.includes('X11');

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
 * Orca names nothing outside an application, so the element's name must be repeated inside it.
 * Other screen readers would say it twice, and get `''`.
 */
export function nameForOrca(host: Element): string {
  if (!mayHaveOrca()) return '';
  const root = host.getRootNode() as Partial<Document>;
  const ids = host.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  const labels = ids.map((id) => root.getElementById?.(id)?.textContent ?? '');
  return labels.join(' ').trim() || (host.getAttribute('aria-label') ?? '');
}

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
