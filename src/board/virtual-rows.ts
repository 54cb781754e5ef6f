import { setStyle } from '../element/dom.js';
import { clamp, times } from '../time/day.js';

/** The rows that are drawn beyond each edge, since a scroll shows them before its event fires. */
const OVERSCAN = 12;

/**
 * Lets long lists draw only the rows near the view. All rows get the height of the tallest that has
 * been drawn. A list's offset parent must be the scroller.
 */
export class VirtualRows {
  /** In pixels. It is a guess until `measure` has seen a row. */
  #height = 30;
  #isMeasured = false;
  readonly #scroller: HTMLElement;

  constructor(scroller: HTMLElement) {
    this.#scroller = scroller;
  }

  /** Gives a list the height of all its rows. */
  reserve(list: HTMLElement, count: number): void {
    setStyle(list, `height:${count * this.#height}px`);
  }

  /** The rows to draw, in order: those near the view, and `kept` wherever they are. */
  indexesOf(list: HTMLElement, count: number, kept: readonly number[]): number[] {
    const { scrollTop, clientHeight } = this.#scroller;
    const indexAt = (y: number): number => Math.floor((y - list.offsetTop) / this.#height);
    const first = clamp(indexAt(scrollTop) - OVERSCAN, 0, count);
    const end = clamp(indexAt(scrollTop + clientHeight) + OVERSCAN, 0, count);
    const near = times(end - first, (offset) => first + offset);
    return [...new Set([...near, ...kept.filter((index) => index >= 0)])].sort((a, b) => a - b);
  }

  styleOf(index: number): string {
    return `position:absolute;inset-inline:0;top:${index * this.#height}px`;
  }

  /** Returns whether the rows need another height, and so must be drawn again. */
  measure(rows: readonly HTMLElement[], gap = 0): boolean {
    const tallest = Math.max(0, ...rows.map((row) => row.offsetHeight));
    if (!tallest || (this.#isMeasured && tallest + gap <= this.#height)) return false;
    this.#isMeasured = true;
    this.#height = tallest + gap;
    return true;
  }

  /** After a change of width or content, rows may be shorter than before. */
  forgetHeight(): void {
    this.#isMeasured = false;
  }
}
