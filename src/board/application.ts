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
 * Orca names nothing outside an application, so the element's name must be repeated inside it.
 * Other screen readers would say it twice, and get `''`.
 */
export function nameForOrca(host: Element): string {
  if (!navigator.userAgent.includes('X11')) return '';
  const root = host.getRootNode() as Partial<Document>;
  const ids = host.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  const labels = ids.map((id) => root.getElementById?.(id)?.textContent ?? '');
  return labels.join(' ').trim() || (host.getAttribute('aria-label') ?? '');
}
