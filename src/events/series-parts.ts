// An edit of a series changes its rule, or some fields of its overrides. These functions copy only
// such parts between two versions, so that whatever else the app has changed stays.
import { copyEvent, withFields } from './copy-event.js';
import { fieldsOf, groupOf } from './event-fields.js';
import type { ScheduleEvent } from './event.js';
import { ALL_DAY_FIELDS } from './recurrence/occurrence-times.js';
import { RULE_FIELDS } from './recurrence/series.js';

/** `rule` is all that says when the series occurs. The JSON has an override's key, and a field's name. */
export type SeriesPart = 'rule' | 'group' | `[${string}]`;

type Fields = Partial<Record<string, unknown>>;
type Overrides = Partial<Record<string, Fields>>;

const TIME_FIELDS = ['start', 'end', 'from', 'to', 'date', 'duration', ...ALL_DAY_FIELDS];
const FIELDS_OF_RULE = [...TIME_FIELDS, ...RULE_FIELDS].filter((name) => name !== 'overrides');

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

const overridesOf = (event: ScheduleEvent): Overrides => fieldsOf(event).overrides ?? {};

export function differingSeriesParts(a: ScheduleEvent, b: ScheduleEvent): SeriesPart[] {
  const parts: SeriesPart[] = [];
  if (FIELDS_OF_RULE.some((name) => !isSame(fieldsOf(a)[name], fieldsOf(b)[name])))
    parts.push('rule');
  if (groupOf(a) !== groupOf(b)) parts.push('group');
  const [first, second] = [overridesOf(a), overridesOf(b)];
  for (const key of Object.keys({ ...first, ...second }))
    for (const name of Object.keys({ ...first[key], ...second[key] }))
      if (!isSame(first[key]?.[name], second[key]?.[name]))
        parts.push(JSON.stringify([key, name]) as SeriesPart);
  return parts;
}

function withOverrides(target: ScheduleEvent, from: ScheduleEvent, parts: string[]): ScheduleEvent {
  const overrides = new Map(Object.entries(overridesOf(target)));
  for (const part of parts) {
    const [key, name] = JSON.parse(part) as [string, string];
    const model = overridesOf(from)[key];
    const override = { ...overrides.get(key), [name]: model?.[name] };
    if (!model || !(name in model)) Reflect.deleteProperty(override, name);
    if (model || Object.keys(override).length) overrides.set(key, override);
    else overrides.delete(key);
  }
  const copy = copyEvent(target, { overrides: Object.fromEntries(overrides) });
  const isAsFrom = !differingSeriesParts(copy, from).some((part) => part.startsWith('['));
  if (isAsFrom) return withFields(target, from, ['overrides']);
  return parts.length ? copy : target;
}

/** `target` with some parts as `from` has them. */
export function withSeriesParts(
  target: ScheduleEvent,
  from: ScheduleEvent,
  parts: readonly string[],
): ScheduleEvent {
  const names = [
    ...(parts.includes('rule') ? FIELDS_OF_RULE : []),
    ...(parts.includes('group') ? ['group', 'resourceId'] : []),
  ];
  const overridden = parts.filter((part) => part.startsWith('['));
  const copy = withFields(target, from, names);
  return withOverrides(copy, from, overridden);
}
