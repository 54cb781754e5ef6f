// Reads the fields of an event other than its times, also as databases and FullCalendar write them.
import { NOT_A_COLOR, readColor } from './color.js';
import type { Ability, ScheduleEvent } from './event.js';
import { textOf } from './groups.js';

/** Hears what is wrong with an event. The text follows the event's name in a warning. */
export type Report = (problem: string) => void;

/** What an event allows or forbids by itself. For the rest, the element's properties decide. */
export type Permissions = Readonly<Partial<Record<Ability | 'delete', boolean>>>;

export const ABILITIES: readonly Ability[] = ['move', 'start', 'end', 'group'];

const NO_PERMISSIONS: Permissions = {};

export const isBlank = (input: unknown): boolean => input == null || input === '';

export const fieldsOf = (event: ScheduleEvent): Partial<Record<string, unknown>> =>
  event as Record<string, unknown>;

/** Reads `true`, `1`, `"1"`, `"true"`, `"t"`, `"yes"` and their opposites. */
export function readFlag(
  input: unknown,
  name: string,
  unclear: boolean,
  report?: Report,
): boolean | undefined {
  if (input == null) return;
  if (typeof input === 'boolean') return input;
  if (typeof input === 'number') return input !== 0;
  const text = typeof input === 'string' ? input.trim().toLowerCase() : '?';
  if (/^(?:-?1|t|true|y|yes|on)$/.test(text)) return true;
  if (/^(?:|0|f|false|n|no|off)$/.test(text)) return false;
  if (/^(?:null|none|nil)$/.test(text)) return;
  report?.(`has a value for ${name} that is not true or false, and was read as ${unclear}`);
  return unclear;
}

/** `isAllDay` is Microsoft Graph's name, and `all_day` the usual one in Rails and Django. */
export function allDayOf(event: ScheduleEvent, report?: Report): boolean | undefined {
  const fields = fieldsOf(event);
  return readFlag(fields.allDay ?? fields.isAllDay ?? fields.all_day, 'allDay', true, report);
}

export const groupOf = (event: ScheduleEvent): string => textOf(event.group ?? event.resourceId);

/** Google's API calls it `summary`, and Microsoft Graph `subject`. Both put `start` in an object. */
export function titleOf(event: ScheduleEvent): string {
  const fields = fieldsOf(event);
  if (fields.title != null || typeof fields.start !== 'object') return textOf(fields.title);
  return textOf(fields.summary ?? fields.subject);
}

export function colorOf(event: ScheduleEvent, report: Report): string {
  const fields = fieldsOf(event);
  const color = readColor(isBlank(fields.color) ? fields.backgroundColor : fields.color);
  if (color === undefined) report(NOT_A_COLOR);
  return color ?? '';
}

/** How it is drawn. `display` is FullCalendar's field, and `rendering` its older name. */
export function displayOf(
  event: ScheduleEvent,
  report: Report,
  isBackgroundByDefault = false,
): 'event' | 'background' | 'none' {
  const fields = fieldsOf(event);
  const display = fields.display ?? fields.rendering;
  if (display === 'inverse-background') report('is left out: inverse-background is not supported');
  if (display === 'none' || display === 'inverse-background') return 'none';
  const isBackground = readFlag(fields.background, 'background', true, report);
  return (isBackground ?? (display === 'background' || isBackgroundByDefault))
    ? 'background'
    : 'event';
}

function listOfAbilities(input: unknown): readonly unknown[] | undefined {
  if (Array.isArray(input)) return input as unknown[];
  const names = typeof input === 'string' ? input.match(/[^\s,]+/g) : undefined;
  return names?.every((name) => ABILITIES.includes(name as Ability)) ? names : undefined;
}

/** As in FullCalendar, `startEditable` is about moving, and `durationEditable` about both ends. */
export function permissionsOf(
  event: ScheduleEvent,
  report: Report,
  defaults = NO_PERMISSIONS,
): Permissions {
  const { editable, startEditable, durationEditable, resourceEditable, deletable } =
    fieldsOf(event);
  if ((editable ?? startEditable ?? durationEditable ?? resourceEditable ?? deletable) == null)
    return defaults;
  const flag = (input: unknown, name: string) => readFlag(input, name, false, report);
  const list = listOfAbilities(editable);
  const all = list ? undefined : flag(editable, 'editable');
  const resizes = flag(durationEditable, 'durationEditable');
  return {
    move: list?.includes('move') ?? flag(startEditable, 'startEditable') ?? all ?? defaults.move,
    start: list?.includes('start') ?? resizes ?? all ?? defaults.start,
    end: list?.includes('end') ?? resizes ?? all ?? defaults.end,
    group:
      list?.includes('group') ??
      flag(resourceEditable, 'resourceEditable') ??
      all ??
      defaults.group,
    delete: flag(deletable, 'deletable') ?? defaults.delete,
  };
}
