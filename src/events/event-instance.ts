import { ABILITIES, type Permissions } from './event-fields.js';
import type { Ability, ScheduleEvent } from './event.js';
import { textOf } from './groups.js';
import type { Placement } from './placement.js';

/** An event as it was read. */
export interface EventInstance extends Placement {
  /** Unique among all sources, and the same after an edit. See `keyOf`. */
  key: string;
  /** The id of its source. */
  source: string;
  /** The app's own object. */
  raw: ScheduleEvent;
  title: string;
  /** A CSS colour, or `''`. */
  color: string;
  background: boolean;
  permissions: Permissions;
  /** Whether an edit of it is being saved. */
  isPending: boolean;
}

/** Whether the user may change this about an event, given the element's `editable`. */
export const can = (instance: EventInstance, ability: Ability, editable: boolean): boolean =>
  !instance.background && (instance.permissions[ability] ?? editable);

export const canEdit = (instance: EventInstance, editable: boolean): boolean =>
  ABILITIES.some((ability) => can(instance, ability, editable));

export const canDelete = (instance: EventInstance, deletable: boolean): boolean =>
  !instance.background && (instance.permissions.delete ?? deletable);

/** The app's own modifiers. */
export const modifiersOf = ({ raw: { modifiers } }: EventInstance): string[] =>
  modifiers ? ([modifiers].flat().map(textOf).join(' ').match(/\S+/g) ?? []) : [];
