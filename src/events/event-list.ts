import type { EventInstance } from './event-instance.js';
import { byTime, type Interval } from './placement.js';

/** Events that have been read, as views look them up. */
export interface EventList {
  readonly hasSeries: boolean;
  /** Every single event in the app's order, and then the occurrences that touch a stretch of time. */
  listed(range: Interval): EventInstance[];
  instanceOf(key: string): EventInstance | undefined;
  /** The instances that touch a stretch of time, in time order. */
  within(range: Interval): EventInstance[];
}

/** Several lists as one. */
export const joinLists = (lists: readonly EventList[]): EventList => ({
  hasSeries: lists.some(({ hasSeries }) => hasSeries),
  listed: (range) => lists.flatMap((list) => list.listed(range)),
  instanceOf: (key) => lists.map((list) => list.instanceOf(key)).find(Boolean),
  within(range) {
    const found = lists.map((list) => list.within(range));
    return found.length === 1 ? (found[0] as EventInstance[]) : found.flat().sort(byTime);
  },
});
