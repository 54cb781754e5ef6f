import type { LitElement } from 'lit';
import type { Readers } from '../inputs/readers.js';
import { isOpen, toSelected, toValue, type Selection } from '../selection/selection.js';
import { emit, emitPlain, type DayDetail, type SelectDetail } from './events.js';
import { FormAssociation, type Fault } from './form-association.js';
import { Model } from './model.js';
import type { Options } from './options.js';
import { Settings } from './settings.js';
import { Surroundings } from './surroundings.js';

/** What the core asks of its element. */
export interface CoreHooks {
  /** Renders again, without the public `requestUpdate()`, which also asks the app's functions anew. */
  redraw(): void;
  findFault(): Fault | undefined;
  focusTarget(): HTMLElement | null | undefined;
  /** The value was replaced, by the app or by a choice in the calendar. */
  replaced(byApp: boolean): void;
}

export const selectDetail = (selection: Selection, day?: DayDetail): SelectDetail => ({
  ...day,
  value: toValue(selection),
  selected: toSelected(selection),
  complete: !isOpen(selection),
});

/** The path of every change of value: into the model, out to the form, and on to the listeners. */
export class Core {
  readonly host: LitElement;
  readonly hooks: CoreHooks;
  readonly model: Model;
  readonly association: FormAssociation;
  readonly surroundings: Surroundings;
  /** Until the form can ask, attributes arrive one by one and nothing needs to be judged. */
  #isLive = false;

  constructor(host: LitElement, readers: Readers<Options>, hooks: CoreHooks) {
    this.host = host;
    this.hooks = hooks;
    this.model = new Model(new Settings(readers, `<${host.localName}>`), this.publish);
    this.association = new FormAssociation(host, this.publish);
    this.surroundings = new Surroundings(host, this.model);
    host.addController(this.surroundings);
  }

  get valueText(): string {
    return toValue(this.model.selection);
  }

  /** The element's internals, with the form data and validity up to date from now on. */
  goLive(): ElementInternals {
    if (!this.#isLive) {
      this.#isLive = true;
      this.publish();
    }
    return this.association.internals;
  }

  readonly publish = (): void => {
    if (this.#isLive) {
      this.association.publishValue(this.model);
      this.publishValidity();
    }
    this.hooks.redraw();
  };

  publishValidity(): void {
    const { association, hooks } = this;
    const fault = hooks.findFault();
    // Finding a day's button among many months is slow, and a valid value needs none.
    const isValid = !fault && !association.customMessage;
    association.publishValidity(fault, isValid ? undefined : hooks.focusTarget());
  }

  /** Takes `value` or `selected` from the app. Writing back what was read changes nothing. */
  assignValue(name: string, input: unknown): void {
    const before = this.valueText;
    this.model.setSource(name, input);
    if (this.valueText !== before || input === null) this.#replace(true);
  }

  /** Goes back to the `value` attribute. */
  resetValue(): void {
    this.model.setSource('value', this.host.getAttribute('value'));
    this.#replace(false);
  }

  /** Takes a choice in the calendar. Returns false if a listener cancelled it. */
  commit(selection: Selection, describeDay?: () => DayDetail): boolean {
    const { host, model, association } = this;
    if (toValue(selection) === this.valueText) return true;
    if (!emit(host, 'beforeselect', selectDetail(selection, describeDay?.()))) return false;

    association.isDirty = true;
    association.isTouched = !isOpen(selection);
    this.hooks.replaced(false);
    model.choose(selection);
    emit(host, 'select', selectDetail(selection, describeDay?.()));
    emitPlain(host, 'input');
    if (!isOpen(selection)) emitPlain(host, 'change');
    // The listeners may have changed what the app's Matchers say.
    model.askAgain();
    return true;
  }

  #replace(isDirty: boolean): void {
    this.association.isDirty = isDirty;
    this.association.isTouched = false;
    this.hooks.replaced(true);
    this.model.askAgain();
  }
}
