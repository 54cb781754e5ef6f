import { html } from 'lit';
import { reflect } from '../element/accessors.js';
import { isWithin } from '../element/ancestry.js';
import { BaseElement } from '../element/base-element.js';
import { containInnerEvents, keepMenusOpen } from '../element/contain-events.js';
import { DECLARATIONS, SERVICES, type Services } from '../element/services.js';
import { isSimulated } from '../element/simulated.js';
import { TrapSupport } from '../element/trap-support.js';
import type { Declarations, Optional, PropertiesOf } from '../inputs/declarations.js';
import { kindOf } from '../inputs/kind-of.js';
import { readText } from '../inputs/readers.js';
import type { Matcher } from '../selection/matchers.js';
import { toSelected, type Selected, type SelectedInput } from '../selection/selection.js';
import type { AnyDayInput, DayInput } from '../time/day-input.js';
import { Autofocus } from './autofocus.js';
import type { ControlView } from './control-view.js';
import { FormAssociation } from './form-association.js';
import { formProperties, type FormOptions } from './form-properties.js';
import type { FormServices } from './form-services.js';
import { FormValue } from './form-value.js';
import { HydrationHold } from './hydration-hold.js';
import { NowClock } from './now-clock.js';
import { Adoption } from './own-inputs/adoption.js';
import { simulateInternals } from './simulated-internals.js';

export type { FormServices };

/** How jQuery and templates write a true boolean. Any other text is probably meant for `disabled-days`. */
const MEANS_TRUE = /^(|disabled|true|on|yes|1)$/i;

export const FORM_SERVICES = Symbol();
export const ADOPTION = Symbol();
export const VIEW = Symbol();

// A mapped type cannot say that a setter takes more than its getter's type.
export interface FormControl extends PropertiesOf<typeof formProperties> {
  /** @attr today */
  get today(): Optional<DayInput>;
  set today(day: Optional<AnyDayInput>);
  /** @attr min */
  get min(): Optional<DayInput>;
  set min(day: Optional<AnyDayInput>);
  /** @attr max */
  get max(): Optional<DayInput>;
  set max(day: Optional<AnyDayInput>);
}

