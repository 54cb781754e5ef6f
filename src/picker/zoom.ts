import type { FormServices } from '../form/form-control.js';
import { modes } from '../selection/modes/modes.js';
import { clamp, within, type Day, type Span } from '../time/day.js';
import { memo } from '../time/memo.js';
import type { Pages } from './cursor.js';
import type { DayStates } from './day-states.js';
import { cellOf, cellUnitOf, type CellUnit } from './grid.js';
import { periodGrid } from './period-grid.js';
import type { PickerOptions } from './picker-properties.js';
import { Viewport } from './viewport.js';

/** A page of months or years that stands in for the calendar's own, for the user to find a way. */
interface Panel {
  viewport: Viewport;
  /** The unit of the cells that it stands in for. */
  over: CellUnit;
  /** Which of the calendar's pages is to change. */
  pageIndex: number;
  /** The day from which the user set out, in the year that they have chosen since. */
  day: Day;
}

/** Which pages the user is on: the calendar's own, or with `caption-layout="panels"` coarser ones. */
export class Zoom implements Pages {
  /** Hears the day whose cell is to take focus after a zoom. */
  onZoom: ((day: Day | undefined) => void) | undefined;
  #panel: Panel | undefined;
  readonly #services: FormServices<PickerOptions>;
  readonly #home: Viewport;
  readonly #states: DayStates;

  constructor(services: FormServices<PickerOptions>, home: Viewport, states: DayStates) {
    this.#services = services;
    this.#home = home;
    this.#states = states;
  }

  get #shownPanel(): Panel | undefined {
    if (!this.#panel) return;
    const { captionLayout, disableNavigation } = this.#services.settings.options;
    if (
      captionLayout !== 'panels' ||
      disableNavigation ||
      this.#panel.over !== cellUnitOf(this.#home.grid)
    )
      this.reset();
    return this.#panel;
  }

  get isZoomed(): boolean {
    return !!this.#shownPanel;
  }

  get viewport(): Viewport {
    return this.#shownPanel?.viewport ?? this.#home;
  }

  /** The modifiers of the cells in view. A panel only leads the way, so only the bounds disable its cells. */
  snapshot(): (day: Day) => string[] {
    if (!this.isZoomed) return this.#states.snapshot();
    const { grid } = this.viewport;
    const { today, min, max } = this.#services.settings.options;
    const { shape, days } = this.#services.value.selection;
    return (day) => {
      const cell = cellOf(day, grid);
      const names = within(today, cell) ? ['today'] : [];
      if (modes[shape].touches(days, cell)) names.push('selected');
      if (cell.to < min || cell.from > max) names.push('disabled');
      return names;
    };
  }

  /** Goes from a page to the one on which it is a cell. */
  out(page: Span): void {
    const { pages, grid } = this.#home;
    const panel = this.#shownPanel;
    const pageIndex = panel?.pageIndex ?? pages.findIndex(({ from }) => from === page.from);
    const unit = cellUnitOf(this.viewport.grid) === 'day' ? 'month' : 'year';
    const day = panel ? this.#sameMonthIn(page, panel.day) : this.#likelyDayIn(page);
    this.#show(unit, { over: cellUnitOf(grid), pageIndex, day });
  }

  /** Goes into the cell that begins on `start`. */
  into(start: Day): void {
    const panel = this.#shownPanel;
    if (!panel || this.snapshot()(start).includes('disabled')) return;
    const { grid } = panel.viewport;
    const cell = cellOf(start, grid);
    if (grid.unit === 'year' && panel.over === 'day') {
      this.#show('month', { ...panel, day: this.#sameMonthIn(cell, panel.day) });
      return;
    }
    this.reset();
    this.onZoom?.(
      grid.unit === 'year' ? this.#sameMonthIn(cell, panel.day) : this.#likelyDayIn(cell),
    );
    this.#home.goTo(this.#home.grid.startOfPage(start, -panel.pageIndex));
  }

  /** Returns to the calendar's own pages, as they were. Returns whether the user had left them. */
  back(): boolean {
    const panel = this.#shownPanel;
    if (!panel) return false;
    const page = this.#home.pages[panel.pageIndex];
    this.reset();
    this.onZoom?.(page && this.#likelyDayIn(page));
    return true;
  }

  /** As `back()`, when the user did not ask: focus is left alone. */
  reset(): void {
    this.#panel = undefined;
  }

  #show(unit: 'month' | 'year', place: Omit<Panel, 'viewport'>): void {
    const { settings } = this.#services;
    const gridFor = memo(
      (options: PickerOptions) => ({ ...periodGrid(options, unit, 1), isPanel: true }),
      1,
    );
    const viewport = new Viewport(this.#services, () => gridFor(settings.options));
    viewport.goTo(place.day);
    this.#panel = { ...place, viewport };
    this.onZoom?.(place.day);
  }

  #bounded(day: Day, { from, to }: Span): Day {
    const { min, max } = this.#services.settings.options;
    return clamp(clamp(day, min, max), from, to);
  }

  #likelyDayIn(span: Span): Day {
    const { settings, value } = this.#services;
    const known = [...value.selection.days, settings.options.today].find((day) =>
      within(day, span),
    );
    return this.#bounded(known ?? span.from, span);
  }

  /** Near enough in any calendar: the day as far into `year` as `day` is into its own. */
  #sameMonthIn(year: Span, day: Day): Day {
    const { periods } = this.#services.settings.options;
    const month = periods.of(day, 'month');
    const middle = Math.floor((month.from + month.to) / 2);
    return this.#bounded(year.from + middle - periods.of(day, 'year').from, year);
  }
}
