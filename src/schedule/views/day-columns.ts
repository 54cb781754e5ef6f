import type { ViewModel } from '../../board/view-model.js';
import type { Placement } from '../../events/placement.js';
import type { Warn } from '../../inputs/warnings.js';
import { within, type Day } from '../../time/day.js';
import type { ViewProps } from './base-view.js';

/** A day, or one group's part of it. The group `''` holds the events of no known group. */
export interface DayColumn {
  day: Day;
  group?: string | undefined;
}

/** The most groups that get columns, and the most columns that all days together may have. */
const MAX_GROUPS = 200;
const MAX_COLUMNS = 700;

export function columnsOf(props: ViewProps, warn: Warn): DayColumn[] {
  const { dateProfile, definition, model, options } = props;
  if (!definition.byGroup) return dateProfile.days.map((day) => ({ day }));
  const { groups, visibleGroups } = options;
  const ids = [...groups.keys()].filter((id) => visibleGroups?.has(id) ?? true);
  const most = Math.min(MAX_GROUPS, Math.floor(MAX_COLUMNS / dateProfile.days.length));
  if (ids.length > most) {
    warn(ids.length, `groups are too many for columns. The limit is ${most}: set visible-groups`);
    ids.length = most;
  }
  if (!ids.length || model.instances.some(({ group }) => !groups.has(group))) ids.push('');
  return dateProfile.days.flatMap((day) => ids.map((group) => ({ day, group })));
}

export const columnGroupOf = ({ group }: Placement, { options }: ViewModel): string =>
  options.groups.has(group) ? group : '';

/** A background event of no group lies behind every group. */
export const isOfGroup = (
  placement: Placement & { background?: boolean },
  { group }: DayColumn,
  model: ViewModel,
): boolean =>
  group === undefined ||
  (placement.group ? group === columnGroupOf(placement, model) : !group || !!placement.background);

export const isIn = (placement: Placement, column: DayColumn, model: ViewModel): boolean =>
  within(column.day, placement) && isOfGroup(placement, column, model);

/** Whether there are several days, each with a column for each group. */
export const hasDaysOfGroups = (columns: readonly DayColumn[]): boolean =>
  columns[0]?.group !== undefined && columns[0].day !== columns.at(-1)?.day;

export const keyOfColumn = ({ day, group }: DayColumn): string => `${day} ${group ?? ''}`;

export const groupTitle = (
  group: string | undefined,
  { wording }: ViewModel,
): string | undefined => (group === '' ? wording.phrase('noGroup') : wording.group(group));

/** A place in a layer, as CSS. The first column of a grid holds the hours or the week numbers. */
export const gridArea = (column: number, span = 1, row = 0): string =>
  `grid-area:${row + 1}/${column + 2}/span 1/span ${span}`;
