import { html, type ReactiveController, type TemplateResult } from 'lit';
import { wallOfNow } from '../board/now.js';
import type { ViewModel } from '../board/view-model.js';
import type { Draft, ViewManager } from '../board/view.js';
import { renderText } from '../element/render-text.js';
import type { Services } from '../element/services.js';
import { whenParsed } from '../element/when-parsed.js';
import { overlaps, type Interval, type Placement } from '../events/placement.js';
import { MS_PER_DAY, clamp, within, type Day } from '../time/day.js';
import { dayOfWall, timeOfDay, type Wall } from '../time/zone.js';
import type { DateProfile } from './date-profile.js';
import type { ScheduleOptions, ScheduleView } from './schedule-properties.js';
import { ViewCatalog } from './view-catalog.js';
import { runOfDays, type ViewType } from './view-definitions.js';
import { overrunOf, specOf, type ViewSpec } from './view-spec.js';
import type { BaseView } from './views/base-view.js';
import { VIEW_TYPES } from './views/view-types.js';

/** One page of one view. */
interface Page extends ViewSpec {
  date: Day;
  dateProfile: DateProfile;
  /** The settings' version. It tells when a function in `hiddenDays` must be asked anew. */
  version: number;
  title?: string;
}

/** Which view is shown, and at which date. */
export class ScheduleViewManager implements ViewManager, ReactiveController {
  /** Where the user has gone since the app last set the property. */
  #chosenView: ScheduleView | undefined;
  #chosenDate: Day | undefined;
  /** The view that `number-of-days` replaces depends on the one that was shown when it was set. */
  #replaced: { days: number | undefined; name: ScheduleView } | undefined;
  #known: ViewCatalog | undefined;
  #lastPage: Page | undefined;
  #shown: { name: ScheduleView; type: ViewType; view: BaseView } | undefined;
  readonly #services: Services<ScheduleOptions>;

  constructor(services: Services<ScheduleOptions>) {
    this.#services = services;
    services.host.addController(this);
  }

  get #options(): ScheduleOptions {
    return this.#services.settings.options;
  }

  get view(): ScheduleView {
    const catalog = this.#catalog;
    return catalog.find(this.#chosenView) ?? catalog.find(this.#options.view) ?? 'month';
  }

  get date(): Day {
    const { date, min, max } = this.#options;
    return clamp(this.#chosenDate ?? date ?? this.#currentDay, min, max);
  }

  get range(): Interval {
    const { zone } = this.#options;
    const { dateProfile, overrun } = this.#page;
    const end = zone.instantOf((dateProfile.to + 1) * MS_PER_DAY + overrun);
    return { start: zone.startOf(dateProfile.from), end };
  }

  get title(): string {
    const page = this.#page;
    return (page.title ??= page.paging.titleOf(page.dateProfile, page.options));
  }

  get currentView(): BaseView {
    const { type } = this.#page.definition;
    if (this.#shown?.name === this.view && this.#shown.type === type) return this.#shown.view;
    this.#shown?.view.disconnect();
    const view = new VIEW_TYPES[type]({
      redraw: this.#services.redraw,
      warnFor: this.#services.settings.warnFor,
      stepFrom: (day, direction) => this.#step(day, direction),
    });
    this.#shown = { name: this.view, type, view };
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
    this.#choose(this.#dayOf(time, !scrolls));
    this.#shown?.view.scrollToDate?.();
    if (scrolls) this.currentView.scrollToTime?.(timeOfDay(time));
  }

  goToToday(): void {
    this.goTo(this.#currentDay * MS_PER_DAY);
  }

  shows(placement: Placement): boolean {
    const { dateProfile, overrun, options } = this.#page;
    const { from, to } = dateProfile;
    if (placement.allDay) return placement.from <= to && placement.to >= from;
    // The first hours of the first day may be drawn at the end of the page before.
    const start = options.zone.instantOf(from * MS_PER_DAY + Math.min(overrun, options.startTime));
    return overlaps(placement, { start, end: this.range.end });
  }

  follow(time: Wall, allDay: boolean): void {
    const day = this.#dayOf(time, allDay);
    const before = this.#page.dateProfile;
    if (!within(day, before)) this.page(Math.sign(day - before.from));
    const { dateProfile, paging, options } = this.#page;
    // `date` follows the user, so that another view opens there, unless that would turn the page.
    const keepsPage = paging.profileOf(day, options).current.from === dateProfile.current.from;
    if (keepsPage || !within(day, dateProfile)) this.#choose(day);
  }

  renderChoices(_: ViewModel, announceTitle: () => void): TemplateResult | undefined {
    const catalog = this.#catalog;
    const names = catalog.offered;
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
            ${renderText(catalog.definitionOf(name).label ?? name)}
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

  get #catalog(): ViewCatalog {
    const options = this.#options;
    if (this.#known?.options === options) return this.#known;
    const catalog = (this.#known = new ViewCatalog(options));
    const days = options.numberOfDays;
    if (!this.#replaced || this.#replaced.days !== days)
      this.#replaced = { days, name: this.view === 'day' ? 'day' : 'week' };
    if (days) catalog.replace(this.#replaced.name, runOfDays(days, options.locale.tag));
    // The markup may name a view that a later script defines.
    queueMicrotask(() => whenParsed(this.#warnOfUnknownNames));
    return catalog;
  }

  readonly #warnOfUnknownNames = (): void =>
    this.#catalog.warnOfUnknownNames(this.#services.settings.warnFor);

  get #page(): Page {
    const definition = this.#catalog.definitionOf(this.view);
    const { version, warnFor } = this.#services.settings;
    const { date } = this;
    const last = this.#lastPage;
    if (last?.definition === definition && last.date === date && last.version === version)
      return last;
    const spec = specOf(definition, this.#options, warnFor('customViews'));
    const dateProfile = spec.paging.profileOf(date, spec.options);
    return (this.#lastPage = { ...spec, date, dateProfile, version });
  }

  /** Today, or yesterday while the present time is drawn in yesterday's hours past midnight. */
  get #currentDay(): Day {
    const options = this.#options;
    const overrun = overrunOf(this.#catalog.definitionOf(this.view), options);
    const nightEnd = Math.min(overrun, options.startTime);
    return nightEnd && timeOfDay(wallOfNow(options)) < nightEnd ? options.today - 1 : options.today;
  }

  /** The day under which a time is drawn. Where the hours run past midnight, it may be the day before. */
  #dayOf(wall: Wall, allDay: boolean): Day {
    const { overrun, options, dateProfile } = this.#page;
    const [day, time] = [dayOfWall(wall), timeOfDay(wall)];
    if (allDay || time >= overrun) return day;
    return time < options.startTime || day === dateProfile.to + 1 ? day - 1 : day;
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
