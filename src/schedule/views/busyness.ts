import type { ViewModel } from '../../board/view-model.js';
import { titlesOf } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import { MS_PER_DAY, within, type Day, type Span } from '../../time/day.js';

const LEVELS = 3;

/** How many events each day of a page has. */
export class Busyness {
  readonly #from: Day;
  readonly #counts: number[];
  readonly #most: number;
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
    this.#most = Math.max(LEVELS, ...this.#counts);
    // An hour's lunch does not mark its day.
    this.#holidays = backgrounds.filter(
      ({ allDay, start, end }) => allDay || end - start >= MS_PER_DAY,
    );
  }

  /** `level` runs from 0, for no events, to 3, for the top third of the way to the busiest day. */
  of(day: Day): { count: number; level: number; holidays: string } {
    const count = this.#counts[day - this.#from] ?? 0;
    return {
      count,
      level: Math.ceil((LEVELS * count) / this.#most),
      holidays: titlesOf(this.#holidays.filter((instance) => within(day, instance))),
    };
  }
}
