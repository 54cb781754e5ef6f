import type { LitElement, ReactiveController } from 'lit';
import type { Services } from '../element/services.js';
import { kindOf } from '../inputs/kind-of.js';
import type { Settings } from '../inputs/settings.js';
import type { DateRange } from '../selection/matchers.js';
import {
  fitToTiming,
  fitToUnit,
  isComplete,
  readDate,
  toSelected,
  toValue,
  type Selection,
} from '../selection/selection.js';
import { retimed } from '../time/date-time.js';
import { endOf } from '../time/periods.js';
import type { ControlView } from './control-view.js';
import { emit, emitPlain, type DayDetail, type SelectDetail } from './events.js';
import { nativeMessage, type FormAssociation } from './form-association.js';
import { formDataOf } from './form-data.js';
import type { FormOptions } from './form-properties.js';
import { findInputs } from './own-inputs/find-inputs.js';
import { InputRules } from './own-inputs/input-rules.js';
import { SelectionStore } from './selection-store.js';
import { indexOfError, isPending, type ValidationError } from './validation-error.js';
import {
  dateFormat,
  endsOf,
  selectionOf,
  writeEnds,
  type DateValue,
  type Ends,
} from './value-format.js';

export const selectDetail = (selection: Selection, day?: DayDetail): SelectDetail => ({
  ...day,
  value: toValue(selection),
  selected: toSelected(selection),
  complete: isComplete(selection),
});

/** The instants of a `Date`, or of the two in a range. */
function instantsOf(selected: unknown): string {
  const { from = selected, to } = (selected ?? {}) as DateRange<unknown>;
  return [from, to].map((date) => (kindOf(date) === 'Date' ? Number(date) : date && '?')).join();
}

/** The path of every change of value: into the store, out to the form, and on to the listeners. */
export class FormValue implements ReactiveController {
  readonly inputRules: InputRules;
  readonly #host: LitElement;
  readonly #settings: Settings<FormOptions>;
  readonly #redraw: () => void;
  readonly #association: FormAssociation;
  readonly #view: () => ControlView;
  readonly #store: SelectionStore;
  /** The dates of a range whose value is empty because its start is missing or a text is unreadable. */
  #looseEnds: Ends | undefined;
  /** Until the element is connected or asked, its attributes arrive one by one and are not validated. */
  #isLive = false;

  constructor(
    { host, settings, redraw }: Services<FormOptions>,
    association: FormAssociation,
    view: () => ControlView,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#redraw = redraw;
    this.#association = association;
    this.#view = view;
    this.#store = new SelectionStore(settings);
    this.inputRules = new InputRules(host, settings);
    settings.subscribe(() => this.publish());
    host.addController(this);
  }

  get selection(): Selection {
    return this.#store.selection;
  }

  get text(): string {
    return toValue(this.selection);
  }

