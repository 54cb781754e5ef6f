import type { Announcer } from '../element/announcer.js';
import { emit, type DayDetail } from '../form/events.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import { phrase, phraseAbout } from '../locale/sentences.js';
import { explain } from '../selection/explain.js';
import type { SelectionMode } from '../selection/modes/mode.js';
import { modes } from '../selection/modes/modes.js';
import type { ReadPreset } from '../selection/presets.js';
import { fitToUnit, isOpen, toValue, type Selection } from '../selection/selection.js';
import { checkRange, checkSelection, isAvailable } from '../selection/validation.js';
import type { Day } from '../time/day.js';
import { periodsBetween } from '../time/periods.js';
import { dayDetail, isUnavailable, type DayStates } from './day-states.js';
import type { CalendarOwner } from './embedded-calendar.js';
import type { PickerOptions } from './picker-properties.js';
import type { RangeGesture } from './range-gesture.js';

/** Each day of a range is renamed when the range comes or goes. */
const nightsOf = ({ shape, days: [from = 0, to = from] }: Selection): number =>
  shape === 'range' ? to - from : 0;

/** Turns the user's choice of a day into events, a new value and speech. */
export class Chooser {
  /** The control in which the calendar is embedded, if it is. */
  owner: CalendarOwner | undefined;
  readonly #host: EventTarget;
  readonly #settings: Settings<PickerOptions>;
  readonly #value: FormValue;
  readonly #association: FormAssociation;
  readonly #announcer: Announcer;
  readonly #states: DayStates;
  readonly #gesture: RangeGesture;

  constructor(
    { host, settings, value, association, announcer }: FormServices<PickerOptions>,
    states: DayStates,
    gesture: RangeGesture,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#association = association;
    this.#announcer = announcer;
    this.#states = states;
    this.#gesture = gesture;
  }

