import type { FormValue } from '../form/form-value.js';
import { NOTHING, isOpen } from '../selection/selection.js';
import type { Day } from '../time/day.js';

/** A range that the user is in the middle of drawing. */
export class RangeGesture {
  /** The day that the pointer or focus came to last. */
  pointedAt: Day | undefined;
  /** What Escape goes back to. */
  before = NOTHING;
  readonly #value: FormValue;

  constructor(value: FormValue) {
    this.#value = value;
  }

  /** The day from which the range is drawn. Without one, there is no gesture. */
  get anchor(): Day | undefined {
    const { selection } = this.#value;
    return isOpen(selection) ? selection.days[0] : undefined;
  }

  /** Remembers the selection, unless it is half of a range. */
  remember(): void {
    const { selection } = this.#value;
    if (!isOpen(selection)) this.before = selection;
  }

  /** Starts from the selection as it is, even from a start that was typed on its own. */
  restart(): void {
    this.before = this.#value.selection;
  }
}
