import type { EventInstance } from './event-instance.js';
import { byTime, type Interval } from './placement.js';

/** Events that have been read, as views look them up. */
export interface EventList {
  /** In the app's order. */
  readonly instances: Iterable<EventInstance>;
  instanceOf(key: string): EventInstance | undefined;
  /** The instances that touch a stretch of time, in time order. */
  within(range: Interval): EventInstance[];
}

/** Several lists as one. */
export const joinLists = (lists: readonly EventList[]): EventList => ({
  get instances() {
    return lists.flatMap(({ instances }) => [...instances]);
  },
  instanceOf: (key) => lists.map((list) => list.instanceOf(key)).find(Boolean),
  within(range) {
    const found = lists.map((list) => list.within(range));
    return found.length === 1 ? (found[0] as EventInstance[]) : found.flat().sort(byTime);
  },
});
