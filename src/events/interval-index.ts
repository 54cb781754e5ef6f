import { MS_PER_DAY, times } from '../time/day.js';
import { byTime, overlaps, type Interval } from './placement.js';

/**
 * Finds what touches a stretch of time, without walking everything. Items are filed by their start,
 * in buckets at least as long as they are, so none reaches beyond the next bucket.
 */
export class IntervalIndex<Item extends Interval> {
  /** By the buckets' length, and then by their number. */
  readonly #levels = new Map<number, Map<number, Item[]>>();

  add(item: Item): void {
    this.#bucketOf(item).push(item);
  }

  remove(item: Item): void {
    const bucket = this.#bucketOf(item);
    bucket.splice(bucket.indexOf(item), 1);
  }

  /** An item that stays in its bucket keeps its order among those with the same times. */
  replace(old: Item, item: Item): void {
    const bucket = this.#bucketOf(item);
    const index = bucket.indexOf(old);
    if (index < 0) this.remove(old);
    bucket[index < 0 ? bucket.length : index] = item;
  }

  /** In time order. */
  within(range: Interval): Item[] {
    const found: Item[] = [];
    for (const [length, buckets] of this.#levels) {
      const first = Math.floor(range.start / length) - 1;
      const count = Math.floor(range.end / length) - first + 1;
      // A range of centuries has many more numbers than there are buckets.
      const near =
        count > buckets.size ? buckets.values() : times(count, (at) => buckets.get(first + at));
      for (const bucket of near)
        for (const item of bucket ?? []) if (overlaps(item, range)) found.push(item);
    }
    return found.sort(byTime);
  }

  #bucketOf({ start, end }: Item): Item[] {
    let length = MS_PER_DAY;
    while (length < end - start) length *= 4;
    let buckets = this.#levels.get(length);
    if (!buckets) this.#levels.set(length, (buckets = new Map<number, Item[]>()));
    const number = Math.floor(start / length);
    let bucket = buckets.get(number);
    if (!bucket) buckets.set(number, (bucket = []));
    return bucket;
  }
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
