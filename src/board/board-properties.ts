import { baseProperties } from '../element/base-properties.js';
import type { Constrain, EventOrder, Id, ScheduleGroup } from '../events/event.js';
import { readGroups, textOf, type Groups } from '../events/groups.js';
import { SCOPES } from '../events/recurrence/edit-series.js';
import { given, type Declarations, type OptionsOf } from '../inputs/declarations.js';
import {
  flag,
  fromJson,
  integer,
  ofType,
  reader,
  recordOf,
  type PlainReader,
  type Reader,
} from '../inputs/readers.js';
import type { Formatters } from '../locale/formatters.js';
import { readWeekday } from '../locale/locale-properties.js';
import type { Messages } from '../locale/message-keys.js';
import { readMessages } from '../locale/read-messages.js';
import { dayProperties, modifierProperties } from '../selection/day-properties.js';
import { splitItems } from '../selection/matchers.js';
import { readBusinessHours } from '../time/business-hours.js';
import { readToday } from '../time/clock-properties.js';
import type { DayInput } from '../time/day-input.js';
import type { Day } from '../time/day.js';
import { NOT_A_TIME, readTime, type TimeInput } from '../time/time-input.js';
import { zoneFor, type Instant, type Zone } from '../time/zone.js';
import type { RenderEvent, RenderGroup } from './board-events.js';

export const readArray = reader('an array (in an attribute, JSON)', (input) => {
  const list = fromJson(input);
  return Array.isArray(list) ? (list as readonly unknown[]) : undefined;
});

/** An array, or its JSON, or words that spaces or commas divide. */
export const readWords: PlainReader<string[] | undefined> = (input, warn) =>
  typeof input === 'string' && !input.startsWith('[')
    ? splitItems(input)
    : readArray(input, warn)?.map(textOf);

const readGroupList: PlainReader<Groups> = (input, warn) =>
  readGroups(readArray(input, warn) ?? [], warn);

const readIds: PlainReader<ReadonlySet<string> | undefined> = (input, warn) => {
  const ids = readWords(input, warn);
  return ids && new Set(ids);
};

const readZone: Reader<Zone, { timeZone?: string }> = (_input, _warn, { timeZone }) =>
  zoneFor(timeZone);

export const readInstant: Reader<Instant | undefined, { zone: Zone }> = (input, warn, { zone }) =>
  reader(`a time. ${NOT_A_TIME}`, () => readTime(input, zone)?.instant)(input, warn);

const readTodayOrNow: Reader<Day, { zone: Zone; timeZone?: string; now?: Instant }> = (
  input,
  warn,
  context,
) =>
  input == null && context.now !== undefined
    ? context.zone.dayOf(context.now)
    : readToday(input, warn, context);

const HOUR_CYCLES = ['h12', 'h23', 'h11', 'h24'] as const;

const readHourCycle = reader(`one of: ${HOUR_CYCLES.join(', ')}`, (input) =>
  HOUR_CYCLES.find((cycle) => cycle === input),
);

const readScope = reader(`one of: ${SCOPES.join(', ')}`, (input) =>
  SCOPES.find((scope) => scope === input),
);

const readFormatters: Reader<Formatters, unknown> = recordOf(ofType<never>('function'));

/** What every element that shows events has. */
export const boardProperties = {
  ...baseProperties,
  ...dayProperties,
  ...modifierProperties,

  zone: { accessors: false, dependsOn: ['timeZone'], read: readZone },
  /** The time to treat as now. The default is the time on the device's clock. */
  now: { attribute: true, as: given<TimeInput>(), dependsOn: ['zone'], read: readInstant },

  today: {
    attribute: true,
    as: given<DayInput>(),
    dependsOn: ['timeZone', 'zone', 'now'],
    read: readTodayOrNow,
  },
  /** Use `h12` for a 12-hour clock, or `h23` for a 24-hour clock. By default the locale decides. */
  hourCycle: { attribute: true, read: readHourCycle },
  /** The first day of the week, from 0 (Sunday) to 6 (Saturday). By default the locale decides. */
  weekStartsOn: { attribute: true, read: readWeekday },
  /** Your own wording for any text that the element shows or speaks, by its message key. */
  messages: { as: given<Messages>(), read: readMessages },
  /** Your own functions for writing dates, such as `formatFullDate`. */
  formatters: { as: given<Formatters>(), read: readFormatters },

  // The event store reads and keeps them, so they are not an option.
  events: { attribute: true, accessors: false, read: () => undefined },
  sources: { attribute: true, accessors: false, read: () => undefined },
  /**
   * The URL of JSON events or of an iCalendar file. JSON is fetched for the time in view, with `start`,
   * `end` and `timeZone` added to the query. An iCalendar file is fetched once.
   */
  src: { attribute: true, read: ofType<string>('string') },
  /** Makes events that have an `rrule` repeat. Events from an iCalendar file repeat without it. */
  recurrence: { attribute: true, read: flag },
  /**
   * Which events an edit of one occurrence applies to: `this`, `following` or `all`. By default the
   * user is asked each time.
   */
  editScope: { attribute: true, read: readScope },
  /** The people, rooms or other groups that events belong to. As an attribute, write JSON. */
  groups: {
    attribute: true,
    as: given<readonly ScheduleGroup[] | string>(),
    read: readGroupList,
  },
  /** The ids of the groups to show. By default all are shown. An event that has no group is always shown. */
  visibleGroups: {
    attribute: true,
    as: given<readonly Id[] | string>(),
    read: readIds,
  },
  /** A function that returns an event's content: a string (shown as text), a Node or a Lit template. */
  renderEvent: { read: ofType<RenderEvent>('function') },
  /** A function that returns the content of a group's header. */
  renderGroup: { read: ofType<RenderGroup>('function') },
  /** A function that compares two events, to decide their order within a day, a row or a list. */
  eventOrder: { read: ofType<EventOrder>('function') },
  /** Turns off the mark, and the spoken word, that say that two events overlap. */
  hideConflicts: { attribute: true, read: flag },

  /** Lets users move and resize events. An event or a source can override this with its own `editable`. */
  editable: { attribute: true, read: flag },
  /**
   * Lets users delete events, with the Delete key or a button. An event or a source can override
   * this with its own `deletable`.
   */
  deletable: { attribute: true, read: flag },
  /** Lets users choose empty time, which fires the `select` event. */
  selectable: { attribute: true, read: flag },
  /**
   * The step, in minutes, by which an event is moved or resized.
   * @default 15
   */
  snap: { attribute: true, read: integer<number>(1, 1440, 15) },
  /** Refuses edits and selections that would overlap an event of their group, background events included. */
  preventOverlap: { attribute: true, read: flag },
  /**
   * A function that is called during each edit or selection. Return `false` or a reason to refuse
   * it, or return other times to use in its place.
   */
  constrain: { read: ofType<Constrain>('function') },
  /**
   * The opening hours, such as `09:00-17:00` or `mon-fri 09:00-12:00 13:00-17:00; sat 10:00-14:00`.
   * All other time is shaded. A group's own `businessHours` replace these.
   */
  businessHours: { attribute: true, as: given<string>(), read: readBusinessHours },
  /** Refuses edits and selections that reach outside the business hours. */
  preventClosed: { attribute: true, read: flag },
  /** Hides the toolbar, so that you can provide your own controls. */
  hideToolbar: { attribute: true, read: flag },
} satisfies Declarations;

export type BoardOptions = OptionsOf<typeof boardProperties>;
