import type { ReactiveController, TemplateResult } from 'lit';
import type { Core } from '../control/core.js';
import { whenParsed } from '../control/when-parsed.js';
import { startOfMonth } from '../time/calendar.js';
import type { Day, Span } from '../time/day.js';
import { Announcer } from './announcer.js';
import { Chooser } from './chooser.js';
import { Cursor } from './cursor.js';
import { DayContent } from './day-content.js';
import { DayStates } from './day-states.js';
import { GridInput } from './grid-input.js';
import { Viewport } from './viewport.js';
import { renderCalendar } from './views/calendar.js';
import { MonthView, captionText } from './views/month-view.js';
import type { Scene } from './views/scene.js';
import { weekStartOf } from './weeks.js';

function slideIn(root: ParentNode, direction: number): void {
  if (matchMedia('(prefers-reduced-motion)').matches) return;
  for (const weeks of root.querySelectorAll('tbody')) {
    const shift = weeks.matches(':dir(rtl)') ? -direction : direction;
    weeks.animate(
      { opacity: [0, 1], translate: [`${String(shift)}em`, '0'] },
      { duration: 200, easing: 'ease-out' },
    );
  }
}

/** Joins the parts of the calendar, and takes them through each render. */
export class CalendarController implements ReactiveController {
  readonly viewport: Viewport;
  readonly states: DayStates;
  readonly cursor: Cursor;
  readonly announcer: Announcer;
  readonly chooser: Chooser;
  readonly #input: GridInput;
  readonly #dayContent: DayContent;
  readonly #core: Core;
  readonly #views: MonthView[] = [];
  #firstDay = NaN;
  #layout = '';
  #finishRender: (() => void) | undefined;

  constructor(core: Core) {
    this.#core = core;
    this.viewport = new Viewport(core);
    this.states = new DayStates(core.model);
    this.announcer = new Announcer(core);
    this.cursor = new Cursor(core, this.viewport, this.states);
    this.chooser = new Chooser(core, this.states, this.announcer);
    this.#input = new GridInput(core, this.states, this.cursor, this.chooser);
    this.#dayContent = new DayContent(core.model);
    core.host.addController(this);
  }

  hostConnected(): void {
    this.#input.listen();
    this.#dayContent.syncConnection();
  }

  hostDisconnected(): void {
    this.#dayContent.syncConnection();
  }

  hostUpdated(): void {
    this.#dayContent.syncConnection();
    const finish = this.#finishRender;
    this.#finishRender = undefined;
    finish?.();
  }

  /** Goes to a month and says so, since focus stays on the button that asked. */
  goToMonth(day: Day | undefined): void {
    if (day === undefined || !this.viewport.goTo(day)) return;
    const { months } = this.viewport;
    const ends = months.filter((_, index) => !index || index === months.length - 1);
    this.announcer.announce(
      ends.map(({ from }) => captionText(from, this.#core.model.options)).join(' – '),
      6 * months.length,
    );
  }

  render(): TemplateResult {
    const { viewport, cursor } = this;
    const isNews = viewport.settle();
    const { span, drawn, months } = viewport;
    const direction = Math.sign(span.from - this.#firstDay);
    this.#firstDay = span.from;
    this.#dayContent.prepare(span.from);
    cursor.place(span, drawn);
    const { options } = this.#core.model;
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
      this.#adjustElements(months.length, direction);
      cursor.release();
      this.#input.noteFocus();
      if (isNews)
        whenParsed(() => {
          viewport.emitChange();
        });
    };
    const scene = this.#scene(months, span);
    return renderCalendar(
      scene,
      this.#paint(options.reverseMonths ? months.toReversed() : months, scene),
    );
  }

  #paint(months: Span[], scene: Scene): Element[] {
    for (const view of this.#views.splice(months.length)) view.dropWeeks();
    return months.map((month, index) =>
      (this.#views[index] ??= new MonthView()).paint(month, scene),
    );
  }

  #scene(months: Span[], span: Span): Scene {
    const { viewport, cursor } = this;
    const { model, association, surroundings } = this.#core;
    const { options } = model;
    const hasExtras =
      !!options.renderDay || [...surroundings.slots].some((name) => name.startsWith('day-'));
    return {
      options,
      span,
      version: model.version,
      preview: this.states.preview,
      tabStop: cursor.tabStop,
      isDisabled: association.isDisabled,
      slots: surroundings.slots,
      dayContent: this.#dayContent,
      hasExtras,
      isFocusInGrid: cursor.isInGrid,
      namesOf: this.states.snapshot(),
      canPage: (direction) => viewport.canPage(direction),
      page: (direction) => {
        this.goToMonth(viewport.neighbour(direction));
      },
      replaceMonth: (month, day) => {
        viewport.goTo(startOfMonth(options.locale.calendar, day, -months.indexOf(month)));
        // A choice that the bounds undo must be undone in the dropdown too.
        this.#core.hooks.redraw();
      },
      warnOfYears: () => {
        model.settings.warnFor('captionLayout')(
          options.captionLayout,
          'lists at most 1,000 years. Narrow min and max',
        );
      },
    };
  }

  /** What a template cannot set. */
  #adjustElements(monthCount: number, direction: number): void {
    const { host, model } = this.#core;
    const { showWeekNumber, captionLayout, animated } = model.options;
    const root = host.renderRoot;
    // A `style` attribute would break a strict Content Security Policy.
    const { style } = root.querySelector('.frame') as HTMLElement;
    style.setProperty('--_months', String(monthCount));
    style.setProperty('--_columns', showWeekNumber ? '8' : '7');
    if (captionLayout !== 'label') {
      for (const select of root.querySelectorAll<HTMLSelectElement>('.caption select')) {
        select.value = select.dataset.value as string;
      }
    }
    if (animated && direction) slideIn(root, direction);
  }
}
