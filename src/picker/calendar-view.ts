import type { LitElement, ReactiveController, TemplateResult } from 'lit';
import type { Announcer } from '../element/announcer.js';
import type { Slots } from '../element/slots.js';
import { whenParsed } from '../element/when-parsed.js';
import type { ControlView } from '../form/control-view.js';
import { emit } from '../form/events.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import type { ReadPreset } from '../selection/presets.js';
import { within, type Day } from '../time/day.js';
import { memo } from '../time/memo.js';
import { Chooser } from './chooser.js';
import { Cursor } from './cursor.js';
import { DayContent } from './day-content.js';
import { dayOfEvent } from './day-elements.js';
import { dayGrid } from './day-grid.js';
import { DayStates } from './day-states.js';
import type { CalendarOwner, EmbeddedCalendar } from './embedded-calendar.js';
import { GridInput } from './grid-input.js';
import type { Grid, PageView } from './grid.js';
import { periodGrid } from './period-grid.js';
import type { PickerOptions } from './picker-properties.js';
import { RangeGesture } from './range-gesture.js';
import { Viewport } from './viewport.js';
import { adjustElements, holdRoom, reserveWeeks } from './views/adjust-elements.js';
import { renderCalendar } from './views/calendar.js';
import type { Scene } from './views/scene.js';
import { Zoom } from './zoom.js';

function gridOf(options: PickerOptions): Grid {
  const { unit, numberOfMonths } = options;
  return unit === 'month' || unit === 'year'
    ? periodGrid(options, unit, numberOfMonths)
    : dayGrid(options);
}

/** Joins the parts of the calendar, and takes them through each render. */
export class CalendarView implements ReactiveController, ControlView, EmbeddedCalendar {
  /** The calendar's own pages, which are all that the app hears of. */
  readonly viewport: Viewport;
  readonly #host: LitElement;
  readonly #settings: Settings<PickerOptions>;
  readonly #value: FormValue;
  readonly #association: FormAssociation;
  readonly #slots: Slots;
  readonly #announcer: Announcer;
  readonly #redraw: () => void;
  readonly #gesture: RangeGesture;
  readonly #states: DayStates;
  readonly #zoom: Zoom;
  readonly #cursor: Cursor;
  readonly #chooser: Chooser;
  readonly #input: GridInput;
  readonly #dayContent: DayContent;
  readonly #views: PageView[] = [];
  /** The unit of the cells that the views draw. */
  #unit: Grid['unit'] | undefined;
  #firstDay = NaN;
  #layout = '';
  #finishRender: (() => void) | undefined;

