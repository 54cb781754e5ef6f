import { conflictsAmong, type Conflict } from '../events/conflicts.js';
import { modifiersOf, type Entry } from '../events/entry.js';
import type { EventList } from '../events/event-list.js';
import { overlaps, type Interval } from '../events/placement.js';
import { MS_PER_DAY, weekdayOf, type Day } from '../time/day.js';
import { timeOfDay, type Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';
import { Wording } from './wording.js';

/** What a scene is made from. While these stay the same, so does the scene. */
export interface SceneInputs {
  options: BoardOptions;
  events: Pick<EventList, 'within'>;
  start: number;
  end: number;
  /** Rises when the app's functions must be asked anew. */
  version: number;
  /** The slots that the host's children fill. */
  slotNames: ReadonlySet<string>;
  isPrinting: boolean;
}

interface Cast {
  entries: Entry[];
  backgrounds: Entry[];
  conflicts: Conflict[];
  conflicting: Set<Entry>;
}

function castOf(inputs: SceneInputs): Cast {
  const { visibleGroups } = inputs.options;
  const within = (range: Interval): Entry[] =>
    inputs.events
      .within(range)
      .filter(({ group }) => !group || (visibleGroups?.has(group) ?? true));
  const inView = within(inputs);
  const entries: Entry[] = [];
  const backgrounds: Entry[] = [];
  // An event that reaches out of view may be in conflict there.
  const reach = { start: inputs.start, end: inputs.end };
  for (const entry of inView) {
    (entry.source.background ? backgrounds : entries).push(entry);
    if (entry.allDay || entry.source.background) continue;
    reach.start = Math.min(reach.start, entry.start);
    reach.end = Math.max(reach.end, entry.end);
  }
  const reachesOut = reach.start < inputs.start || reach.end > inputs.end;
  const conflicts = conflictsAmong(reachesOut ? within(reach) : inView);
  const conflicting = new Set(conflicts.flatMap(({ entries }) => entries));
  return { entries, backgrounds, conflicts, conflicting };
}

/** Everything that a view draws, for the time in view. */
export class Scene {
  readonly inputs: SceneInputs;
  readonly options: BoardOptions;
  readonly wording: Wording;
  #known: Cast | undefined;

  constructor(inputs: SceneInputs) {
    this.inputs = inputs;
    this.options = inputs.options;
    this.wording = new Wording(inputs.options);
  }

  /** It waits until it is needed, since a timeline asks only for the rows that it draws. */
  get #cast(): Cast {
    return (this.#known ??= castOf(this.inputs));
  }

  /** The events in view, in time order. */
  get entries(): Entry[] {
    return this.#cast.entries;
  }

  get backgrounds(): Entry[] {
    return this.#cast.backgrounds;
  }

  /** The wall time of now. It is read anew each time. */
  get now(): Wall {
    const { now = Date.now(), today, zone } = this.options;
    return today * MS_PER_DAY + timeOfDay(zone.wallOf(now));
  }

  isInConflict(entry: Entry): boolean {
    return this.#cast.conflicting.has(entry);
  }

  modifiersOfEntry(entry: Entry): string[] {
    const names = modifiersOf(entry);
    if (entry.source.background) names.push('background');
    if (this.isInConflict(entry)) names.push('conflict');
    return names;
  }

  /** With a `group`, only its conflicts count. */
  modifiersOfDay(day: Day, group?: string): string[] {
    const { today, locale, min, max, disabledDays, modifiers, zone } = this.options;
    const times = { start: zone.startOf(day), end: zone.startOf(day + 1) };
    const isOnDay = (conflict: Conflict): boolean =>
      overlaps(conflict, times) && (group === undefined || conflict.entries[0].group === group);
    const names = [];
    if (day === today) names.push('today');
    if (locale.weekend.includes(weekdayOf(day))) names.push('weekend');
    if (day < min || day > max || disabledDays.has(day)) names.push('disabled');
    if (this.#cast.conflicts.some(isOnDay)) names.push('conflict');
    for (const [name, days] of modifiers) if (days.has(day)) names.push(name);
    return names;
  }

  /** Whether a stretch of a day lies wholly outside the business hours. */
  isClosed(times: Interval): boolean {
    return this.options.businessHours?.every((hours) => !overlaps(hours, times)) ?? false;
  }
}
