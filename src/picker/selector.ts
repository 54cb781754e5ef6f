import { emit, type DayDetail } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import { phrase } from '../locale/sentences.js';
import { explain } from '../selection/explain.js';
import type { SelectionMode } from '../selection/modes/mode.js';
import { modes } from '../selection/modes/modes.js';
import type { ReadPreset } from '../selection/presets.js';
import { fitToUnit, isOpenRange, toValue, type Selection } from '../selection/selection.js';
import { checkKnownRules, checkRange, isAvailable, type Problem } from '../selection/validation.js';
import type { Day } from '../time/day.js';
import { periodsBetween, startOf } from '../time/periods.js';
import { dayDetail, isUnavailable, type DayStates } from './day-states.js';
import type { CalendarOwner } from './embedded-calendar.js';
import type { Feedback } from './feedback.js';
import type { PendingRange } from './pending-range.js';
import type { PickerOptions } from './picker-properties.js';

/** Turns the user's choice of a day, a dragged range or a preset into events and a new value. */
export class Selector {
  /** The control in which the calendar is embedded, if it is. */
  owner: CalendarOwner | undefined;
  readonly #services: FormServices<PickerOptions>;
  readonly #states: DayStates;
  readonly #pendingRange: PendingRange;
  readonly #feedback: Feedback;

  constructor(
    services: FormServices<PickerOptions>,
    states: DayStates,
    pendingRange: PendingRange,
    feedback: Feedback,
  ) {
    this.#services = services;
    this.#states = states;
    this.#pendingRange = pendingRange;
    this.#feedback = feedback;
  }

  get #options(): PickerOptions {
    return this.#services.settings.options;
  }

  get #mode(): SelectionMode {
    return modes[this.#options.mode];
  }

  /** Acts on a click on a day. */
  activate(day: Day, originalEvent?: Event, isOutside = false): void {
    const { host, value, association } = this.#services;
    if (association.isDisabled) return;
    this.#feedback.clear();
    const modifiersNow = (): string[] => [
      ...this.#states.snapshot()(day),
      ...(isOutside ? ['outside'] : []),
    ];
    const describeDay = (): DayDetail => dayDetail(day, modifiersNow());
    const isEnabled = !isUnavailable(modifiersNow());
    const start = startOf(day, this.#options);
    if (!isEnabled && !(this.#mode.removesUnavailable && value.selection.days.includes(start))) {
      this.#feedback.refuseDay(day, modifiersNow());
      return;
    }

    const before = value.selection;
    if (isEnabled) emit(host, 'dayclick', { ...describeDay(), originalEvent });
    const { choose } = this.#mode;
    if (choose) this.#applyMode(choose, day, describeDay, originalEvent);
    else {
      // In custom mode, the app's `dayclick` listener has set the value.
      this.#services.settings.askAgain();
      if (value.text !== toValue(before)) this.#feedback.confirm(start, before);
    }
  }

  /** Chooses the range that was dragged from `anchor` to `day`. One that breaks a rule changes nothing. */
  chooseRange(anchor: Day, day: Day, event: Event): void {
    const options = this.#options;
    const { from, to } = periodsBetween(anchor, day, options);
    const problem = checkRange(from, to, options);
    const modifiersNow = (): string[] => this.#states.snapshot()(day);
    if (problem) this.#feedback.refuse(problem, { day }, this.#states.snapshot());
    else if (isUnavailable(modifiersNow()) && isAvailable(options.periods.of(day), options))
      this.#feedback.refuseDay(day, modifiersNow());
    else
      this.#chooseWhole({ shape: 'range', days: [from, to] }, event, () =>
        dayDetail(day, modifiersNow()),
      );
  }

  /** Returns whether the preset's value was taken. */
  choosePreset(preset: ReadPreset, event: Event): boolean {
    const options = this.#options;
    const { label, selection } = preset;
    if (options.readOnly) return false;
    this.#feedback.clear();
    const subject = { day: selection?.days[0], preset: options.presets.indexOf(preset) };
    const problem: Problem | undefined = selection
      ? checkKnownRules(selection, options)
      : { error: 'unavailable' };
    if (problem) {
      const message = selection
        ? explain(options, problem)
        : phrase(options, 'unavailable', { date: label });
      this.#feedback.refuseWith(problem.error, message, subject);
    }
    return !problem && !!selection && this.#chooseWhole(selection, event, undefined, label);
  }

  /** Goes back to the value before an open range. Returns whether there was one to abandon. */
  abandonRange(): boolean {
    const { value } = this.#services;
    const { selection } = value;
    const { before } = this.#pendingRange;
    const isAbandoned =
      isOpenRange(selection) &&
      toValue(selection) !== toValue(before) &&
      !!this.#mode.choose &&
      !this.#options.readOnly;
    if (
      isAbandoned &&
      value.commit(before.shape === 'range' ? before : { shape: 'range', days: [] })
    )
      this.#feedback.confirmCancelled();
    return isAbandoned;
  }

  #applyMode(
    choose: NonNullable<SelectionMode['choose']>,
    day: Day,
    describeDay: () => DayDetail,
    event: Event | undefined,
  ): void {
    const { value } = this.#services;
    const options = this.#options;
    if (options.readOnly) return;

    const before = value.selection;
    const start = startOf(day, options);
    const anchor = this.#pendingRange.anchorFor(start);
    const required = options.required || !!this.owner;
    const rules = {
      ...options,
      required,
      extendRange: options.extendRange && !this.#pendingRange.held,
    };
    const { days, problem } = choose(anchor === undefined ? before.days : [anchor], start, rules);
    this.#pendingRange.remember();
    if (problem && !days) {
      this.#feedback.refuse(problem, { day }, this.#states.snapshot());
      return;
    }
    if (days && !value.commit(fitToUnit({ ...before, days }, options), describeDay)) return;
    // With `extend-range`, the first click already makes a range of one day.
    const [from, to] = value.selection.days;
    const isComplete =
      !isOpenRange(value.selection) &&
      !(rules.extendRange && to !== undefined && from === startOf(to, options));
    if (!(isComplete && this.owner?.onComplete(event)))
      this.#feedback.confirm(day, before, problem);
  }

  /** Takes a whole selection at once. A list, or nothing at all, is spoken by its `label`. */
  #chooseWhole(
    selection: Selection,
    event: Event,
    describeDay?: () => DayDetail,
    label = '',
  ): boolean {
    const { value } = this.#services;
    const before = value.selection;
    if (!value.commit(selection, describeDay)) return false;
    if (this.owner?.onComplete(event)) return true;
    const { shape, days } = value.selection;
    const [day] = days;
    if (day === undefined || shape === 'multiple') this.#feedback.confirmNamed(label, before);
    else this.#feedback.confirm(day, before);
    return true;
  }
}
