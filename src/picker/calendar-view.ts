import type { ReactiveController, TemplateResult } from 'lit';
import { Content } from '../element/content.js';
import { whenParsed } from '../element/when-parsed.js';
import type { ControlView } from '../form/control-view.js';
import type { FormServices } from '../form/form-control.js';
import type { ValidationError } from '../form/validation-error.js';
import type { ReadPreset } from '../selection/presets.js';
import { isComplete } from '../selection/selection.js';
import { within, type Day } from '../time/day.js';
import { memo } from '../time/memo.js';
import { AvailabilityController } from './availability-controller.js';
import { dayGrid } from './day-grid.js';
import { DayStates } from './day-states.js';
import type { CalendarOwner, EmbeddedCalendar } from './embedded-calendar.js';
import { Feedback } from './feedback.js';
import { GridInput } from './grid-input.js';
import type { Grid } from './grid.js';
import { Notice } from './notice.js';
import { Panels } from './panels.js';
import { PendingRange, type HeldEnd } from './pending-range.js';
import { periodGrid } from './period-grid.js';
import type { PickerOptions } from './picker-properties.js';
import { RangeDrag } from './range-drag.js';
import { RovingFocus } from './roving-focus.js';
import { Selector } from './selector.js';
import { TimeChooser } from './time-chooser.js';
import { TimeControls } from './time-controls.js';
import { Viewport } from './viewport.js';
import type { CalendarState } from './views/calendar-state.js';
import { renderCalendar } from './views/calendar.js';
import { MonthLayout } from './views/month-layout.js';
import { placeNotice } from './views/notice-view.js';
import { PageViews } from './views/page-views.js';

function gridOf(options: PickerOptions): Grid {
  const { unit, numberOfMonths } = options;
  return unit === 'month' || unit === 'year'
    ? periodGrid(options, unit, numberOfMonths)
    : dayGrid(options);
}

/** Joins the parts of the calendar, and takes them through each render. */
export class CalendarView implements ReactiveController, ControlView, EmbeddedCalendar {
  /** The calendar's own pages, as opposed to a panel's. */
  readonly viewport: Viewport;
  readonly panels: Panels;
  readonly availability: AvailabilityController;
  readonly #services: FormServices<PickerOptions>;
  readonly #pendingRange: PendingRange;
  readonly #states: DayStates;
  readonly #rovingFocus: RovingFocus;
  readonly #notice: Notice;
  readonly #selector: Selector;
  readonly #feedback: Feedback;
  readonly #timeChooser: TimeChooser;
  #timeControls: TimeControls | undefined;
  readonly #drag: RangeDrag;
  readonly #input: GridInput;
  readonly #content: Content;
  readonly #layout: MonthLayout;
  readonly #pageViews = new PageViews();
  #finishRender: (() => void) | undefined;
  /** Whether the last update drew the calendar. That of a closed field does not. */
  #isDrawn = false;

