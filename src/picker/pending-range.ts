import type { FormValue } from '../form/form-value.js';
import { NOTHING, isComplete, isOpenRange } from '../selection/selection.js';
import type { Day } from '../time/day.js';

/** An end of a range that stays, while the user chooses only the other. */
export interface HeldEnd {
  side: 'start' | 'end';
  day: Day;
}

/** A range that the user has begun to choose, and has not finished. */
export class PendingRange {
  /** The day that the pointer or focus came to last. */
  pointedAt: Day | undefined;
  /** What Escape goes back to. */
  before = NOTHING;
  held: HeldEnd | undefined;
  /** The end that stays during a drag, and the day under the pointer. The value waits for the release. */
  drag: { anchor: Day; to: Day | undefined } | undefined;
  readonly #value: FormValue;

  constructor(value: FormValue) {
    this.#value = value;
  }

  /** The end that is already chosen. Without one, no range is pending. */
  get anchor(): Day | undefined {
    if (this.drag) return this.drag.anchor;
    const { selection } = this.#value;
    return isOpenRange(selection) ? selection.days[0] : this.held?.day;
  }

  /** The anchor, unless this day is on the wrong side of a held end, and would begin another range. */
  anchorFor(day: Day): Day | undefined {
    const { held } = this;
    const isPastHeld =
      held && !this.drag && (held.side === 'start' ? day < held.day : day > held.day);
    return isPastHeld ? undefined : this.anchor;
  }

  /** Remembers the selection, unless it is half chosen. */
  remember(): void {
    const { selection } = this.#value;
    if (isComplete(selection)) this.before = selection;
  }

  /** Starts from the selection as it is, even from a start that was typed on its own. */
  restart(held?: HeldEnd): void {
    const { selection } = this.#value;
    this.before = selection;
    this.pointedAt = undefined;
    this.held = isOpenRange(selection) ? undefined : held;
  }
}
