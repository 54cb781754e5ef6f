import { overlaps, type Interval } from '../../events/placement.js';

/** A time grid with more columns has slots and events only in those near the view. */
const MAX_COLUMNS = 70;
/** In screens: how far beyond each edge columns are drawn, and how near their end may come into view. */
const OVERSCAN = 0.6;
const MARGIN = 0.15;

/** Which columns of a time grid have their slots and events drawn. A week of twenty groups has 7,000 slots. */
export class ColumnWindow {
  readonly isPartial: boolean;
  /** Each column's distance from the start of the grid, in pixels. */
  #extents: Interval[] = [];
  #drawn: Interval | undefined;

  constructor(count: number) {
    this.isPartial = count > MAX_COLUMNS;
  }

  /** In pixels. */
  setWidths(widths: readonly number[]): void {
    let end = 0;
    this.#extents = widths.map((width) => ({ start: end, end: (end += width) }));
    this.#drawn = undefined;
  }

  /** Follows a scroll. Returns whether other columns are now to be drawn. */
  follow(scroller: HTMLElement): boolean {
    if (!this.isPartial) return false;
    const { scrollLeft, clientWidth } = scroller;
    const start = Math.abs(scrollLeft);
    const around = (share: number): Interval => ({
      start: start - share * clientWidth,
      end: start + (1 + share) * clientWidth,
    });
    const [needed, drawn] = [around(MARGIN), this.#drawn];
    if (drawn && drawn.start <= needed.start && needed.end <= drawn.end) return false;
    this.#drawn = around(OVERSCAN);
    return true;
  }

  /** Paper does not scroll. */
  showAll(): void {
    this.#drawn = { start: -Infinity, end: Infinity };
  }

  /** A grid that has no layout draws its first few columns. */
  has(index: number): boolean {
    const [extent, drawn] = [this.#extents[index], this.#drawn];
    if (!this.isPartial || drawn?.end === Infinity) return true;
    return extent && drawn ? overlaps(extent, drawn) : index < MAX_COLUMNS / 5;
  }
}