  constructor(services: FormServices<PickerOptions>) {
    const { host, settings, value } = services;
    const gridFor = memo(gridOf, 1);
    const viewport = (this.viewport = new Viewport(services, () => gridFor(settings.options)));
    const pendingRange = (this.#pendingRange = new PendingRange(value));
    const states = (this.#states = new DayStates(services, pendingRange));
    const panels = (this.panels = new Panels(services, viewport, states, (day) =>
      rovingFocus.moveAfterRender(day),
    ));
    const rovingFocus = (this.#rovingFocus = new RovingFocus(services, panels));
    const notice = (this.#notice = new Notice(services));
    const feedback = (this.#feedback = new Feedback(services, notice));
    const times = (this.#timeChooser = new TimeChooser(services));
    const selector = (this.#selector = new Selector(
      services,
      states,
      pendingRange,
      feedback,
      times,
    ));
    const drag = (this.#drag = new RangeDrag(
      services,
      states,
      pendingRange,
      (anchor, day, event) => {
        rovingFocus.lastDay = day;
        selector.chooseRange(anchor, day, event);
      },
    ));
    this.#services = services;
    this.#input = new GridInput(services, {
      states,
      pendingRange,
      rovingFocus,
      selector,
      panels,
      drag,
      notice,
      feedback,
    });
    this.#content = new Content(settings.warnFor);
    this.#layout = new MonthLayout(services);
    host.addController(this);
    this.availability = new AvailabilityController(services, feedback, () =>
      this.#isDrawn ? { drawn: viewport.drawn, nearby: viewport.nearby } : undefined,
    );
  }

  get error(): ValidationError | undefined {
    return this.#timeControls?.error;
  }

  get focusTarget(): HTMLElement | null | undefined {
    return this.#timeControls?.controlFor(this.#services.value.error) ?? this.#rovingFocus.target;
  }

  get isByKey(): boolean {
    return this.#rovingFocus.isByKey;
  }

  get choosing(): 'start' | 'end' {
    const { anchor, held } = this.#pendingRange;
    return anchor === undefined || held?.side === 'end' ? 'start' : 'end';
  }

  hostConnected(): void {
    this.#input.listen();
    this.#sweepContent();
  }

  hostDisconnected(): void {
    this.#drag.end();
    this.#sweepContent();
  }

  hostUpdate(): void {
    this.#pendingRange.remember();
  }

  hostUpdated(): void {
    const finish = this.#finishRender;
    this.#finishRender = undefined;
    this.#isDrawn = !!finish;
    this.#sweepContent();
    finish?.();
  }

  embedIn(owner: CalendarOwner): EmbeddedCalendar {
    this.#selector.owner = owner;
    this.panels.isInPopup = true;
    return this;
  }

  onReplace(isByApp: boolean): void {
    this.#pendingRange.held = undefined;
    this.availability.isUsersChoice = !isByApp;
    this.#notice.hide();
    this.#timeChooser.forget();
    this.#timeControls?.onReplace(!isByApp);
    if (!isByApp) return;
    this.#drag.cancel();
    // Closing a popup must not undo what the app has set.
    if (this.#selector.owner) this.#pendingRange.restart();
    this.#showValue();
  }

  clear(): void {
    const { value } = this.#services;
    if (!value.clear() || !this.#timeControls) return;
    this.#timeControls.onReplace(false);
    value.publish();
  }

  restart(held?: HeldEnd): void {
    this.#timeControls?.onReplace(false);
    this.panels.reset();
    this.#notice.hide();
    this.#pendingRange.restart(held);
    const [start, end] = this.#pendingRange.before.days;
    const day = held && ((held.side === 'start' ? end : start) ?? held.day);
    this.viewport.restart(day);
    this.#rovingFocus.lastDay = day;
  }

  stepBack(): boolean {
    return this.#input.stepBack();
  }

  stop(isCancelled: boolean): void {
    this.#drag.end();
    this.#notice.hide();
    this.#pendingRange.held = undefined;
    const { before } = this.#pendingRange;
    if (isCancelled || (before.days.length && isComplete(before))) this.#selector.abandonRange();
  }

  focus(element?: HTMLElement, options?: FocusOptions): void {
    this.#rovingFocus.focus(element, options);
  }

  keepLayout(): void {
    this.#layout.evenOutWeeks();
    this.#timeControls?.reveal();
  }

  modifiersOf(day: Day): string[] {
    return this.#states.snapshot()(day);
  }

  /** Acts as a click on a day would, and shows the day if that selects it. */
  choose(day: Day): void {
    this.#selector.activate(day);
    const isSelected = this.modifiersOf(day).includes('selected');
    if (isSelected && !within(day, this.viewport.drawn)) this.viewport.bringIn(day);
  }

  /** Goes to a page and says so, since focus stays on the button that asked. */
  goTo(day: Day | undefined, viewport = this.viewport): void {
    if (day === undefined || !viewport.goTo(day)) return;
    if (viewport === this.viewport) this.panels.reset();
    this.#notice.hide();
    const { pages, grid } = viewport;
    const ends = pages.filter((_, index) => !index || index === pages.length - 1);
    this.#services.announcer.announce(
      ends.map((page) => grid.captionOf(page)).join(' – '),
      6 * pages.length,
    );
  }

  render(): TemplateResult {
    const isUnreported = this.viewport.settle();
    const { viewport, isPanelShown } = this.panels;
    if (isPanelShown) viewport.settle();
    const rovingFocus = this.#rovingFocus;
    const change = this.#pageViews.prepare(viewport, this.#services.settings.options);
    rovingFocus.place(viewport.span, viewport.drawn);
    rovingFocus.hold(change.movesCells, change.replacesViews);
    if (change.replacesViews) this.#layout.keepRoomForPanel(isPanelShown);

    this.#finishRender = () => {
      const { shown } = this.#notice;
      this.#layout.apply(this.viewport.pages.length, change.direction, !!this.#selector.owner);
      this.#timeControls?.finishRender();
      rovingFocus.release();
      if (shown) placeNotice(this.#services.host.renderRoot, shown, viewport.grid);
      this.#input.noteFocus();
      if (isUnreported) whenParsed(() => this.viewport.emitChange());
    };
    const state = this.#stateOf(viewport);
    return renderCalendar(state, this.#pageViews.paint(viewport.pages, state));
  }

  #renderTimes(): CalendarState['times'] {
    this.#timeControls ??= new TimeControls(
      this.#services,
      this.#timeChooser,
      this.#selector,
      this.#feedback,
    );
    return this.#timeControls.render();
  }

  #sweepContent(): void {
    this.#content.sweep(this.#pageViews);
  }

  #showValue(): void {
    this.viewport.followValue();
    this.#rovingFocus.returnToSelection();
  }

