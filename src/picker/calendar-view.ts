import type { LitElement, ReactiveController, TemplateResult } from 'lit';
import type { Announcer } from '../element/announcer.js';
import type { Slots } from '../element/slots.js';
import { whenParsed } from '../element/when-parsed.js';
import type { ControlView } from '../form/control-view.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { Settings } from '../inputs/settings.js';
import { within, type Day } from '../time/day.js';
import { memo } from '../time/memo.js';
import { weekStartOf } from '../time/week-rules.js';
import { Chooser } from './chooser.js';
import { Cursor } from './cursor.js';
import { DayContent } from './day-content.js';
import { dayGrid } from './day-grid.js';
import { DayStates } from './day-states.js';
import type { CalendarOwner, EmbeddedCalendar } from './embedded-calendar.js';
import { GridInput } from './grid-input.js';
import type { Grid, PageView } from './grid.js';
import { periodGrid } from './period-grid.js';
import type { PickerOptions } from './picker-properties.js';
import { RangeGesture } from './range-gesture.js';
import { Shortcuts } from './shortcuts.js';
import { Viewport } from './viewport.js';
import { adjustElements, holdRoom, reserveWeeks } from './views/adjust-elements.js';
import { renderCalendar } from './views/calendar.js';
import type { Scene, ShortcutScene } from './views/scene.js';
import { mostWeeksOf } from './weeks.js';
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
  declare readonly shortcuts?: Shortcuts;
  readonly #host: LitElement;
  readonly #settings: Settings<PickerOptions>;
  readonly #association: FormAssociation;
  readonly #slots: Slots;
  readonly #announcer: Announcer;
  readonly #redraw: () => void;
  readonly #gesture: RangeGesture;
  readonly #states: DayStates;
  readonly #cursor: Cursor;
  readonly #chooser: Chooser;
  readonly #input: GridInput;
  readonly #dayContent: DayContent;
  readonly #views: PageView[] = [];
  #firstDay = NaN;
  #layout = '';
  #finishRender: (() => void) | undefined;

  constructor(services: FormServices<PickerOptions>) {
    const { host, settings, value, association, slots, announcer, redraw } = services;
    this.#host = host;
    this.#settings = settings;
    this.#association = association;
    this.#slots = slots;
    this.#announcer = announcer;
    this.#redraw = redraw;
    const gridFor = memo(gridOf, 1);
    this.viewport = new Viewport(services, () => gridFor(settings.options));
    this.#gesture = new RangeGesture(value);
    this.#states = new DayStates(services, this.#gesture);
    const zoom = new Zoom(services, this.viewport, this.#states);
    this.#cursor = new Cursor(services, zoom);
    this.#chooser = new Chooser(services, this.#states, this.#gesture);
    this.#input = new GridInput(services, this.#states, this.#gesture, this.#cursor, this.#chooser);
    if (zoom) {
      this.shortcuts = new Shortcuts(
        services,
        this.#states,
        this.#gesture,
        this.#cursor,
        this.#chooser,
        zoom,
      );
      this.#input.shortcuts = this.shortcuts;
    }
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
    this.shortcuts?.drag.cancel();
    // Closing a popup must not undo what the app has set.
    if (this.#chooser.owner) this.#gesture.restart();
    this.viewport.followValue();
    this.#cursor.returnToSelection();
  }

  restart(heldStart?: Day): void {
    this.shortcuts?.zoom.reset();
    this.#gesture.restart(heldStart);
    const [, end = heldStart] = heldStart === undefined ? [] : this.#gesture.before.days;
    this.viewport.restart(end);
    this.#cursor.lastDay = end;
  }

  stop(isCancelled: boolean): void {
    this.shortcuts?.drag.end();
    this.#gesture.heldStart = undefined;
    if (isCancelled || this.#gesture.before.days.length > 1) this.#chooser.abandonRange();
  }

  focus(element?: HTMLElement, options?: FocusOptions): void {
    this.#cursor.focus(element, options);
  }

  keepHeight(): void {
    reserveWeeks(this.#host.renderRoot, mostWeeksOf(this.#settings.options));
  }

  modifiersOf(day: Day): string[] {
    return this.#states.snapshot()(day);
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
    if (viewport === this.viewport) this.shortcuts?.zoom.reset();
    const { pages, grid } = viewport;
    const ends = pages.filter((_, index) => !index || index === pages.length - 1);
    this.#announcer.announce(
      ends.map((page) => grid.captionOf(page)).join(' – '),
      6 * pages.length,
    );
  }

  render(): TemplateResult {
    const home = this.viewport;
    const cursor = this.#cursor;
    const isNews = home.settle();
    const viewport = this.shortcuts?.zoom.viewport || home;
    if (viewport !== home) viewport.settle();
    const { span, drawn, pages } = viewport;
    // Cells of another unit need other views.
    const isRedrawn = this.#views.some(({ unit }) => unit !== viewport.grid.unit);
    const direction = isRedrawn ? 0 : Math.sign(span.from - this.#firstDay);
    this.#firstDay = span.from;
    this.#dayContent.prepare(span.from);
    cursor.place(span, drawn);
    const { options } = this.#settings;
    const layout = [
      span.from,
      span.to,
      drawn.from,
      drawn.to,
      options.reverseMonths,
      weekStartOf(options),
    ].join();
    cursor.hold(isRedrawn || layout !== this.#layout, isRedrawn);
    if (isRedrawn) holdRoom(this.#host.renderRoot, viewport !== home);
    this.#layout = layout;
    this.#finishRender = () => {
      adjustElements(this.#host.renderRoot, options, home.pages.length, direction);
      if (this.#chooser.owner) this.keepHeight();
      cursor.release();
      this.shortcuts?.followZoom();
      this.#input.noteFocus();
      if (isNews) whenParsed(() => home.emitChange());
    };
    for (const view of this.#views.splice(isRedrawn ? 0 : pages.length)) view.drop();
    const scene = this.#scene(viewport);
    const painted = (options.reverseMonths ? pages.toReversed() : pages).map((page, index) =>
      (this.#views[index] ??= viewport.grid.createView()).paint(page, scene),
    );
    return renderCalendar(scene, painted);
  }

  #scene(viewport: Viewport): Scene {
    const { pages, span } = viewport;
    const { options, version, warnFor } = this.#settings;
    const slots = this.#slots.names;
    return {
      ...(this.shortcuts?.scene as ShortcutScene),
      options,
      span,
      version,
      affected: this.#states.affected,
      preview: this.#states.preview,
      tabStop: this.#cursor.tabStop,
      isDisabled: this.#association.isDisabled,
      slots,
      dayContent: this.#dayContent,
      hasExtras: !!options.renderDay || [...slots].some((name) => name.startsWith('day-')),
      isFocusInGrid: this.#cursor.isInGrid,
      namesOf: (this.shortcuts?.zoom || this.#states).snapshot(),
      canPage: (direction) => viewport.canPage(direction),
      page: (direction) => this.goTo(viewport.neighbour(direction), viewport),
      canShow: (month, day) => viewport.canShow(day, pages.indexOf(month)),
      replaceMonth: (month, day) => {
        viewport.goTo(viewport.grid.startOfPage(day, -pages.indexOf(month)));
        // A choice that the bounds undo must be undone in the dropdown too.
        this.#redraw();
      },
      warnOfYears: () =>
        warnFor('captionLayout')(
          options.captionLayout,
          'lists at most 1,000 years. Narrow min and max',
        ),
    };
  }
}
