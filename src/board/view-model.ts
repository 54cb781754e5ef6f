import { conflictsAmong, type Conflict } from '../events/conflicts.js';
import { modifiersOf, type EventInstance } from '../events/event-instance.js';
import type { EventList } from '../events/event-list.js';
import { overlaps, type Interval } from '../events/placement.js';
import { MS_PER_DAY, weekdayOf, type Day } from '../time/day.js';
import { timeOfDay, type Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';
import { Wording } from './wording.js';

/** What a scene is made from. While these stay the same, so does the scene. */
export interface ViewModelInputs {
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

interface VisibleEvents {
  instances: EventInstance[];
  backgrounds: EventInstance[];
  conflicts: Conflict[];
  conflicting: Set<EventInstance>;
}

function visibleEventsOf(inputs: ViewModelInputs): VisibleEvents {
  const { visibleGroups } = inputs.options;
  const within = (range: Interval): EventInstance[] =>
    inputs.events
      .within(range)
      .filter(({ group }) => !group || (visibleGroups?.has(group) ?? true));
  const inView = within(inputs);
  const instances: EventInstance[] = [];
  const backgrounds: EventInstance[] = [];
  // An event that reaches out of view may be in conflict there.
  const reach = { start: inputs.start, end: inputs.end };
  for (const instance of inView) {
    (instance.raw.background ? backgrounds : instances).push(instance);
    if (instance.allDay || instance.raw.background) continue;
    reach.start = Math.min(reach.start, instance.start);
    reach.end = Math.max(reach.end, instance.end);
  }
  const reachesOut = reach.start < inputs.start || reach.end > inputs.end;
  const conflicts = conflictsAmong(reachesOut ? within(reach) : inView);
  const conflicting = new Set(conflicts.flatMap(({ instances }) => instances));
  return { instances, backgrounds, conflicts, conflicting };
}

/** Everything that a view draws, for the time in view. */
export class ViewModel {
  readonly inputs: ViewModelInputs;
  readonly options: BoardOptions;
  readonly wording: Wording;
  #known: VisibleEvents | undefined;

  constructor(inputs: ViewModelInputs) {
    this.inputs = inputs;
    this.options = inputs.options;
    this.wording = new Wording(inputs.options);
  }

  /** It waits until it is needed, since a timeline asks only for the rows that it draws. */
  get #visibleEvents(): VisibleEvents {
    return (this.#known ??= visibleEventsOf(this.inputs));
  }

  /** The events in view, in time order. */
  get instances(): EventInstance[] {
    return this.#visibleEvents.instances;
  }

  get backgrounds(): EventInstance[] {
    return this.#visibleEvents.backgrounds;
  }

  /** The wall time of now. It is read anew each time. */
  get now(): Wall {
    const { now = Date.now(), today, zone } = this.options;
    return today * MS_PER_DAY + timeOfDay(zone.wallOf(now));
  }

  isInConflict(instance: EventInstance): boolean {
    return this.#visibleEvents.conflicting.has(instance);
  }

  modifiersOfEvent(instance: EventInstance): string[] {
    const names = modifiersOf(instance);
    if (instance.raw.background) names.push('background');
    if (this.isInConflict(instance)) names.push('conflict');
    return names;
  }

  /** With a `group`, only its conflicts count. */
  modifiersOfDay(day: Day, group?: string): string[] {
    const { today, locale, min, max, disabledDays, modifiers, zone } = this.options;
    const times = { start: zone.startOf(day), end: zone.startOf(day + 1) };
    const isOnDay = (conflict: Conflict): boolean =>
      overlaps(conflict, times) && (group === undefined || conflict.instances[0].group === group);
    const names = [];
    if (day === today) names.push('today');
    if (locale.weekend.includes(weekdayOf(day))) names.push('weekend');
    if (day < min || day > max || disabledDays.has(day)) names.push('disabled');
    if (this.#visibleEvents.conflicts.some(isOnDay)) names.push('conflict');
    for (const [name, days] of modifiers) if (days.has(day)) names.push(name);
    return names;
  }

  /** Whether a stretch of a day lies wholly outside the business hours. */
  isClosed(times: Interval): boolean {
    return this.options.businessHours?.every((hours) => !overlaps(hours, times)) ?? false;
  }
}
