import { ABILITIES, type Permissions } from './event-fields.js';
import type { Ability, Id, ScheduleEvent } from './event.js';
import { textOf } from './groups.js';
import type { Placement } from './placement.js';
import { sourceDetailOf, type SourceInfo } from './sources.js';

/** Which occurrence of which series an instance is. */
export interface PlaceInSeries {
  seriesKey: string;
  /** The app's own object. */
  series: ScheduleEvent;
  recurrenceId: string;
}

/** An event, or one occurrence of a series, as it was read. */
export interface EventInstance extends Placement {
  /** Unique among all sources, and for a single event the same after an edit. See `keyOf`. */
  key: string;
  source: SourceInfo;
  /** The app's own object, or the occurrence as the app is given it. */
  raw: ScheduleEvent;
  occurrence: PlaceInSeries | undefined;
  title: string;
  /** A CSS colour, or `''`. */
  color: string;
  background: boolean;
  permissions: Permissions;
  /** Whether an edit of it is being saved. */
  isPending: boolean;
}

/** The key of what the app stores: the event itself, or the series of an occurrence. */
export const storedKeyOf = ({ key, occurrence }: EventInstance): string =>
  occurrence?.seriesKey ?? key;

export const storedEventOf = ({ raw, occurrence }: EventInstance): ScheduleEvent =>
  occurrence?.series ?? raw;

/** The `event` and the `source` that the app is told of. A selection has neither. */
export function eventDetailOf(instance: EventInstance): { event: ScheduleEvent; source?: Id };
export function eventDetailOf(instance?: EventInstance): {
  event: ScheduleEvent | undefined;
  source?: Id;
};
export function eventDetailOf(instance?: EventInstance) {
  return { event: instance?.raw, ...(instance && sourceDetailOf(instance.source)) };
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
