import type { ReactiveController } from 'lit';
import type { FormServices } from '../form/form-control.js';
import { modes } from '../selection/modes/modes.js';
import { clamp, within, type Day, type Span } from '../time/day.js';
import { memo } from '../time/memo.js';
import type { CurrentPages } from './roving-focus.js';
import type { DayStates } from './day-states.js';
import { cellOf, cellUnitOf, type CellUnit } from './grid.js';
import { periodGrid } from './period-grid.js';
import type { PickerOptions } from './picker-properties.js';
import { Viewport } from './viewport.js';

/** A page of months or years that is shown in place of the calendar's own, as a quick way to a distant date. */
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
export class Panels implements CurrentPages, ReactiveController {
  /** A popup of months has panels by default, since it has no other quick way to a distant year. */
  isInPopup = false;
  #panel: Panel | undefined;
  readonly #services: FormServices<PickerOptions>;
  readonly #ownViewport: Viewport;
  readonly #states: DayStates;
  readonly #focusDay: (day: Day | undefined) => void;
  #shownUnit: PickerOptions['unit'] | undefined;

  /** `focusDay` moves focus to a day's cell, once the page that has it is drawn. */
  constructor(
    services: FormServices<PickerOptions>,
    ownViewport: Viewport,
    states: DayStates,
    focusDay: (day: Day | undefined) => void,
  ) {
    const { host, settings } = services;
    this.#services = services;
    this.#ownViewport = ownViewport;
    this.#states = states;
    this.#focusDay = focusDay;
    // With another unit, the view starts over on the value.
    settings.watch(['unit'], () => {
      if (!this.#shownUnit || settings.options.unit === this.#shownUnit) return;
      this.reset();
      ownViewport.restart();
    });
    host.addController(this);
  }

  hostUpdated(): void {
    this.#shownUnit = this.#services.settings.options.unit;
  }

  /** Whether the captions are buttons that open a panel. */
  get areOffered(): boolean {
    const { settings } = this.#services;
    const { captionLayout, disableNavigation, unit } = settings.options;
    const isDefault = this.isInPopup && unit === 'month' && !settings.input('captionLayout');
    return !disableNavigation && (captionLayout === 'panels' || isDefault);
  }

  get #shownPanel(): Panel | undefined {
    if (
      this.#panel &&
      !(this.areOffered && this.#panel.over === cellUnitOf(this.#ownViewport.grid))
    )
      this.reset();
    return this.#panel;
  }

  get isPanelShown(): boolean {
    return !!this.#shownPanel;
  }

  get viewport(): Viewport {
    return this.#shownPanel?.viewport ?? this.#ownViewport;
  }

  /** The modifiers of the cells in view. A panel chooses nothing, so only `min` and `max` disable its cells. */
  snapshot(): (day: Day) => string[] {
    if (!this.isPanelShown) return this.#states.snapshot();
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
    const { pages, grid } = this.#ownViewport;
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
    this.#focusDay(
      grid.unit === 'year' ? this.#sameMonthIn(cell, panel.day) : this.#likelyDayIn(cell),
    );
    this.#ownViewport.goTo(this.#ownViewport.grid.startOfPage(start, -panel.pageIndex));
  }

  /** Returns to the calendar's own pages, as they were. Returns whether the user had left them. */
  back(): boolean {
    const panel = this.#shownPanel;
    if (!panel) return false;
    const page = this.#ownViewport.pages[panel.pageIndex];
    this.reset();
    this.#focusDay(page && this.#likelyDayIn(page));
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
    this.#focusDay(place.day);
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
