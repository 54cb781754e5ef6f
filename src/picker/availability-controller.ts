import type { ReactiveController } from 'lit';
import { emit } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import { phrase } from '../locale/sentences.js';
import { indexAnswer } from '../selection/availability/availability.js';
import { fetchLoader } from '../selection/availability/fetch-loader.js';
import { monthsIn, type Month } from '../selection/availability/months.js';
import {
  AvailabilitySource,
  type AvailabilityLoader,
  type AvailabilityRequest,
  type SourceListener,
} from '../selection/availability/source.js';
import { isOpenRange } from '../selection/selection.js';
import { checkKnownRules, spansToLoad, type Problem } from '../selection/validation.js';
import type { Span } from '../time/day.js';
import type { Feedback } from './feedback.js';
import type { PickerOptions } from './picker-properties.js';

/** The days that a calendar draws, and those that it would draw after one step of paging either way. */
export interface DaysInView {
  drawn: Span;
  nearby: Span;
}

/** Asks the source of `availability` about the days in view and in the value, and hands on its answers. */
export class AvailabilityController implements ReactiveController, SourceListener {
  /** Whether the user chose the value in the calendar. */
  isUsersChoice = false;
  #source: AvailabilitySource | undefined;
  /** The function or the URL. */
  #origin: AvailabilityLoader | string = '';
  /** The months that the user would wait for: those drawn, and those of the value. */
  #awaited: Month[] = [];
  #lastView = '';
  #isFailureShown = false;
  readonly #services: FormServices<PickerOptions>;
  readonly #feedback: Feedback;
  readonly #daysInView: () => DaysInView | undefined;

  constructor(
    services: FormServices<PickerOptions>,
    feedback: Feedback,
    daysInView: () => DaysInView | undefined,
  ) {
    this.#services = services;
    this.#feedback = feedback;
    this.#daysInView = daysInView;
    services.settings.watch(['availability', 'availabilitySrc'], () => this.#changeSource());
    services.host.addController(this);
  }

  /** Whether the calendar should say that the source has failed. */
  get hasFailed(): boolean {
    return this.#isFailureShown;
  }

  hostConnected(): void {
    if (this.#source) this.#services.redraw();
  }

  hostDisconnected(): void {
    this.#source?.abort();
  }

  /** Only after a render is it known whether a field shows its calendar. */
  hostUpdated(): void {
    const source = this.#source;
    const { host, settings, value } = this.#services;
    if (!source || !host.isConnected) return;
    const { options } = settings;
    const monthsOf = (span: Span | undefined): Month[] =>
      span
        ? monthsIn({ from: Math.max(span.from, options.min), to: Math.min(span.to, options.max) })
        : [];
    const days = this.#daysInView();
    const ofValue = (spansToLoad(value.selection, options) ?? []).flatMap(monthsOf);
    const drawn = monthsOf(days?.drawn);
    this.#awaited = [...drawn, ...ofValue];
    // Paging tries a failed source again, without making the value wait for it.
    if (drawn.length && drawn.join() !== this.#lastView) source.retry(true);
    this.#lastView = drawn.join();
    source.cover([...monthsOf(days?.nearby), ...ofValue]);
    this.#showStatus();
  }

  /** Asks about every month again. A list is read again. */
  reload(): void {
    this.#source?.reload();
    this.#services.settings.reread('availability');
    this.#showStatus();
  }

  /** Asks about the months that failed. */
  retry(): void {
    this.#source?.retry(false);
    this.#publish();
  }

  onAnswer(answer: readonly unknown[]): void {
    const { settings, value, association } = this.#services;
    const property = typeof this.#origin === 'string' ? 'availabilitySrc' : 'availability';
    indexAnswer(answer, settings.options, settings.warnFor(property));

    const [start] = value.selection.days;
    const isOpen = isOpenRange(value.selection);
    const wasStartLoading = start !== undefined && settings.options.dayRules.isLoading(start);
    const before = this.#problem;
    this.#publish();
    const problem = this.#problem;
    const isNew = problem ? problem.error !== before?.error : isOpen && wasStartLoading;
    const isByUser = association.isTouched || (isOpen && this.isUsersChoice);
    if (isNew && isByUser) this.#feedback.reportAnswer(problem);
  }

  onFailure(error: unknown, { from, to }: AvailabilityRequest): void {
    this.#publish();
    emit(this.#services.host, 'loaderror', { error, from, to });
  }

  /** What is wrong with the days that are chosen. A missing day or time is no fault of theirs. */
  get #problem(): Problem | undefined {
    const { settings, value } = this.#services;
    const problem = checkKnownRules(value.selection, settings.options);
    const isMissing = ['required', 'endMissing', 'timeMissing'].includes(problem?.error ?? '');
    return isMissing ? undefined : problem;
  }

  #changeSource(): void {
    const { settings } = this.#services;
    const given = settings.input('availability');
    const origin =
      typeof given === 'function'
        ? (given as AvailabilityLoader)
        : settings.option('availabilitySrc');
    if (origin === this.#origin) return;
    this.#origin = origin;
    if (origin) {
      const load = typeof origin === 'string' ? fetchLoader(origin) : origin;
      this.#source?.reload(load);
      this.#source ??= new AvailabilitySource(load, this);
    } else {
      this.#source?.abort();
      this.#source = undefined;
    }
    this.#publish();
  }

  #publish(): void {
    this.#showStatus();
    this.#services.settings.write('answers', this.#source?.answers);
  }

  #showStatus(): void {
    const { settings, association, announcer, redraw } = this.#services;
    const hasFailed = !!this.#source?.hasFailed(this.#awaited);
    association.setState('loading', !!this.#source?.isLoading(this.#awaited));
    if (hasFailed === this.#isFailureShown) return;
    this.#isFailureShown = hasFailed;
    if (hasFailed && this.#lastView)
      announcer.announce(phrase(settings.options, 'availabilityFailed'), 31);
    redraw();
  }
}
