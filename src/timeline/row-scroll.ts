import type { Row, Rows } from './rows.js';

/** The view of the rows, in pixels. */
export interface RowView {
  scrollTop: number;
  height: number;
  /** How far beyond it rows are drawn. */
  overscan: number;
  isScrolling: boolean;
  /** A row that should stay still, if it is in view. */
  held: string | undefined;
}

/**
 * Where the rows lie, and which are near the view. Only those are measured. When a height changes,
 * the rows in view stay where they are.
 */
export class RowScroll {
  /** The indexes of the first row to draw, and of the one after the last. */
  first = 0;
  last = 0;
  /** The rows are drawn this much lower until a scroll ends, since setting `scrollTop` would stop it. */
  #slack = 0;
  #tops = [0];
  #shown: readonly Row[] = [];
  readonly #heights = new Map<string, number>();
  #scrollTop = 0;
  #height = 0;

  get total(): number {
    return this.topOf(this.#shown.length);
  }

  topOf(index: number): number {
    return (this.#tops[index] as number) + this.#slack;
  }

  /** The row at a distance from the top of the first, or else the nearest. */
  indexAt(y: number): number {
    let low = 0;
    for (let high = this.#shown.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (this.topOf(middle) > y) high = middle - 1;
      else low = middle;
    }
    return low;
  }

  /** The first and the last row that are in view. */
  get inView(): [number, number] {
    return [this.indexAt(this.#scrollTop + 1), this.indexAt(this.#scrollTop + this.#height - 1)];
  }

  /**
   * Measures the rows near the view, and returns the `scrollTop` that it must have. `usual` stands
   * for a height that is not known.
   */
  place(rows: Rows, view: RowView, usual: number, heightOf: (row: Row) => number): number {
    const { shown } = rows;
    const { scrollTop, height, overscan } = view;
    this.#scrollTop = scrollTop;
    this.#height = height;
    const [anchor, offset] = this.#anchor(rows, view.held);
    let isChanged = shown !== this.#shown;
    const measure = (index: number): number => {
      const row = shown[index] as Row;
      const measured = heightOf(row);
      isChanged ||= measured !== this.#heights.get(row.id);
      this.#heights.set(row.id, measured);
      return measured;
    };

    let first = anchor;
    let last = anchor;
    let bottom = offset;
    while (bottom < height + overscan && last < shown.length) bottom += measure(last++);
    // Where the rows end early, the browser will scroll back by as much.
    const reach = -overscan - Math.max(0, height - bottom);
    for (let top = offset; top > reach && first > 0;) top -= measure(--first);
    this.first = first;
    this.last = last;

    if (isChanged) {
      let top = 0;
      this.#shown = shown;
      this.#tops = [0, ...shown.map(({ id }) => (top += this.#heights.get(id) ?? usual))];
    }
    this.#slack = scrollTop + offset - (this.#tops[anchor] as number);
    if (view.isScrolling && scrollTop > height) return scrollTop;
    this.#scrollTop = Math.max(0, scrollTop - this.#slack);
    this.#slack = 0;
    return this.#scrollTop;
  }

  /** The index of the row that must not move, and how far below the top of the view it is. */
  #anchor(rows: Rows, held: string | undefined): [number, number] {
    const scrollTop = this.#scrollTop;
    if (!scrollTop) return [0, 0];
    const [first, last] = this.inView;
    const inView = this.#shown.slice(first, last + 1);
    const wasDrawn = (_: Row, index: number): boolean =>
      first + index >= this.first && first + index < this.last;
    const seen = [...inView.filter(({ id }) => id === held), ...inView.filter(wasDrawn)];
    // After a jump to the end, the end stays in view.
    if (!seen.length && last === this.#shown.length - 1)
      return [rows.shown.length, this.total - scrollTop];
    const row = [...seen, ...inView].find(({ id }) => rows.indexOf(id) >= 0);
    if (!row) return [Math.min(first, rows.shown.length - 1), 0];
    return [rows.indexOf(row.id), this.topOf(first + inView.indexOf(row)) - scrollTop];
  }
}
