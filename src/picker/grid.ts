import type { FocusLimits, FocusMove } from '../selection/focus-movement.js';
import type { Day, Span } from '../time/day.js';

/** How days fall into pages and cells. The viewport and the roving focus know nothing else of the layout. */
export interface Grid {
  /** What a cell is, unless it is a day. */
  unit?: 'month' | 'year';
  /** Whether it is a panel, whose paging fires no `monthchange`. */
  isPanel?: boolean;
  /** How many pages are shown at once. */
  pageCount: number;
  /** No page has more days. */
  longestPage: number;
  pageOf(day: Day): Span;
  /** The first day of the page that is `count` pages after that of `day`. */
  startOfPage(day: Day, count?: number): Day;
  /** A page, with those of its neighbours' days that are drawn on it. */
  drawnOn(page: Span): Span;
  /** The days of a day's cell, unless that is the day alone. */
  cellOf?(day: Day): Span;
  /** The first day of each cell. */
  cellsIn(span: Span): Day[];
  /** The cell to which a key leads. */
  move(from: Day, move: FocusMove, limits: FocusLimits): Day;
  captionOf(page: Span): string;
}

/** How many months, or years, are in a row. */
export const PERIOD_COLUMNS = { month: 3, year: 4 };

export type CellUnit = 'day' | 'month' | 'year';

export const cellUnitOf = (grid: Grid): CellUnit => grid.unit ?? 'day';

export const cellOf = (day: Day, grid: Grid): Span => grid.cellOf?.(day) ?? { from: day, to: day };

export const startOfCell = (day: Day, grid: Grid): Day => cellOf(day, grid).from;