  activate(day: Day, originalEvent?: Event, isOutside = false): void {
    if (this.#association.isDisabled) return;
    const value = this.#value;
    const namesNow = (): string[] => [
      ...this.#states.snapshot()(day),
      ...(isOutside ? ['outside'] : []),
    ];
    const describeDay = (): DayDetail => dayDetail(day, namesNow());
    const isEnabled = !isUnavailable(namesNow());
    const start = this.#settings.options.periods.of(day).from;
    if (!isEnabled && !(this.#mode.removesUnavailable && value.selection.days.includes(start))) {
      this.#refuse(day);
      return;
    }

    const before = value.selection;
    if (isEnabled) emit(this.#host, 'dayclick', { ...describeDay(), originalEvent });
    const text = this.#choose(start, before, describeDay, originalEvent);
    if (text !== undefined) this.#announce(text, nightsOf(before) + nightsOf(value.selection));
  }

  /** Chooses the range that was dragged from `anchor` to `day`. One that breaks a rule changes nothing. */
  drop(anchor: Day, day: Day, event: Event): void {
    const { options } = this.#settings;
    const { from, to } = periodsBetween(options.periods, anchor, day);
    const problem = checkRange(from, to, options);
    const describeDay = (): DayDetail => dayDetail(day, this.#states.snapshot()(day));
    if (problem) this.#announcer.announce(explain(options, problem));
    // A disabled day does not choose its week, though the week may be available.
    else if (
      isUnavailable(this.#states.snapshot()(day)) &&
      isAvailable(options.periods.of(day), options)
    )
      this.#refuse(day);
    else this.#complete({ shape: 'range', days: [from, to] }, event, describeDay);
  }

  /** Returns whether the preset was taken. */
  choosePreset({ label, selection }: ReadPreset, event: Event): boolean {
    const { options } = this.#settings;
    if (options.readOnly) return false;
    const problem = selection && checkSelection(selection, options);
    if (selection && !problem) return this.#complete(selection, event, undefined, label);
    this.#announcer.announce(
      problem ? explain(options, problem) : phrase(options, 'unavailable', { date: label }),
    );
    return false;
  }

  sayCancelled(): void {
    this.#announce(
      phrase(this.#settings.options, 'rangeCancelled'),
      nightsOf(this.#value.selection),
    );
  }

  /** Goes back to the value before an open range. Returns whether there was one to abandon. */
  abandonRange(): boolean {
    const { selection } = this.#value;
    const { options } = this.#settings;
    const { before } = this.#gesture;
    const isAbandoned =
      isOpen(selection) &&
      toValue(selection) !== toValue(before) &&
      !!this.#mode.choose &&
      !options.readOnly;
    if (
      isAbandoned &&
      this.#value.commit(before.shape === 'range' ? before : { shape: 'range', days: [] })
    ) {
      this.sayCancelled();
    }
    return isAbandoned;
  }

  get #mode(): SelectionMode {
    return modes[this.#settings.options.mode];
  }

  #refuse(day: Day): void {
    const { options } = this.#settings;
    const isDayAlone = isAvailable(options.periods.of(day), options) && options.unit === 'week';
    const voice = isDayAlone ? { ...options, periods: undefined } : options;
    this.#announcer.announce(phraseAbout(voice, 'unavailable', day));
  }

  /** Takes a whole selection at once. A list, or nothing at all, is spoken by its `label`. */
  #complete(
    selection: Selection,
    event: Event,
    describeDay?: () => DayDetail,
    label = '',
  ): boolean {
    const before = this.#value.selection;
    if (!this.#value.commit(selection, describeDay)) return false;
    if (this.owner?.onComplete(event)) return true;
    const now = this.#value.selection;
    const [day] = now.days;
    const text =
      day === undefined || now.shape === 'multiple'
        ? phrase(this.#settings.options, 'daySelected', { date: label })
        : this.#describe(day);
    this.#announce(text, nightsOf(before) + nightsOf(now));
    return true;
  }

  /** Applies the mode's rule to the period that begins on `day`. Returns what there is to say. */
  #choose(
    day: Day,
    before: Selection,
    describeDay: () => DayDetail,
    event?: Event,
  ): string | undefined {
    const value = this.#value;
    const { options } = this.#settings;
    const { choose } = this.#mode;
    if (!choose) {
      this.#settings.askAgain();
      return value.text === toValue(before) ? undefined : this.#describe(day);
    }
    if (options.readOnly) return;

    const { selection } = value;
    const anchor = this.#gesture.anchorFor(day);
    const isStartHeld = this.#gesture.heldStart !== undefined;
    const required = options.required || !!this.owner;
    const rules = { ...options, required, extendRange: options.extendRange && !isStartHeld };
    const { days, problem } = choose(anchor === undefined ? selection.days : [anchor], day, rules);
    this.#gesture.remember();
    if (days && !value.commit(fitToUnit({ ...selection, days }, options.periods), describeDay))
      return;
    // With `extend-range`, the first click already makes a range of one day.
    const [from, to] = value.selection.days;
    const isComplete =
      !isOpen(value.selection) &&
      !(rules.extendRange && to !== undefined && from === options.periods.of(to).from);
    if (isComplete && this.owner?.onComplete(event)) return;
    const reason = problem ? explain(options, problem) : '';
    return `${reason} ${days || !problem ? this.#describe(day) : ''}`.trim();
  }

  #announce(text: string, renamedDays: number): void {
    const { numberOfMonths, unit } = this.#settings.options;
    // One week gives way to another, and each of their days changes its name and its state.
    const changes = unit === 'week' ? renamedDays + 28 : renamedDays;
    this.#announcer.announce(text, Math.min(changes, 31 * numberOfMonths));
  }

  /** What the selection has become, which the app's listeners may have had a say in. */
  #describe(day: Day): string {
    const { shape, days } = this.#value.selection;
    return phraseAbout(this.#settings.options, ...modes[shape].report(days, day));
  }
}
