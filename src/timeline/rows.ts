import type { EventInstance } from '../events/event-instance.js';
import { textOf, type Group } from '../events/groups.js';
import { IntervalIndex } from '../events/interval-index.js';
import type { Interval, Placement } from '../events/placement.js';
import type { Warn } from '../inputs/warnings.js';
import type { TimelineOptions } from './timeline-properties.js';

/** A group's row. The one with the id `''` holds the events of no known group. */
export interface Row {
  id: string;
  group?: Group | undefined;
  parent?: Row | undefined;
  children: Row[];
  depth: number;
  /** In no order. */
  instances: EventInstance[];
  /** Made when the row is first drawn. */
  index?: IntervalIndex<EventInstance>;
}

const rowOf = (group?: Group): Row => ({
  id: group?.id ?? '',
  group,
  children: [],
  depth: 0,
  instances: [],
});

/** A row's events, background ones included, that touch a stretch of time, in time order. */
export function within(row: Row, range: Interval): EventInstance[] {
  if (!row.index) {
    row.index = new IntervalIndex();
    for (const instance of row.instances) row.index.add(instance);
  }
  return row.index.within(range);
}

/** Links each row to its parent. A cycle is cut where it closes. */
function link(rows: Map<string, Row>, warn: Warn): void {
  const reachedFrom = new Map<Row, Row>();
  for (const first of rows.values()) {
    for (let row: Row | undefined = first; row && !reachedFrom.has(row); row = row.parent) {
      reachedFrom.set(row, first);
      const parent = rows.get(textOf(row.group?.raw.parent));
      if (parent && reachedFrom.get(parent) === first)
        warn(row.group?.raw, 'closes a cycle of parents, and is shown at the top level');
      else row.parent = parent;
    }
  }
  for (const row of rows.values()) row.parent?.children.push(row);
}

/** The groups as a tree of rows, each with its events. */
export class Rows {
  /** Those that are not folded away, from the top down. */
  shown: Row[] = [];
  /** The background events of no group, which hold for all. */
  readonly common = rowOf();
  /** Whether any group has a parent. */
  readonly isTree: boolean;
  readonly #all = new Map<string, Row>();
  #indexes = new Map<string, number>();
  readonly #options: TimelineOptions;
  readonly #folded: Set<string>;

  /** `folded` is the caller's, so that it lasts through new groups and new events. */
  constructor(
    options: TimelineOptions,
    instances: readonly EventInstance[],
    folded: Set<string>,
    warnFor: (property: string) => Warn,
  ) {
    const { groups, visibleGroups } = options;
    const isVisible = (id: string): boolean => !id || (visibleGroups?.has(id) ?? true);
    this.#options = options;
    this.#folded = folded;
    for (const group of groups.values())
      if (isVisible(group.id)) this.#all.set(group.id, rowOf(group));
    link(this.#all, warnFor('groups'));
    this.isTree = [...this.#all.values()].some(({ parent }) => parent);

    const other = rowOf();
    const warn = warnFor('events');
    for (const instance of instances) {
      const { group } = instance;
      if (!group && instance.background) this.common.instances.push(instance);
      else if (isVisible(group)) (this.#all.get(group) ?? other).instances.push(instance);
    }
    // With no groups there is no warning, since the app may set them later.
    const stray = groups.size && other.instances.find(({ group }) => group);
    if (stray) warn(stray.group, 'is not the id of a group. Its events are shown in the last row');
    if (other.instances.length || !this.#all.size) this.#all.set('', other);
    this.#list();
  }

  /** The id of the row that an event belongs in. */
  idOf({ group }: Placement): string {
    return this.#options.groups.has(group) ? group : '';
  }

  /** Gives -1 for a row that is not shown. */
  indexOf(id: string | undefined): number {
    return this.#indexes.get(id as string) ?? -1;
  }

  isFolded({ id }: Row): boolean {
    return this.#folded.has(id);
  }

  toggle({ id }: Row): void {
    if (!this.#folded.delete(id)) this.#folded.add(id);
    this.#list();
  }

  /** Unfolds the parents that hide a row. */
  uncover(id: string): void {
    if (this.#indexes.has(id)) return;
    for (let row = this.#all.get(id)?.parent; row; row = row.parent) this.#folded.delete(row.id);
    this.#list();
  }

  /** Lists the shown rows. It does not recurse, since a tree may be thousands deep. */
  #list(): void {
    const waiting = [...this.#all.values()].filter(({ parent }) => !parent).reverse();
    this.shown = [];
    this.#indexes = new Map();
    for (let row; (row = waiting.pop());) {
      row.depth = row.parent ? row.parent.depth + 1 : 0;
      this.#indexes.set(row.id, this.shown.push(row) - 1);
      if (!this.isFolded(row)) waiting.push(...row.children.toReversed());
    }
  }
}
