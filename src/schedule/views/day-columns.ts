import type { ViewModel } from '../../board/view-model.js';
import type { EventInstance } from '../../events/event-instance.js';
import type { Placement } from '../../events/placement.js';
import type { Warn } from '../../inputs/warnings.js';
import { within, type Day } from '../../time/day.js';
import type { ViewProps } from './base-view.js';

/** A day, or one group's part of it. The group `''` holds the events of no known group. */
export interface DayColumn {
  day: Day;
  group?: string | undefined;
}

const MAX_GROUPS = 200;

export function columnsOf(props: ViewProps, warn: Warn): DayColumn[] {
  const { dateProfile, definition, model, options } = props;
  if (!definition.byGroup) return dateProfile.days.map((day) => ({ day }));
  const { groups, visibleGroups } = options;
  const ids = [...groups.keys()].filter((id) => visibleGroups?.has(id) ?? true);
  if (ids.length > MAX_GROUPS) {
    warn(ids.length, 'groups are too many for columns. The limit is 200: set visible-groups');
    ids.length = MAX_GROUPS;
  }
  if (!ids.length || model.instances.some(({ group }) => !groups.has(group))) ids.push('');
  return dateProfile.days.flatMap((day) => ids.map((group) => ({ day, group })));
}

export const columnGroupOf = ({ group }: Placement, { options }: ViewModel): string =>
  options.groups.has(group) ? group : '';

export const isIn = (placement: Placement, { day, group }: DayColumn, model: ViewModel): boolean =>
  within(day, placement) && (group === undefined || group === columnGroupOf(placement, model));

/** A background event of no group lies behind every group. */
export const isBehind = (instance: EventInstance, column: DayColumn, model: ViewModel): boolean =>
  instance.group ? isIn(instance, column, model) : within(column.day, instance);

export const keyOfColumn = ({ day, group }: DayColumn): string => `${day} ${group ?? ''}`;

export const groupTitle = (
  group: string | undefined,
  { wording }: ViewModel,
): string | undefined => (group === '' ? wording.phrase('noGroup') : wording.group(group));

/** A place in a layer, as CSS. The first column of a grid holds the hours or the week numbers. */
export const gridArea = (column: number, span = 1, row = 0): string =>
  `grid-area:${row + 1}/${column + 2}/span 1/span ${span}`;
