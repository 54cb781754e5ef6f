import { emit, type DayDetail } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import { phrase } from '../locale/sentences.js';
import { selectionOfPreset } from '../selection/choose-times.js';
import { explain } from '../selection/explain.js';
import type { SelectionMode } from '../selection/modes/mode.js';
import { modes } from '../selection/modes/modes.js';
import type { ReadPreset } from '../selection/presets.js';
import { fitToUnit, isComplete, isOpenRange, toValue } from '../selection/selection.js';
import {
  checkPresetRules,
  checkRange,
  isAvailable,
  type Problem,
} from '../selection/validation.js';
import type { Day } from '../time/day.js';
import { periodsBetween, startOf } from '../time/periods.js';
import { dayDetail, isUnavailable, type DayStates } from './day-states.js';
import type { CalendarOwner } from './embedded-calendar.js';
import type { Feedback } from './feedback.js';
import type { PendingRange } from './pending-range.js';
import type { PickerOptions } from './picker-properties.js';
import type { TimeChooser, TimedChoice } from './time-chooser.js';

/** Turns the user's choice of a day, a dragged range or a preset into events and a new value. */
export class Selector {
  /** The control in which the calendar is embedded, if it is. */
  owner: CalendarOwner | undefined;
  readonly #services: FormServices<PickerOptions>;
  readonly #states: DayStates;
  readonly #pendingRange: PendingRange;
  readonly #feedback: Feedback;
  readonly #times: TimeChooser;

  constructor(
    services: FormServices<PickerOptions>,
    states: DayStates,
    pendingRange: PendingRange,
    feedback: Feedback,
    times: TimeChooser,
  ) {
    this.#times = times;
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
      this.#chooseWhole(this.#times.carryTo({ shape: 'range', days: [from, to] }), event, () =>
        dayDetail(day, modifiersNow()),
      );
  }

  /** Returns whether the preset's value was taken. */
  choosePreset(preset: ReadPreset, event: Event): boolean {
    const options = this.#options;
    const { label } = preset;
    const selection = selectionOfPreset(preset, options);
    if (options.readOnly) return false;
    this.#feedback.clear();
    const subject = { day: selection?.days[0], preset: options.presets.indexOf(preset) };
    const problem: Problem | undefined = selection
      ? checkPresetRules(selection, options)
      : { error: 'unavailable' };
    if (problem) {
      const message = selection
        ? explain(options, problem)
        : phrase(options, 'unavailable', { date: label });
      this.#feedback.refuseWith(problem.error, message, subject);
    }
    if (problem ?? !selection) return false;
    const choice = selection.times
      ? { selection, remark: '', clocks: [] }
      : this.#times.carryTo(selection);
    return this.#chooseWhole(choice, event, undefined, label);
  }

  /** Goes back to the value before an open range or, in a popup, before a day that has no time. Returns whether there was one to abandon. */
  abandonRange(): boolean {
    const { value } = this.#services;
    const { selection } = value;
    const { before } = this.#pendingRange;
    const isAbandoned =
      (this.owner ? !isComplete(selection) : isOpenRange(selection)) &&
      toValue(selection) !== toValue(before) &&
      !!this.#mode.choose &&
      !this.#options.readOnly;
    const { shape } = selection;
    if (
      isAbandoned &&
      value.commit(before.shape === shape ? before : { shape, days: [] }) &&
      shape === 'range'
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
    const choice = days && this.#times.carryTo(fitToUnit({ shape: before.shape, days }, options));
    if (choice && !this.#commit(choice, describeDay)) return;
    // With `extend-range`, the first click already makes a range of one day.
    const [from, to] = value.selection.days;
    // With times, the popup stays open, so that the user can change a time that was carried over.
    const isDone =
      !options.timing &&
      !isOpenRange(value.selection) &&
      !(rules.extendRange && to !== undefined && from === startOf(to, options));
    if (!(isDone && this.owner?.onComplete(event)))
      this.#feedback.confirm(day, before, problem, choice?.remark);
  }

  #commit(choice: TimedChoice, describeDay: (() => DayDetail) | undefined): boolean {
    const isTaken = this.#services.value.commit(choice.selection, describeDay);
    if (isTaken) this.#times.keepWaiting(choice);
    return isTaken;
  }

  /** Takes a whole selection at once. A list, or nothing at all, is spoken by its `label`. */
  #chooseWhole(
    choice: TimedChoice,
    event: Event,
    describeDay?: () => DayDetail,
    label = '',
  ): boolean {
    const { value } = this.#services;
    const before = value.selection;
    if (!this.#commit(choice, describeDay)) return false;
    const isDone = !this.#options.timing || (!!label && isComplete(value.selection));
    if (isDone && this.owner?.onComplete(event)) return true;
    const { shape, days } = value.selection;
    const [day] = days;
    if (day === undefined || shape === 'multiple') this.#feedback.confirmNamed(label, before);
    else this.#feedback.confirm(day, before, undefined, choice.remark);
    return true;
  }
}
