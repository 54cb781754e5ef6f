import type { Span } from '../../time/day.js';
import type { Grid } from '../grid.js';
import type { PickerOptions } from '../picker-properties.js';
import type { Viewport } from '../viewport.js';
import type { CalendarState } from './calendar-state.js';
import { MonthView } from './month-view.js';
import { PeriodView } from './period-view.js';

/** Draws one page, and keeps its elements from one render to the next. */
interface PageView {
  readonly element: Element;
  paint(page: Span, state: CalendarState): void;
}

/** How the next paint will differ from the last. */
export interface PageChange {
  /** The cells are of another unit, so that the captions and the grids are built anew. */
  replacesViews: boolean;
  /** Days will be in other cells. */
  movesCells: boolean;
  /** 1 for later pages, -1 for earlier ones, and otherwise 0 or `NaN`. */
  direction: number;
}

/** One view for each page that is shown. */
export class PageViews {
  #views: PageView[] = [];
  #unit: Grid['unit'];
  #firstDay = NaN;
  #arrangement = '';

  /** Call before each paint. */
  prepare({ span, drawn, grid }: Viewport, { reverseMonths, periods }: PickerOptions): PageChange {
    const replacesViews = this.#views.length > 0 && grid.unit !== this.#unit;
    const arrangement = [
      span.from,
      span.to,
      drawn.from,
      drawn.to,
      reverseMonths,
      periods.weekStartsOn,
    ].join();
    const change = {
      replacesViews,
      movesCells: replacesViews || arrangement !== this.#arrangement,
      direction: replacesViews ? 0 : Math.sign(span.from - this.#firstDay),
    };
    if (replacesViews) this.#views = [];
    this.#unit = grid.unit;
    this.#firstDay = span.from;
    this.#arrangement = arrangement;
    return change;
  }

  paint(pages: Span[], state: CalendarState): Element[] {
    const { grid, options } = state;
    this.#views.splice(pages.length);
    return (options.reverseMonths ? pages.toReversed() : pages).map((page, index) => {
      const view = (this.#views[index] ??= grid.unit ? new PeriodView(grid.unit) : new MonthView());
      view.paint(page, state);
      return view.element;
    });
  }

  /** Whether a node is on one of the pages, which a closed popup keeps out of the document. */
  contains(node: Node | null): boolean {
    return this.#views.some(({ element }) => element.contains(node));
  }
}
