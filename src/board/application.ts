import { usesApplicationRole } from '../element/orca.js';
import { canEdit } from '../events/event-instance.js';
import type { ViewModel } from './view-model.js';
import type { View } from './view.js';

/**
 * Whether a view gets the role `application`. Outside one, NVDA keeps the arrow keys of a button in
 * a grid, and takes the first Escape from an event that is picked up. A list with nothing to move
 * stays a document, which can be read in browse mode.
 */
export const isApplication = (view: View, model: ViewModel): boolean =>
  usesApplicationRole() &&
  (!view.isList ||
    model.options.editable ||
    model.instances.some((instance) => canEdit(instance, false)));
