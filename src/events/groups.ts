import type { Warn } from '../inputs/warnings.js';
import { readBusinessHours, type BusinessHours } from '../time/business-hours.js';
import { NOT_A_COLOR, readColor } from './color.js';
import type { ScheduleGroup } from './event.js';

export interface Group {
  id: string;
  title: string;
  /** A CSS colour, or `''`. */
  color: string;
  businessHours: BusinessHours | undefined;
  raw: ScheduleGroup;
}

/** By id, in the app's order. */
export type Groups = ReadonlyMap<string, Group>;

const MAX_GROUPS = 20_000;

/** An id or a title as text. Anything but a string or a number is `''`. */
export const textOf = (input: unknown): string =>
  typeof input === 'string'
    ? input
    : typeof input === 'number' || typeof input === 'bigint'
      ? String(input)
      : '';

/** A bad group is left out with a warning, and the rest still count. */
export function readGroups(list: readonly unknown[], warn: Warn): Groups {
  const groups = new Map<string, Group>();
  if (list.length > MAX_GROUPS) warn(list.length, 'groups are too many. The limit is 20,000');
  for (const raw of list.slice(0, MAX_GROUPS) as (ScheduleGroup | undefined)[]) {
    const id = textOf(raw?.id);
    if (!raw || !id) warn(raw, 'is not a group. Use { id, title }');
    else if (groups.has(id)) warn(raw, 'repeats the id of another group');
    else {
      const color = readColor(raw.color);
      if (color === undefined) warn(raw, NOT_A_COLOR);
      const businessHours = readBusinessHours(raw.businessHours, (input, problem) =>
        warn(input, `in the businessHours of the group ${id} ${problem}`),
      );
      groups.set(id, {
        id,
        title: textOf(raw.title) || id,
        color: color ?? '',
        businessHours,
        raw,
      });
    }
  }
  return groups;
}
