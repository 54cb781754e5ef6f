import type { LitElement, ReactiveController } from 'lit';
import type { Services } from '../element/services.js';
import type { Settings } from '../inputs/settings.js';
import { isOpenRange, toSelected, toValue, type Selection } from '../selection/selection.js';
import type { ControlView } from './control-view.js';
import { emit, emitPlain, type DayDetail, type SelectDetail } from './events.js';
import { faultOf, type Fault, type FormAssociation } from './form-association.js';
import type { FormOptions } from './form-properties.js';
import { SelectionStore } from './selection-store.js';

export const selectDetail = (selection: Selection, day?: DayDetail): SelectDetail => ({
  ...day,
  value: toValue(selection),
  selected: toSelected(selection),
  complete: !isOpenRange(selection),
});

/** The path of every change of value: into the store, out to the form, and on to the listeners. */
export class FormValue implements ReactiveController {
  readonly #host: LitElement;
  readonly #settings: Settings<FormOptions>;
  readonly #redraw: () => void;
  readonly #association: FormAssociation;
  readonly #view: () => ControlView;
  readonly #store: SelectionStore;
  /** Until the form can ask, attributes arrive one by one and nothing needs to be judged. */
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
    settings.subscribe(() => this.publish());
    host.addController(this);
  }

  get selection(): Selection {
    return this.#store.selection;
  }

  get text(): string {
    return toValue(this.selection);
  }

  get fault(): Fault | undefined {
    return this.#view().fault ?? faultOf(this.selection, this.#settings.options);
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
      this.#association.publishValue(this.selection, this.#settings.options);
      this.publishValidity();
    }
    this.#redraw();
  }

  publishValidity(): void {
    const { fault } = this;
    // Finding a day's button among many months is slow, and a valid value needs none.
    const needsAnchor = (fault ?? this.#association.customMessage) && this.#host.hasUpdated;
    this.#association.publishValidity(fault, needsAnchor ? this.#view().focusTarget : undefined);
  }

  /** Takes `value` or `selected` from the app. Writing back what was read changes nothing. */
  assign(property: string, input: unknown): void {
    const before = this.text;
    this.#store.assign(property, input);
    if (this.text !== before || input === null || this.#store.awaitsUnit) this.#replace(true);
  }

  /** Goes back to the `value` attribute. */
  reset(): void {
    this.#store.assign('value', this.#host.getAttribute('value'));
    this.#replace(false);
  }

  /** Takes what the user is in the middle of entering. The caller fires the events. */
  draft(selection: Selection): void {
    this.#association.isDirty = true;
    this.#store.choose(selection);
    this.#settings.askAgain();
  }

  /** Takes a choice in the calendar. Returns false if a listener cancelled it. */
  commit(selection: Selection, describeDay?: () => DayDetail): boolean {
    const host = this.#host;
    if (toValue(selection) === this.text) return true;
    if (!emit(host, 'beforeselect', selectDetail(selection, describeDay?.()))) return false;

    this.#association.isTouched = !isOpenRange(selection);
    this.#view().onReplace(false);
    this.draft(selection);
    emit(host, 'select', selectDetail(selection, describeDay?.()));
    emitPlain(host, 'input');
    if (!isOpenRange(selection)) emitPlain(host, 'change');
    // The listeners may have changed what the app's Matchers say.
    this.#settings.askAgain();
    return true;
  }

  #replace(isDirty: boolean): void {
    this.#association.isDirty = isDirty;
    this.#association.isTouched = false;
    this.#view().onReplace(true);
    this.#settings.askAgain();
  }
}