  constructor(services: FormServices<PickerOptions>) {
    const { host, settings, value, association, slots, announcer, redraw } = services;
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#association = association;
    this.#slots = slots;
    this.#announcer = announcer;
    this.#redraw = redraw;
    const gridFor = memo(gridOf, 1);
    this.viewport = new Viewport(
      services,
      () => gridFor(settings.options),
      () => this.#emitMove(),
    );
    this.#gesture = new RangeGesture(value);
    this.#states = new DayStates(services, this.#gesture);
    this.#zoom = new Zoom(services, this.viewport, this.#states);
    this.#cursor = new Cursor(services, this.#zoom);
    this.#zoom.onZoom = (day) => this.#cursor.jumpTo(day);
    this.#chooser = new Chooser(services, this.#states, this.#gesture);
    this.#input = new GridInput(
      services,
      this.#states,
      this.#gesture,
      this.#cursor,
      this.#chooser,
      this.#zoom,
    );
    this.#dayContent = new DayContent(settings);
    host.addController(this);
  }

  get focusTarget(): HTMLElement | null | undefined {
    return this.#cursor.target;
  }

  get isByKey(): boolean {
    return this.#cursor.isByKey;
  }

  hostConnected(): void {
    this.#input.listen();
    this.#dayContent.syncConnection();
  }

  hostDisconnected(): void {
    this.#input.drag.end();
    this.#dayContent.syncConnection();
  }

  hostUpdate(): void {
    this.#gesture.remember();
  }

  hostUpdated(): void {
    this.#dayContent.syncConnection();
    const finish = this.#finishRender;
    this.#finishRender = undefined;
    finish?.();
  }

  embedIn(owner: CalendarOwner): EmbeddedCalendar {
    this.#chooser.owner = owner;
    return this;
  }

  onReplace(isByApp: boolean): void {
    this.#gesture.heldStart = undefined;
    if (!isByApp) return;
    this.#input.drag.cancel();
    // Closing a popup must not undo what the app has set.
    if (this.#chooser.owner) this.#gesture.restart();
    this.viewport.followValue();
    this.#cursor.returnToSelection();
  }

  restart(heldStart?: Day): void {
    this.#zoom.reset();
    this.#gesture.restart(heldStart);
    const [, end = heldStart] = heldStart === undefined ? [] : this.#gesture.before.days;
    this.viewport.restart(end);
    this.#cursor.lastDay = end;
  }

  stepBack(): boolean {
    return this.#input.stepBack();
  }

  stop(isCancelled: boolean): void {
    this.#input.drag.end();
    this.#gesture.heldStart = undefined;
    if (isCancelled || this.#gesture.before.days.length > 1) this.#chooser.abandonRange();
  }

  focus(element?: HTMLElement, options?: FocusOptions): void {
    this.#cursor.focus(element, options);
  }

  keepHeight(): void {
    reserveWeeks(this.#host.renderRoot, this.#settings.options);
  }

  modifiersOf(day: Day): string[] {
    return this.#states.snapshot()(day);
  }

  /** A panel's cells are no days. */
  dayOf(event: Event): Day | undefined {
    return this.#zoom.isOpen ? undefined : dayOfEvent(event, this.#host.renderRoot);
  }

  /** Acts as a click on a day would, and shows the day if that selects it. */
  choose(day: Day): void {
    this.#chooser.activate(day);
    const isSelected = this.modifiersOf(day).includes('selected');
    if (isSelected && !within(day, this.viewport.drawn)) this.viewport.bringIn(day);
  }

  /** Goes to a page and says so, since focus stays on the button that asked. */
  goTo(day: Day | undefined, viewport = this.viewport): void {
    if (day === undefined || !viewport.goTo(day)) return;
    if (viewport === this.viewport) this.#zoom.reset();
    const { pages, grid } = viewport;
    const ends = pages.filter((_, index) => !index || index === pages.length - 1);
    this.#announcer.announce(
      ends.map((page) => grid.captionOf(page)).join(' – '),
      6 * pages.length,
    );
  }

  render(): TemplateResult {
    const cursor = this.#cursor;
    const root = this.#host.renderRoot;
    const isNews = this.viewport.settle();
    const { viewport, isOpen: isZoomed } = this.#zoom;
    if (isZoomed) viewport.settle();
    const { span, drawn, pages, grid } = viewport;
    const isRedrawn = grid.unit !== this.#unit;
    const direction = isRedrawn ? 0 : Math.sign(span.from - this.#firstDay);
    this.#unit = grid.unit;
    this.#firstDay = span.from;
    this.#dayContent.prepare(span.from);
    cursor.place(span, drawn);
    const { options } = this.#settings;
    const layout = [
      grid.unit,
      span.from,
      span.to,
      drawn.from,
      drawn.to,
      options.reverseMonths,
      options.periods.weekStartsOn,
    ].join();
    cursor.hold(layout !== this.#layout, isRedrawn);
    this.#layout = layout;
    if (isRedrawn) holdRoom(root, isZoomed);
    this.#finishRender = () => {
      adjustElements(root, options, this.viewport.pages.length, direction);
      if (this.#chooser.owner) this.keepHeight();
      cursor.release();
      this.#input.noteFocus();
      if (isNews) whenParsed(() => this.#emitMove());
    };
    for (const view of this.#views.splice(isRedrawn ? 0 : pages.length)) view.drop();
    const scene = this.#scene(viewport);
    const painted = (options.reverseMonths ? pages.toReversed() : pages).map((page, index) =>
      (this.#views[index] ??= grid.createView()).paint(page, scene),
    );
    return renderCalendar(scene, painted);
  }

  #emitMove(): void {
    emit(this.#host, 'monthchange', this.viewport.detail);
  }

  #choosePreset(preset: ReadPreset, event: Event): void {
    if (!this.#chooser.choosePreset(preset, event)) return;
    this.#zoom.reset();
    this.viewport.followValue();
    this.#cursor.returnToSelection();
    this.#redraw();
  }

  #scene(viewport: Viewport): Scene {
    const { pages, span, grid } = viewport;
    const { options, warnFor } = this.#settings;
    const slots = this.#slots.names;
    const namesOf = this.#zoom.snapshot();
    return {
      options,
      selection: this.#value.selection,
      grid,
      isZoomed: this.#zoom.isOpen,
      span,
      version: this.#states.version,
      preview: this.#states.preview,
      tabStop: this.#cursor.tabStop,
      isDisabled: this.#association.isDisabled,
      slots,
      dayContent: this.#dayContent,
      hasExtras: !!options.renderDay || [...slots].some((name) => name.startsWith('day-')),
      isFocusInGrid: this.#cursor.isInGrid,
      namesOf,
      canPage: (direction) => viewport.canPage(direction),
      page: (direction) => this.goTo(viewport.neighbour(direction), viewport),
      canShow: (month, day) => viewport.canShow(day, pages.indexOf(month)),
      replaceMonth: (month, day) => {
        viewport.goTo(grid.startOfPage(day, -pages.indexOf(month)));
        // A choice that the bounds undo must be undone in the dropdown too.
        this.#redraw();
      },
      zoomOut: (page) => this.#zoom.out(page),
      choosePreset: (preset, event) => this.#choosePreset(preset, event),
      warnOfYears: () =>
        warnFor('captionLayout')(
          options.captionLayout,
          'lists at most 1,000 years. Narrow min and max',
        ),
    };
  }
}
