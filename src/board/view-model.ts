import { conflictsAmong, type Conflict } from '../events/conflicts.js';
import { modifiersOf, type EventInstance } from '../events/event-instance.js';
import type { EventList } from '../events/event-list.js';
import type { EventOrder } from '../events/event.js';
import { hoursOf, isClosed, isClosedDay } from '../events/hours.js';
import { overlaps, type Interval } from '../events/placement.js';
import { attempt } from '../inputs/attempt.js';
import { weekdayOf, type Day } from '../time/day.js';
import type { Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';
import { wallOfNow } from './now.js';
import { Wording } from './wording.js';

/** What a view model is made from. A new model is made only when one of these changes. */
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

const conflictingOf = (conflicts: readonly Conflict[]): Set<EventInstance> =>
  new Set(conflicts.flatMap(({ instances }) => instances));

function visibleEventsOf(inputs: ViewModelInputs): VisibleEvents {
  const { visibleGroups, hideConflicts } = inputs.options;
  const within = (range: Interval): EventInstance[] =>
    inputs.events
      .within(range)
      .filter(({ group }) => !group || (visibleGroups?.has(group) ?? true));
  const inView = within(inputs);
  const instances = inView.filter(({ background }) => !background);
  const backgrounds = inView.filter(({ background }) => background);
  if (hideConflicts) return { instances, backgrounds, conflicts: [], conflicting: new Set() };

  const conflicts = conflictsAmong(instances);
  const conflicting = conflictingOf(conflicts);
  // An event that has no conflict in view may have one where it extends beyond the view.
  const wider = { start: inputs.start, end: inputs.end };
  for (const instance of instances) {
    if (instance.allDay || conflicting.has(instance)) continue;
    wider.start = Math.min(wider.start, instance.start);
    wider.end = Math.max(wider.end, instance.end);
  }
  if (wider.start < inputs.start || wider.end > inputs.end)
    for (const instance of conflictingOf(conflictsAmong(within(wider)))) conflicting.add(instance);
  return { instances, backgrounds, conflicts, conflicting };
}

type InstanceOrder = (a: EventInstance, b: EventInstance) => number;

/** A function that throws is reported once, and from then on finds all events equal. */
function safeOrder(eventOrder: EventOrder): InstanceOrder {
  let hasThrown = false;
  return (a, b) => {
    if (hasThrown) return 0;
    const order = attempt(() => eventOrder(a.raw, b.raw) || 0);
    hasThrown = order === undefined;
    return order ?? 0;
  };
}

/** Everything that a view draws, for the time in view. */
export class ViewModel {
  readonly inputs: ViewModelInputs;
  readonly options: BoardOptions;
  readonly wording: Wording;
  /** The app's `eventOrder`, if it has one. */
  readonly order: InstanceOrder | undefined;
  #known: VisibleEvents | undefined;

  constructor(inputs: ViewModelInputs) {
    this.inputs = inputs;
    this.options = inputs.options;
    this.wording = new Wording(inputs.options);
    this.order = inputs.options.eventOrder && safeOrder(inputs.options.eventOrder);
  }

  /** Computed on first use, since a timeline asks only for the rows that it draws. */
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
    return wallOfNow(this.options);
  }

  isInConflict(instance: EventInstance): boolean {
    return this.#visibleEvents.conflicting.has(instance);
  }

  modifiersOfEvent(instance: EventInstance): string[] {
    const names = modifiersOf(instance);
    if (instance.background) names.push('background');
    if (instance.occurrence) names.push('recurring');
    if (instance.isPending) names.push('pending');
    if (this.isInConflict(instance)) names.push('conflict');
    return names;
  }

  /** With a `group`, only its conflicts and its hours count. */
  modifiersOfDay(day: Day, group?: string): string[] {
    const { today, locale, min, max, disabledDays, modifiers, zone } = this.options;
    const times = { start: zone.startOf(day), end: zone.startOf(day + 1) };
    const isOnDay = (conflict: Conflict): boolean =>
      overlaps(conflict, times) && (group === undefined || conflict.instances[0].group === group);
    const names = [];
    if (day === today) names.push('today');
    if (locale.weekend.includes(weekdayOf(day))) names.push('weekend');
    if (day < min || day > max || disabledDays.has(day)) names.push('disabled');
    if (isClosedDay(hoursOf(group, this.options), day)) names.push('closed');
    if (this.#visibleEvents.conflicts.some(isOnDay)) names.push('conflict');
    for (const [name, days] of modifiers) if (days.has(day)) names.push(name);
    return names;
  }

  /** Whether all the time between two wall times lies outside the business hours. */
  isClosed(walls: Interval, group?: string): boolean {
    return isClosed(hoursOf(group, this.options), walls);
  }
}
