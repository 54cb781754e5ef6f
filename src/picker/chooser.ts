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
import { fitToUnit, isOpenRange, toValue, type Selection } from '../selection/selection.js';
import { isAvailable } from '../selection/validation.js';
import type { Day } from '../time/day.js';
import { startOf, unitOf } from '../time/periods.js';
import { dayDetail, isUnavailable, type DayStates } from './day-states.js';
import type { CalendarOwner } from './embedded-calendar.js';
import type { PickerOptions } from './picker-properties.js';
import type { RangeGesture } from './range-gesture.js';

/** Each day of a range is renamed when the range comes or goes. */
export const nightsOf = ({ shape, days: [from = 0, to = from] }: Selection): number =>
  shape === 'range' ? to - from : 0;

/** A disabled day does not choose its week, though the week may be available. */
export function refusalOf(day: Day, options: PickerOptions): string {
  const isDayAlone = options.unit === 'week' && isAvailable(options.periods.of(day), options);
  return phraseAbout(isDayAlone ? { ...options, periods: undefined } : options, 'unavailable', day);
}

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
    const { options } = this.#settings;
    const start = startOf(day, options);
    if (!isEnabled && !(this.#mode.removesUnavailable && value.selection.days.includes(start))) {
      this.#announcer.announce(refusalOf(day, options));
      return;
    }

    const before = value.selection;
    if (isEnabled) emit(this.#host, 'dayclick', { ...describeDay(), originalEvent });
    const text = this.#choose(start, before, describeDay, originalEvent);
    if (text !== undefined) this.announce(text, nightsOf(before) + nightsOf(value.selection));
  }

  /** Goes back to the value before an open range. Returns whether there was one to abandon. */
  abandonRange(): boolean {
    const { selection } = this.#value;
    const { options } = this.#settings;
    const { before } = this.#gesture;
    const isAbandoned =
      isOpenRange(selection) &&
      toValue(selection) !== toValue(before) &&
      !!this.#mode.choose &&
      !options.readOnly;
    if (
      isAbandoned &&
      this.#value.commit(before.shape === 'range' ? before : { shape: 'range', days: [] })
    ) {
      this.announce(phrase(options, 'rangeCancelled'), nightsOf(before));
    }
    return isAbandoned;
  }

  get #mode(): SelectionMode {
    return modes[this.#settings.options.mode];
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
      return value.text === toValue(before) ? undefined : this.describe(day);
    }
    if (options.readOnly) return;

    const { selection } = value;
    const anchor = this.#gesture.anchorFor(day);
    const isStartHeld = this.#gesture.heldStart !== undefined;
    const required = options.required || !!this.owner;
    const rules = { ...options, required, extendRange: options.extendRange && !isStartHeld };
    const { days, problem } = choose(anchor === undefined ? selection.days : [anchor], day, rules);
    this.#gesture.remember();
    if (days && !value.commit(fitToUnit({ ...selection, days }, options), describeDay)) return;
    // With `extend-range`, the first click already makes a range of one day.
    const [from, to] = value.selection.days;
    const isComplete =
      !isOpenRange(value.selection) &&
      !(rules.extendRange && to !== undefined && from === startOf(to, options));
    if (isComplete && this.owner?.onComplete(event)) return;
    const reason = problem ? explain(options, problem) : '';
    return `${reason} ${days || !problem ? this.describe(day) : ''}`.trim();
  }

  announce(text: string, renamedDays: number): void {
    const { options } = this.#settings;
    // One week gives way to another, and each of their days changes its name and its state.
    const changes = unitOf(options) === 'week' ? renamedDays + 28 : renamedDays;
    this.#announcer.announce(text, Math.min(changes, 31 * options.numberOfMonths));
  }

  /** What the selection has become, which the app's listeners may have had a say in. */
  describe(day: Day): string {
    const { shape, days } = this.#value.selection;
    return phraseAbout(this.#settings.options, ...modes[shape].report(days, day));
  }
}
