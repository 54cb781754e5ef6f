import { html, type ReactiveController, type TemplateResult } from 'lit';
import type { ViewModel } from '../board/view-model.js';
import type { Draft, ViewManager } from '../board/view.js';
import { Wording } from '../board/wording.js';
import { renderText } from '../element/render-text.js';
import type { Services } from '../element/services.js';
import type { Interval } from '../events/placement.js';
import { clamp, within, type Day } from '../time/day.js';
import { dayOfWall, timeOfDay, type Wall } from '../time/zone.js';
import type { DateProfile } from './date-profile.js';
import { VIEW_NAMES, type ScheduleOptions, type ScheduleView } from './schedule-properties.js';
import { builtInViews, runOfDays, type ViewDefinition } from './view-definitions.js';
import { specOf, type ViewSpec } from './view-spec.js';
import type { BaseView } from './views/base-view.js';
import { VIEW_TYPES } from './views/view-types.js';

type Definitions = Record<ScheduleView, ViewDefinition>;

/** One page of one view. */
interface Page extends ViewSpec {
  date: Day;
  dateProfile: DateProfile;
  title?: string;
}

/** Which view is shown, and at which date. */
export class ScheduleViewManager implements ViewManager, ReactiveController {
  /** Where the user has gone since the app last set the property. */
  #chosenView: ScheduleView | undefined;
  #chosenDate: Day | undefined;
  /** The view that `number-of-days` replaces depends on the one that was shown when it was set. */
  #replaced: { days: number | undefined; name: ScheduleView } | undefined;
  #known: { options: ScheduleOptions; definitions: Definitions } | undefined;
  #lastPage: Page | undefined;
  #shown: { name: ScheduleView; view: BaseView } | undefined;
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
    const { from, to } = this.#page.dateProfile;
    return { start: zone.startOf(from), end: zone.startOf(to + 1) };
  }

  get title(): string {
    const page = this.#page;
    return (page.title ??= page.paging.titleOf(page.dateProfile, page.options));
  }

  get currentView(): BaseView {
    if (this.#shown?.name === this.view) return this.#shown.view;
    this.#shown?.view.disconnect();
    const view = new VIEW_TYPES[this.#page.definition.type]({
      redraw: this.#services.redraw,
      warnFor: this.#services.settings.warnFor,
      stepFrom: (day, direction) => this.#step(day, direction),
    });
    this.#shown = { name: this.view, view };
    return view;
  }

  get followsDrafts(): boolean {
    return !this.currentView.isList;
  }

  /** Undoes the user's own choice, even if the app sets the value that it set before. */
  set(name: 'view' | 'date', input: unknown): void {
    if (name === 'view') this.#chosenView = undefined;
    else {
      this.#chosenDate = undefined;
      this.#shown?.view.scrollToDate?.();
    }
    this.#services.settings.write(name, input);
    this.#services.redraw();
  }

  canPage(direction: number): boolean {
    const { current } = this.#page.dateProfile;
    return direction < 0 ? current.from > this.#options.min : current.to < this.#options.max;
  }

  page(direction: number): void {
    if (this.canPage(direction)) this.#choose(this.#step(this.date, direction));
  }

  goTo(time: Wall, scrolls = false): void {
    this.#choose(dayOfWall(time));
    this.#shown?.view.scrollToDate?.();
    if (scrolls) this.currentView.scrollToTime?.(timeOfDay(time));
  }

  follow(time: Wall): void {
    const day = dayOfWall(time);
    const before = this.#page.dateProfile;
    if (!within(day, before)) this.page(Math.sign(day - before.from));
    const { dateProfile, paging, options } = this.#page;
    // `date` follows the user, so that another view opens there, unless that would turn the page.
    const keepsPage = paging.profileOf(day, options).current.from === dateProfile.current.from;
    if (keepsPage || !within(day, dateProfile)) this.#choose(day);
  }

  renderChoices(_: ViewModel, announceTitle: () => void): TemplateResult | undefined {
    const { views, groups } = this.#options;
    const definitions = this.#definitions;
    const names = views ?? VIEW_NAMES.filter((name) => !definitions[name].byGroup || groups.size);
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
            ${renderText(definitions[name].label)}
          </button>`,
      )}
    </div>`;
  }

  paint(model: ViewModel, draft: Draft | undefined, isLoading: boolean): void {
    const { definition, dateProfile, options, date } = this.#page;
    const { title } = this;
    const props = { model, options, definition, dateProfile, date, title, isLoading };
    this.currentView.paint(props, draft);
  }

  hostConnected(): void {
    this.#shown?.view.invalidate();
  }

  hostDisconnected(): void {
    this.#shown?.view.disconnect();
  }

  get #definitions(): Definitions {
    const options = this.#options;
    if (this.#known?.options === options) return this.#known.definitions;
    const days = options.numberOfDays;
    if (!this.#replaced || this.#replaced.days !== days)
      this.#replaced = { days, name: this.view === 'day' ? 'day' : 'week' };
    const definitions = builtInViews(new Wording(options));
    if (days) definitions[this.#replaced.name] = runOfDays(days, options.locale.tag);
    this.#known = { options, definitions };
    return definitions;
  }

  get #page(): Page {
    const definition = this.#definitions[this.view];
    const { date } = this;
    const last = this.#lastPage;
    if (last?.definition === definition && last.date === date) return last;
    const spec = specOf(definition, this.#options, this.#services.settings.warnFor('views'));
    const dateProfile = spec.paging.profileOf(date, spec.options);
    return (this.#lastPage = { ...spec, date, dateProfile });
  }

  #step(day: Day, direction: number): Day {
    const { paging, options } = this.#page;
    return paging.step(day, direction, options);
  }

  #choose(date: Day): void {
    this.#chosenDate = date;
    this.#services.redraw();
  }
}
