import { html, type ReactiveController, type TemplateResult } from 'lit';
import type { ViewModel } from '../board/view-model.js';
import type { Draft, ViewManager } from '../board/view.js';
import { renderText } from '../element/render-text.js';
import type { Services } from '../element/services.js';
import type { Interval } from '../events/placement.js';
import { clamp, within, type Day } from '../time/day.js';
import { dayOfWall, timeOfDay, type Wall } from '../time/zone.js';
import type { DateProfile } from './date-profile.js';
import { VIEW_NAMES, type ScheduleOptions, type ScheduleView } from './schedule-properties.js';
import type { BaseView } from './views/base-view.js';
import { runOfDays, views, type ViewSpec } from './views/views.js';

/** One page of one view. */
interface Page {
  options: ScheduleOptions;
  view: ViewSpec;
  date: Day;
  dateProfile: DateProfile;
  title?: string;
}

/** Which view is shown, and at which date. */
export class ScheduleViewManager implements ViewManager, ReactiveController {
  /** Where the user has gone since the app last set the property. */
  #chosenView: ScheduleView | undefined;
  #chosenDate: Day | undefined;
  /** The view that `number-of-days` is meant for. */
  #run: { length: number | undefined; view: ScheduleView } | undefined;
  #page: Page | undefined;
  #currentView: BaseView | undefined;
  #currentSpec: ScheduleView | undefined;
  readonly #services: Services<ScheduleOptions>;

  constructor(services: Services<ScheduleOptions>) {
    this.#services = services;
    services.host.addController(this);
  }

  get #options(): ScheduleOptions {
    return this.#services.settings.options;
  }

  get view(): ScheduleView {
    return this.#chosenView ?? this.#options.view;
  }

  get date(): Day {
    const { date, today, min, max } = this.#options;
    return clamp(this.#chosenDate ?? date ?? today, min, max);
  }

  get range(): Interval {
    const { zone } = this.#options;
    const { from, to } = this.#current.dateProfile;
    return { start: zone.startOf(from), end: zone.startOf(to + 1) };
  }

  get title(): string {
    const page = this.#current;
    return (page.title ??= page.view.paging.titleOf(page.dateProfile, page.options));
  }

  get currentView(): BaseView {
    if (!this.#currentView || this.#currentSpec !== this.view) {
      this.#currentView?.disconnect();
      this.#currentSpec = this.view;
      this.#currentView = views[this.view].createView({
        redraw: this.#services.redraw,
        warnFor: this.#services.settings.warnFor,
        stepFrom: (day, by) => this.#current.view.paging.step(day, by, this.#options),
      });
    }
    return this.#currentView;
  }

  get followsDrafts(): boolean {
    return this.view !== 'agenda';
  }

  /** Takes the app's word over the user's, even if the app repeats itself. */
  set(name: 'view' | 'date', input: unknown): void {
    if (name === 'view') this.#chosenView = undefined;
    else this.#chosenDate = undefined;
    this.#services.settings.write(name, input);
    this.#services.redraw();
  }

  canPage(direction: number): boolean {
    const { current } = this.#current.dateProfile;
    return direction < 0 ? current.from > this.#options.min : current.to < this.#options.max;
  }

  page(direction: number): void {
    if (!this.canPage(direction)) return;
    this.#choose(this.#current.view.paging.step(this.date, direction, this.#options));
  }

  goTo(time: Wall, scrolls = false): void {
    this.#choose(dayOfWall(time));
    if (scrolls) this.currentView.scrollToTime?.(timeOfDay(time));
  }

  follow(time: Wall): void {
    const day = dayOfWall(time);
    const profileOf = (date: Day): DateProfile =>
      this.#current.view.paging.profileOf(date, this.#options);
    const { dateProfile } = this.#current;
    if (!within(day, dateProfile)) this.page(Math.sign(day - dateProfile.from));
    const paged = this.#current.dateProfile;
    // The next view opens on the day that the user was at, if that leaves this one as it is.
    if (!within(day, paged) || profileOf(day).current.from === paged.current.from)
      this.#choose(day);
  }

  renderChoices({ wording }: ViewModel, announceTitle: () => void): TemplateResult | undefined {
    const { views: listed, groups, locale } = this.#options;
    const names = listed ?? VIEW_NAMES.filter((name) => name !== 'groups' || groups.size);
    if (names.every((name) => name === this.view)) return;
    return html`<div class="choices">
      ${names.map(
        (name) =>
          html`<button
            type="button"
            part="button view ${name === this.view ? 'selected' : ''}"
            tabindex="0"
            data-view=${name}
            aria-pressed=${name === this.view}
            @click=${() => {
              this.#chosenView = name;
              this.#services.redraw();
              announceTitle();
            }}
          >
            ${renderText(this.#viewOf(name).label(wording, locale))}
          </button>`,
      )}
    </div>`;
  }

  paint(model: ViewModel, draft: Draft | undefined, isLoading: boolean): void {
    const { dateProfile, options, date } = this.#current;
    this.currentView.paint(
      { model, options, dateProfile, date, title: this.title, isLoading },
      draft,
    );
  }

  hostConnected(): void {
    this.#currentView?.invalidate();
  }

  hostDisconnected(): void {
    this.#currentView?.disconnect();
  }

  get #current(): Page {
    const options = this.#options;
    const view = this.#viewOf(this.view);
    const { date } = this;
    const page = this.#page;
    if (page?.options === options && page.view === view && page.date === date) return page;
    return (this.#page = {
      options,
      view,
      date,
      dateProfile: view.paging.profileOf(date, options),
    });
  }

  #viewOf(name: ScheduleView): ViewSpec {
    const length = this.#options.numberOfDays;
    if (!this.#run || this.#run.length !== length)
      this.#run = { length, view: this.view === 'day' ? 'day' : 'week' };
    return length && name === this.#run.view ? runOfDays(length) : views[name];
  }

  #choose(date: Day): void {
    this.#chosenDate = date;
    this.#services.redraw();
  }
}