  /** The date of each input. */
  get ends(): Ends {
    const { selection } = this;
    const loose = selection.shape === 'range' ? this.#looseEnds : undefined;
    return (
      loose?.map((end) => end && retimed(end, this.#settings.options.timing)) ?? endsOf(selection)
    );
  }

  get error(): ValidationError | undefined {
    return this.#view().error ?? this.inputRules.validate(this.selection, this.ends);
  }

  /** The input that an error is about, whether it is the element's or one that the app has set. */
  indexOf(error: ValidationError | undefined): number {
    return indexOfError(error, this.selection, this.#settings.options);
  }

  /** The errors of one of the page's inputs: the element's if it is about that input, and its own. */
  errorsOfInput(index: number, error = this.error): ValidationError[] {
    const { customMessage: message } = this.#association;
    const custom: ValidationError | undefined = message
      ? { flag: 'customError', message }
      : undefined;
    const ofHost =
      this.indexOf(error) === index ? [custom, isPending(error) ? undefined : error] : [];
    return [...ofHost, ...this.inputRules.errorsOf(index, this.ends[index])].filter(
      (each) => !!each,
    );
  }

  hostUpdate(): void {
    this.#store.settle();
  }

  /** Keeps the form data and the validity up to date from now on. */
  goLive(): void {
    if (this.#isLive) return;
    this.#isLive = true;
    this.publish();
  }

  publish(): void {
    if (this.#isLive) {
      const { selection, ends } = this;
      const { options } = this.#settings;
      const data = formDataOf(selection, options, this.inputRules.submission(ends));
      const isEndAlone = !ends[0] && !!ends[1];
      const state = isEndAlone ? writeEnds(ends, dateFormat, options).join('/') : this.text;
      this.#association.publishValue(selection, this.#isHeld ? null : data, state);
      this.publishValidity();
    }
    this.#redraw();
  }

  publishValidity(): void {
    const association = this.#association;
    const error = this.#isHeld ? undefined : this.error;
    // Finding a day's button among many months is slow, and a valid value needs none.
    const needsAnchor = (error ?? association.customMessage) && this.#host.hasUpdated;
    this.inputRules.inputs.forEach((input, index) => {
      const [first] = this.errorsOfInput(index, error);
      input.showError(first ? first.message || nativeMessage() : '');
    });
    const anchor = needsAnchor ? this.#view().focusTarget : undefined;
    // The page may have just moved its input out of the element, and `setValidity()` would throw.
    const isInside =
      !!anchor && (this.#host.contains(anchor) || this.#host.renderRoot.contains(anchor));
    association.publishValidity(error, isInside ? anchor : undefined);
  }

  /** Until hydration, the page's inputs submit and validate themselves. */
  get #isHeld(): boolean {
    return this.#host.hasAttribute('defer-hydration') && findInputs(this.#host).length > 0;
  }

  /** Takes `value` or `selected` from the app. Writing back what was read changes nothing. */
  assign(property: string, input: unknown): void {
    const before = this.text;
    if (this.#isWrittenBack(input)) return;
    this.#store.assign(property, input);
    if (this.text !== before || input === null || this.#store.awaitsUnit) this.#replace(true);
  }

  /**
   * Neither form of a time says everything. A `Date` would give midnight to a day that has no time,
   * and text with no offset would turn the second of a repeated time into the first.
   */
  #isWrittenBack(input: unknown): boolean {
    const { selection } = this;
    if (!selection.times?.length || !this.#store.isSettled) return false;
    return input === this.text || instantsOf(input) === instantsOf(toSelected(selection));
  }

  /** Takes the end of a range that has no start. No `value` can express that. */
  assignEnd(end: DateValue): void {
    this.#store.assign('value', null);
    this.#replace(true, [undefined, end]);
  }

  /** Takes the state that the browser kept for Back. */
  restore(state: string): void {
    const end =
      state.startsWith('/') && readDate(state.slice(1), this.#settings.options, () => undefined);
    if (end) this.assignEnd(end);
    else this.assign('value', state || null);
  }

  /** Goes back to the `value` attribute. */
  reset(): void {
    this.#store.assign('value', this.#host.getAttribute('value'));
    this.#replace(false);
  }

  /** Takes what the user is in the middle of entering. The caller fires the events. */
  draft(selection: Selection, ends?: Ends): void {
    this.#setLooseEnds(selection.days.length ? undefined : ends);
    this.#association.isDirty = true;
    this.#store.choose(selection);
    this.#settings.askAgain();
  }

  /** Takes a choice in the calendar. Returns false if a listener cancelled it. */
  commit(chosen: Selection, describeDay?: () => DayDetail): boolean {
    const host = this.#host;
    const { inputRules } = this;
    const ends =
      inputRules.lockedIndex === undefined
        ? undefined
        : inputRules.constrain(endsOf(chosen), this.ends);
    const { options } = this.#settings;
    const selection = fitToTiming(
      ends ? fitToUnit(selectionOf(ends), options) : chosen,
      options.timing,
    );
    if (toValue(selection) === this.text) {
      // Only an end without a start has changed, which the value does not show.
      if (ends && !ends[0]) {
        this.#view().onReplace(false);
        this.draft(selection, ends);
      }
      return true;
    }
    if (!emit(host, 'beforeselect', selectDetail(selection, describeDay?.()))) return false;

    this.#association.isTouched = isComplete(selection);
    this.#view().onReplace(false);
    this.draft(selection, ends);
    emit(host, 'select', selectDetail(selection, describeDay?.()));
    emitPlain(host, 'input');
    if (isComplete(selection)) emitPlain(host, 'change');
    // The listeners may have changed what the app's Matchers say.
    this.#settings.askAgain();
    return true;
  }

  /** Empties the value as the user's action. Returns false if a listener cancelled that. */
  clear(): boolean {
    if (!this.commit({ shape: this.selection.shape, days: [] })) return false;
    // The value may have been empty all along, with an end or unreadable text left over.
    if (!this.text && this.inputRules.lockedIndex === undefined) {
      this.#view().onReplace(false);
      this.#looseEnds = undefined;
      this.publish();
    }
    return true;
  }

  #setLooseEnds(ends: Ends | undefined): void {
    const [start, end] = ends ?? [];
    this.#looseEnds =
      ends?.length === 2
        ? [start, end && { ...end, day: endOf(end.day, this.#settings.options) }]
        : undefined;
  }

  #replace(isDirty: boolean, ends?: Ends): void {
    this.#setLooseEnds(ends);
    this.#association.isDirty = isDirty;
    this.#association.isTouched = false;
    this.#view().onReplace(true);
    this.#settings.askAgain();
  }
}
