import { MS_PER_DAY } from '../time/day.js';
import { byTime, overlaps, type Interval } from './placement.js';

/**
 * Finds what touches a stretch of time, without walking everything. Items are filed by their start,
 * in buckets at least as long as they are, so none reaches beyond the next bucket.
 */
export class IntervalIndex<Item extends Interval> {
  /** By the buckets' length, and then by their number. */
  readonly #levels = new Map<number, Map<number, Item[]>>();

  add(item: Item): void {
    let length = MS_PER_DAY;
    while (length < item.end - item.start) length *= 4;
    let buckets = this.#levels.get(length);
    if (!buckets) this.#levels.set(length, (buckets = new Map<number, Item[]>()));
    addTo(buckets, Math.floor(item.start / length), item);
  }

  /** In time order. */
  within(range: Interval): Item[] {
    const found: Item[] = [];
    for (const [length, buckets] of this.#levels) {
      const last = Math.floor(range.end / length);
      for (let number = Math.floor(range.start / length) - 1; number <= last; number++) {
        for (const item of buckets.get(number) ?? []) if (overlaps(item, range)) found.push(item);
      }
    }
    return found.sort(byTime);
  }
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
