import type { FormValue } from '../form/form-value.js';
import { NOTHING, isOpenRange } from '../selection/selection.js';
import type { Day } from '../time/day.js';

/** A range that the user is in the middle of drawing. */
export class RangeGesture {
  /** The day that the pointer or focus came to last. */
  pointedAt: Day | undefined;
  /** What Escape goes back to. */
  before = NOTHING;
  /** A start that stays, while only the end is being chosen. */
  heldStart: Day | undefined;
  /** The end that stays during a drag, and the day under the pointer. The value waits for the release. */
  drag: { anchor: Day; to: Day | undefined } | undefined;
  readonly #value: FormValue;

  constructor(value: FormValue) {
    this.#value = value;
  }

  /** The day from which the range is drawn. Without one, there is no gesture. */
  get anchor(): Day | undefined {
    if (this.drag) return this.drag.anchor;
    const { selection } = this.#value;
    return isOpenRange(selection) ? selection.days[0] : this.heldStart;
  }

  /** The anchor, unless a click on this day would begin another range. */
  anchorFor(day: Day): Day | undefined {
    if (this.drag) return this.anchor;
    return day < (this.heldStart ?? day) ? undefined : this.anchor;
  }

  /** Remembers the selection, unless it is half of a range. */
  remember(): void {
    const { selection } = this.#value;
    if (!isOpenRange(selection)) this.before = selection;
  }

  /** Starts from the selection as it is, even from a start that was typed on its own. */
  restart(heldStart?: Day): void {
    const { selection } = this.#value;
    this.before = selection;
    this.pointedAt = undefined;
    this.heldStart = isOpenRange(selection) ? undefined : heldStart;
  }
}