/** A form control whose value is days. It behaves as `<input>` does, and leaves the drawing to a view. */
export abstract class FormControl extends BaseElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  /** @internal */
  static override [DECLARATIONS]: Declarations = formProperties;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'disabled', 'value', 'defer-hydration'];
  }

  readonly #services = this[SERVICES] as Services<FormOptions>;
  readonly #settings = this.#services.settings;
  readonly #association: FormAssociation = new FormAssociation(
    this,
    isSimulated() ? simulateInternals(this) : this.attachInternals(),
    () => this.#value.publish(),
  );
  readonly #internals = this.#association.internals;
  readonly #value = new FormValue(this.#services, this.#association, () => this[VIEW]);
  readonly #autofocus = new Autofocus(this);
  readonly #hydration = new HydrationHold(this);
  readonly #traps = new TrapSupport(this, this.#services.keys);

  /** @internal */
  readonly [FORM_SERVICES]: FormServices<FormOptions> = {
    ...this.#services,
    host: this,
    value: this.#value,
    association: this.#association,
  };
  readonly #adoption: Adoption = new Adoption(this[FORM_SERVICES]);
  /** @internal */
  protected readonly [ADOPTION] = this.#adoption;

  constructor() {
    super();
    this.addController(this.#autofocus);
    this.addController(new NowClock(this.#settings));
    keepMenusOpen(this);
  }

  /** @internal */
  protected abstract get [VIEW](): ControlView;

  /** The selection as text. A day is `2026-03-14`, several days are divided by spaces, and a range is `from/to`. With a `granularity`, a date has its time, as in `2026-03-14T09:30`. It is `""` when nothing is selected. */
  get value(): string {
    return this.#value.text;
  }
  set value(value: Optional<string>) {
    this.#value.assign('value', value ?? null);
  }

  /** The selection as new `Date` objects: one `Date`, an array, or `{ from, to }`, depending on the mode. A day is at local midnight, and a date with a time is at its instant. You can set it to any kind of day input. */
  get selected(): Selected {
    return toSelected(this.#value.selection);
  }
  set selected(selected: SelectedInput) {
    this.#value.assign('selected', selected);
  }

  /**
   * The value that the element starts with, and returns to when its form is reset.
   * @attr value
   */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }
  set defaultValue(value: Optional<string>) {
    reflect(this, 'value', readText(value, this.#settings.warnFor('defaultValue')));
  }

  /**
   * Set this to `true` to disable the whole control. Any other Matcher, except a string, disables only the days that it matches.
   * @attr disabled
   */
  get disabled(): Exclude<Matcher, string> {
    return (
      this.hasAttribute('disabled') || ((this.#settings.input('disabled') ?? false) as boolean)
    );
  }
  set disabled(input: Optional<Exclude<Matcher, string>>) {
    const isWhole = input === true || (typeof input === 'string' && MEANS_TRUE.test(input));
    this.#settings.write('disabled', isWhole ? undefined : input);
    reflect(this, 'disabled', isWhole);
  }

  /**
   * The form that the control belongs to. If you set it to a form's id, that sets the `form` attribute.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }
  set form(id: Optional<string | HTMLFormElement>) {
    // Frameworks write back the form that they read.
    if (kindOf(id) === 'HTMLFormElement') return;
    reflect(this, 'form', readText(id, this.#settings.warnFor('form')));
  }

  /** The `<label>` elements that are associated with the control. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** A `ValidityState` that says which rules the value breaks, as on an `<input>`. */
  get validity(): ValidityState {
    this.#value.goLive();
    return this.#internals.validity;
  }

  /** The sentence that says why the value is invalid, or `""` if it is valid. */
  get validationMessage(): string {
    this.#value.goLive();
    return this.willValidate ? this.#internals.validationMessage : '';
  }

  /** Whether the form validates this control. It is false when the control is disabled or read-only. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /**
   * As on `<input>`, it is 0 by default. Focus traps look for that.
   * @internal
   */
  override get tabIndex(): number {
    const isStop = !this.#association.isDisabled && !this.#adoption.isShown;
    return isStop && !this.hasAttribute('tabindex') ? 0 : super.tabIndex;
  }
  /** @internal */
  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  /** Returns whether the value is valid. If it is not, the element also fires `invalid`. */
  checkValidity(): boolean {
    this.#value.goLive();
    return this.#association.checkQuietly();
  }

  /** Does the same as `checkValidity()`, and also shows the error message to the user. */
  reportValidity(): boolean {
    if (this.isConnected) this.performUpdate();
    this.#value.goLive();
    return this.#internals.reportValidity();
  }

  /** Makes the value invalid, with your own message. Call it with `""` to remove that error. */
  setCustomValidity(message: string): void {
    this.#association.customMessage = message;
    this.#value.publish();
  }

  /** Empties the value as if the user had done so, and fires the usual events. It does nothing if the control is disabled or read-only. */
  clear(): void {
    if (this.#association.isDisabled || this.readOnly) return;
    const view = this[VIEW];
    if (view.clear) view.clear();
    else this.#value.clear();
  }

  /** Moves focus to the calendar's current day, or to the field's input. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    (this.#traps.entry ?? this[VIEW].focusTarget)?.focus(options);
  }

  /** @internal */
  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    text: string | null,
  ): void {
    if (attribute === 'value') {
      if (!this.#association.isDirty && text !== old) this.#value.reset();
    } else if (attribute === 'disabled') {
      if (text?.match(/\d|sat|sun|week|past|future/i) && !MEANS_TRUE.test(text)) {
        this.#settings.warnFor(attribute)(text, 'disables every day. Use disabled-days');
      }
    } else if (attribute === 'defer-hydration') {
      this.#adoption.refresh();
      this.#value.publish();
    } else super.attributeChangedCallback(attribute, old, text);
    // Only now does the browser know whether to validate.
    if (attribute === 'readonly') this.#value.publish();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#association.setState('in-table', isWithin(this, 'td,th'));
    this.#value.goLive();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#value.goLive();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#association.isDisabled = isDisabled;
    this.#settings.repaint();
  }

  /** @internal */
  formResetCallback(): void {
    this.#value.reset();
    this.#adoption.onReset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    // Browsers heed this for their own controls only.
    const autocomplete =
      this.getAttribute('autocomplete') ??
      this.#adoption.inputs[0]?.original('autocomplete') ??
      this.form?.getAttribute('autocomplete');
    if (typeof state === 'string' && autocomplete?.toLowerCase() !== 'off')
      this.#value.restore(state);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    containInnerEvents(root);
    return root;
  }

  /** @internal */
  protected override shouldUpdate(): boolean {
    return this.#hydration.update();
  }

  /**
   * Not `updated()` or `firstUpdated()`, which subclasses override without calling ours.
   * @internal
   */
  protected override performUpdate(): void {
    if (!this.isUpdatePending) return;
    const isFirst = !this.hasUpdated;
    super.performUpdate();
    if (isFirst) this.#autofocus.catchUp();
    // The element that takes focus on a failed submit may be a new one.
    if (!this.validity.valid) this.#value.publishValidity();
  }

  /** @internal */
  protected override render(): unknown {
    return html`${this[VIEW].render()}${this.#services.announcer.render()}`;
  }
}
