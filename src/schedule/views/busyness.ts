import type { ViewModel } from '../../board/view-model.js';
import { titlesOf } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import { MS_PER_DAY, within, type Day, type Span } from '../../time/day.js';

const LEVELS = 3;

/** How many events each day of a page has. */
export class Busyness {
  readonly #from: Day;
  readonly #counts: number[];
  /** The fewest events of a day that has any, and how many counts the levels cover from there. */
  readonly #least: number;
  readonly #spread: number;
  readonly #holidays: EventInstance[];

  constructor({ instances, backgrounds }: ViewModel, { from, to }: Span) {
    // Only the ends of an event are visited, however many days it lasts.
    const changes = new Int32Array(to - from + 2);
    for (const instance of instances) {
      (changes[Math.max(instance.from, from) - from] as number)++;
      (changes[Math.min(instance.to, to) + 1 - from] as number)--;
    }
    let count = 0;
    this.#from = from;
    this.#counts = [...changes].map((change) => (count += change));
    this.#least = Math.min(...this.#counts.filter(Boolean));
    this.#spread = Math.max(LEVELS, Math.max(...this.#counts) - this.#least + 1);
    // An hour's lunch does not mark its day.
    this.#holidays = backgrounds.filter(
      ({ allDay, start, end }) => allDay || end - start >= MS_PER_DAY,
    );
  }

  /** `level` is 0 for no events. From 1 to 3, it tells where the day lies between the quietest and the busiest. */
  of(day: Day): { count: number; level: number; holidays: string } {
    const count = this.#counts[day - this.#from] ?? 0;
    return {
      count,
      level: count && 1 + Math.floor((LEVELS * (count - this.#least)) / this.#spread),
      holidays: titlesOf(this.#holidays.filter((instance) => within(day, instance))),
    };
  }
}
