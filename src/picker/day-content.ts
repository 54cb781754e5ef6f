import type { Model } from '../control/model.js';
import type { Day } from '../days/day.js';
import { attempt } from '../rules/attempt.js';
import { dayDetail } from './day-states.js';

/** What `renderDay` returned, kept so that a hover or a key does not replace its nodes. */
export class DayContent {
  /** Differs whenever all content must be asked for again. */
  stamp = '';
  readonly #known = new Map<Day, [modifiers: string, content: unknown]>();
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  /** Call before a render of the months that begin on `firstDay`. */
  prepare(firstDay: Day): void {
    const { options, version } = this.#model;
    const stamp = options.renderDay ? [firstDay, version].join() : '';
    if (stamp !== this.stamp) this.#known.clear();
    this.stamp = stamp;
  }

  contentOf(day: Day, names: string[]): unknown {
    const { renderDay } = this.#model.options;
    if (!renderDay) return;
    const modifiers = names.join();
    if (this.#known.get(day)?.[0] !== modifiers) {
      const content = attempt(() => renderDay(dayDetail(day, names)));
      this.#known.set(day, [modifiers, content || content === 0 ? content : undefined]);
    }
    return this.#known.get(day)?.[1];
  }
}
