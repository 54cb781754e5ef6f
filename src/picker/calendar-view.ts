import type { LitElement, ReactiveController, TemplateResult } from 'lit';
import type { Announcer } from '../element/announcer.js';
import type { Slots } from '../element/slots.js';
import { whenParsed } from '../element/when-parsed.js';
import type { ControlView } from '../form/control-view.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { Settings } from '../inputs/settings.js';
import { within, type Day, type Span } from '../time/day.js';
import { memo } from '../time/memo.js';
import { Chooser } from './chooser.js';
import { Cursor } from './cursor.js';
import { DayContent } from './day-content.js';
import { dayGrid } from './day-grid.js';
import { DayStates } from './day-states.js';
import type { CalendarOwner, EmbeddedCalendar } from './embedded-calendar.js';
import { GridInput } from './grid-input.js';
import type { PageView } from './grid.js';
import type { PickerOptions } from './picker-properties.js';
import { RangeGesture } from './range-gesture.js';
import { Viewport } from './viewport.js';
import { adjustElements, reserveWeeks } from './views/adjust-elements.js';
import { renderCalendar } from './views/calendar.js';
import type { Scene } from './views/scene.js';
import { weekStartOf } from './weeks.js';

/** Joins the parts of the calendar, and takes them through each render. */
export class CalendarView implements ReactiveController, ControlView, EmbeddedCalendar {
  readonly viewport: Viewport;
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
    const gridFor = memo(dayGrid, 1);
    this.viewport = new Viewport(services, () => gridFor(settings.options));
    this.#gesture = new RangeGesture(value);
    this.#states = new DayStates(services, this.#gesture);
    this.#cursor = new Cursor(services, this.viewport, this.#states);
    this.#chooser = new Chooser(services, this.#states, this.#gesture);
    this.#input = new GridInput(services, this.#states, this.#gesture, this.#cursor, this.#chooser);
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
    // Closing a popup must not undo what the app has set.
    if (this.#chooser.owner) this.#gesture.restart();
    this.viewport.followValue();
    this.#cursor.returnToSelection();
  }

  restart(heldStart?: Day): void {
    this.#gesture.restart(heldStart);
    const [, end = heldStart] = heldStart === undefined ? [] : this.#gesture.before.days;
    this.viewport.restart(end);
    this.#cursor.lastDay = end;
  }

  stop(isCancelled: boolean): void {
    this.#gesture.heldStart = undefined;
    if (isCancelled || this.#gesture.before.days.length > 1) this.#chooser.abandonRange();
  }

  focus(element?: HTMLElement, options?: FocusOptions): void {
    this.#cursor.focus(element, options);
  }

  keepHeight(): void {
    reserveWeeks(this.#host.renderRoot);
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
  goTo(day: Day | undefined): void {
    if (day === undefined || !this.viewport.goTo(day)) return;
    const { pages, grid } = this.viewport;
    const ends = pages.filter((_, index) => !index || index === pages.length - 1);
    this.#announcer.announce(
      ends.map((page) => grid.captionOf(page)).join(' – '),
      6 * pages.length,
    );
  }

  render(): TemplateResult {
    const { viewport } = this;
    const cursor = this.#cursor;
    const isNews = viewport.settle();
    const { span, drawn, pages } = viewport;
    const direction = Math.sign(span.from - this.#firstDay);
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
    cursor.hold(layout !== this.#layout);
    this.#layout = layout;
    this.#finishRender = () => {
      adjustElements(this.#host.renderRoot, options, pages.length, direction);
      if (this.#chooser.owner) this.keepHeight();
      cursor.release();
      this.#input.noteFocus();
      if (isNews) whenParsed(() => viewport.emitChange());
    };
    const scene = this.#scene(pages, span);
    return renderCalendar(
      scene,
      this.#paint(options.reverseMonths ? pages.toReversed() : pages, scene),
    );
  }

  #paint(pages: Span[], scene: Scene): Element[] {
    const { grid } = this.viewport;
    for (const view of this.#views.splice(pages.length)) view.drop();
    return pages.map((page, index) =>
      (this.#views[index] ??= grid.createView()).paint(page, scene),
    );
  }

  #scene(pages: Span[], span: Span): Scene {
    const { viewport } = this;
    const { options, version, warnFor } = this.#settings;
    const slots = this.#slots.names;
    return {
      options,
      span,
      version,
      preview: this.#states.preview,
      tabStop: this.#cursor.tabStop,
      isDisabled: this.#association.isDisabled,
      slots,
      dayContent: this.#dayContent,
      hasExtras: !!options.renderDay || [...slots].some((name) => name.startsWith('day-')),
      isFocusInGrid: this.#cursor.isInGrid,
      namesOf: this.#states.snapshot(),
      canPage: (direction) => viewport.canPage(direction),
      page: (direction) => this.goTo(viewport.neighbour(direction)),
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