  #choosePreset(preset: ReadPreset, event: Event): void {
    if (!this.#selector.choosePreset(preset, event)) return;
    this.panels.reset();
    this.#showValue();
    this.#services.redraw();
  }

  #stateOf(viewport: Viewport): CalendarState {
    const { pages, span, grid } = viewport;
    const { settings, value, association, slots, redraw } = this.#services;
    const { options, version, warnFor } = settings;
    const { panels } = this;
    const hasAppContent =
      !!options.renderDay || [...slots.names].some((name) => name.startsWith('day-'));
    return {
      options,
      selection: value.selection,
      grid,
      span,
      version,
      affected: this.#states.affected,
      preview: this.#states.preview,
      tabStop: this.#rovingFocus.tabStop,
      isDisabled: association.isDisabled,
      isFocusInGrid: this.#rovingFocus.isInGrid,
      offersPanels: panels.areOffered,
      isPanelShown: panels.isPanelShown,
      slots: slots.names,
      content: this.#content,
      hasAppContent,
      hasContent: hasAppContent || options.dayRules.hasSource || options.dayRules.hasContent,
      notice: this.#notice.shown?.text,
      hasLoadFailed: this.availability.hasFailed,
      times: options.timing && this.#renderTimes(),
      modifiersOf: panels.snapshot(),
      canPage: (direction) => viewport.canPage(direction),
      page: (direction) => this.goTo(viewport.neighbour(direction), viewport),
      canShow: (month, day) => viewport.canShow(day, pages.indexOf(month)),
      replaceMonth: (month, day) => {
        viewport.goTo(grid.startOfPage(day, -pages.indexOf(month)));
        // A choice that the bounds undo must be undone in the dropdown too.
        redraw();
      },
      zoomOut: (page) => panels.out(page),
      choosePreset: (preset, event) => this.#choosePreset(preset, event),
      retry: () => this.availability.retry(),
      warnOfYears: () =>
        warnFor('captionLayout')(
          options.captionLayout,
          'lists at most 1,000 years. Narrow min and max',
        ),
    };
  }
}
