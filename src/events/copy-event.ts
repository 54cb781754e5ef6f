import { fieldsOf } from './event-fields.js';
import type { ScheduleEvent } from './event.js';

type Fields = Partial<Record<string, unknown>>;
type Method = (...args: unknown[]) => unknown;

/** For each copy of a class instance: the app's object, and every field that has changed since. */
const origins = new WeakMap<object, { original: object; changes: Fields }>();

const define = (target: object, name: string, value: unknown, enumerable: boolean): object =>
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });

/** The getters and methods that an object has from its class. */
function membersOf(object: object): Map<string, PropertyDescriptor> {
  const members = new Map<string, PropertyDescriptor>();
  let prototype = Object.getPrototypeOf(object) as object | null;
  // The last prototype is `Object.prototype`, perhaps of another frame.
  while (prototype && Object.getPrototypeOf(prototype)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      if (name !== 'constructor' && !members.has(name)) members.set(name, member);
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return members;
}

function valueOf(object: object, name: string): unknown {
  try {
    return Reflect.get(object, name);
  } catch {
    return undefined;
  }
}

/** A method that uses a private field throws a `TypeError` on a copy, and is run on the original. */
const forwarding =
  (method: Method, copy: object, original: object): Method =>
  (...args) => {
    try {
      return method.apply(copy, args);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return method.apply(original, args);
    }
  };

/** The class's own `toJSON` may read private state, and would then send the old times to a server. */
function jsonWith(toJSON: Method, copy: object, original: object, changes: Fields): Method {
  return (...args) => {
    const json = forwarding(toJSON, copy, original)(...args);
    if (typeof json !== 'object' || !json) return json;
    const old = toJSON.apply(original, args) as Fields;
    const isStale = (name: string): boolean =>
      JSON.stringify((json as Fields)[name]) === JSON.stringify(old[name]);
    const missed = Object.entries(changes).filter(([name]) => isStale(name));
    return { ...json, ...Object.fromEntries(missed) };
  };
}

/** Private fields cannot be copied, so a getter that needs them becomes a plain field. */
function keepMembers(copy: object, event: object, newChanges: Fields): void {
  const members = membersOf(copy);
  if (!members.size) return;
  const { original = event, changes: oldChanges } = origins.get(event) ?? {};
  const changes = { ...oldChanges, ...newChanges };
  origins.set(copy, { original, changes });
  for (const [name, member] of members) {
    if (Object.hasOwn(copy, name)) continue;
    if (name in changes) define(copy, name, undefined, false);
    else if (typeof member.value === 'function') {
      const method = member.value as Method;
      const wrap = name === 'toJSON' ? jsonWith : forwarding;
      define(copy, name, wrap(method, copy, original, changes), false);
    } else if (valueOf(copy, name) === undefined) define(copy, name, valueOf(event, name), true);
  }
}

/** A copy of an event with some fields changed or removed. It keeps the event's class. */
export function copyEvent(
  event: ScheduleEvent,
  changes: Fields = {},
  removed: readonly string[] = [],
): ScheduleEvent {
  const copy: Fields = { ...event, ...changes };
  for (const name of removed) Reflect.deleteProperty(copy, name);
  Object.setPrototypeOf(copy, Object.getPrototypeOf(event) as object | null);
  keepMembers(copy, event, changes);
  return copy;
}

/** A copy of `target` with these fields as `from` has them. */
export function withFields(
  target: ScheduleEvent,
  from: ScheduleEvent,
  names: readonly string[],
): ScheduleEvent {
  const differing = names.filter((name) => fieldsOf(from)[name] !== fieldsOf(target)[name]);
  const changes = Object.fromEntries(differing.map((name) => [name, fieldsOf(from)[name]]));
  const removed = differing.filter((name) => !(name in from));
  return copyEvent(target, changes, removed);
}

/** Whether an event has all the fields of a copy, and no others. */
export const hasSameFields = (event: ScheduleEvent, copy: ScheduleEvent): boolean =>
  Object.keys({ ...event, ...copy }).every(
    (name) => fieldsOf(event)[name] === fieldsOf(copy)[name],
  );
