import { LitElement, type PropertyValues } from 'lit';
import { kindOf } from '../inputs/kind-of.js';
import { flag } from '../inputs/readers.js';
import type { Matcher } from '../selection/matchers.js';
import { toSelected, type Selected, type SelectedInput } from '../selection/selection.js';
import { Core } from './core.js';
import type { DayProperties, Optional } from './day-properties.js';
import { containInnerEvents } from './events.js';
import { faultOf, type Fault } from './form-association.js';
import { optionReaders, readText } from './options.js';
import {
  adoptEarlyProperties,
  attributesOf,
  defineAccessors,
  fromJson,
  reflect,
} from './properties.js';

// `defineAccessors` supplies these.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface DayControl extends DayProperties {}

/** A form control whose value is days. It behaves as `<input>` does, and draws nothing itself. */
export abstract class DayControl extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  /** @internal */
  static readers = optionReaders;
  /**
   * Moving focus after a render can call for another, of which Lit's development build would warn.
   * @internal
   */
  static override enabledWarnings = [];

  /** @internal */
  static override get observedAttributes(): string[] {
    // Lit too finishes a class here, when its tag is defined.
    defineAccessors(this.prototype, this.readers);
    return [...super.observedAttributes, ...attributesOf(this.readers).keys(), 'value'];
  }

  readonly #readers = (this.constructor as typeof DayControl).readers;

  /** @internal */
  readonly core: Core = new Core(this, this.#readers, {
    redraw: () => {
      super.requestUpdate();
    },
    findFault: () => this.findFault(),
    focusTarget: () => (this.hasUpdated ? this.focusTarget() : undefined),
    replaced: (byApp) => {
      this.replaced(byApp);
    },
  });

  /** The selection as text: `2026-03-14`, days divided by spaces, or `from/to`. Empty is `""`. */
  get value(): string {
    return this.core.valueText;
  }
  set value(value: Optional<string>) {
    this.core.assignValue('value', value ?? null);
  }

  /** The selection as fresh `Date`s at local midnight, in the mode's shape. Takes any day inputs. */
  get selected(): Selected {
    return toSelected(this.core.model.selection);
  }
  set selected(selected: SelectedInput) {
    this.core.assignValue('selected', selected);
  }

  /**
   * The value at first, and after the form is reset.
   * @attr value
   */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }
  set defaultValue(value: Optional<string>) {
    reflect(this, 'value', readText(value, this.core.model.settings.warnFor('defaultValue')));
  }

  /**
   * `true` disables the whole control. Any other Matcher but a string disables only its days.
   * @attr disabled
   */
  get disabled(): Exclude<Matcher, string> {
    return (
      this.hasAttribute('disabled') ||
      ((this.core.model.settings.inputs.disabled ?? false) as boolean)
    );
  }
  set disabled(input: Optional<Exclude<Matcher, string>>) {
    const isWhole = input === true || (input as unknown) === '';
    this.core.model.setOption('disabled', isWhole ? undefined : input);
    reflect(this, 'disabled', isWhole);
  }

  /**
   * The app's own modifiers: a Matcher for each name, which becomes a part. JSON as an attribute.
   * @attr modifiers
   */
  get modifiers(): Record<string, Matcher | undefined> | undefined {
    return (this.core.model.settings.inputs.modifiers ?? undefined) as undefined;
  }
  set modifiers(input: Optional<Record<string, Matcher | undefined> | string>) {
    this.core.model.setOption('modifiers', fromJson(input));
  }

  /**
   * The form that owns the control. Setting an id sets the attribute.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.core.association.internals.form;
  }
  set form(id: Optional<string | HTMLFormElement>) {
    // Frameworks write back the form that they read.
    if (kindOf(id) === 'HTMLFormElement') return;
    reflect(this, 'form', readText(id, this.core.model.settings.warnFor('form')));
  }

  /** The `<label>`s of the control. */
  get labels(): NodeList {
    return this.core.association.internals.labels;
  }

  /** How the value fails the rules, as on `<input>`. */
  get validity(): ValidityState {
    return this.core.goLive().validity;
  }

  /** Why the value is invalid, or `""`. */
  get validationMessage(): string {
    return this.willValidate ? this.core.goLive().validationMessage : '';
  }

  /** False when the control is disabled or read-only. */
  get willValidate(): boolean {
    return this.core.association.internals.willValidate;
  }

  /** Returns whether the value is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    this.core.goLive();
    return this.core.association.checkQuietly();
  }

  /** As `checkValidity()`, and also shows the message. */
  reportValidity(): boolean {
    if (this.isConnected) this.performUpdate();
    return this.core.goLive().reportValidity();
  }

  /** Makes the value invalid with the app's own message, until it is called with `""`. */
  setCustomValidity(message: string): void {
    this.core.association.customMessage = message;
    this.core.publish();
  }

  /** Focuses the day that is the tab stop, or the field's input. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.focusTarget()?.focus(options);
  }

  /** Renders again, and asks the functions among the Matchers, and `renderDay`, anew. */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit's constructor calls this before there is a core.
    const model = (this.core as Core | undefined)?.model;
    model?.settings.reread();
    model?.askAgain();
  }

  /** @internal */
  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    text: string | null,
  ): void {
    const { core } = this;
    const name = attributesOf(this.#readers).get(attribute);
    if (attribute === 'value') {
      if (!core.association.isDirty && text !== old) core.resetValue();
    } else if (name === 'disabled') {
      if (text?.match(/\d|sat|sun|week|past|future/i)) {
        core.model.settings.warnFor(name)(text, 'disables every day. Use disabled-days');
      }
    } else if (name === 'modifiers' || name === 'month') Reflect.set(this, name, text);
    else if (name) core.model.setOption(name, this.#readers[name] === flag ? text !== null : text);
    else super.attributeChangedCallback(attribute, old, text);
    // Only now does the browser know whether to validate.
    if (name === 'readOnly') core.publish();
  }

  /** @internal */
  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
    this.core.goLive();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.core.goLive();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.core.association.isDisabled = isDisabled;
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.core.resetValue();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    this.core.surroundings.checkDate();
    this.core.model.settle();
    super.update(changed);
  }

  /** @internal */
  protected override firstUpdated(): void {
    containInnerEvents(this.renderRoot);
    // The browser may have looked for something to focus before there was anything.
    const { activeElement, body } = this.ownerDocument;
    if (this.autofocus && activeElement === body) this.focus();
  }

  /** @internal */
  protected override updated(): void {
    // The element that takes focus on a failed submit may be a new one.
    if (!this.validity.valid) this.core.publishValidity();
  }

  /** @internal */
  protected findFault(): Fault | undefined {
    return faultOf(this.core.model);
  }

  /** @internal */
  protected abstract focusTarget(): HTMLElement | null | undefined;

  /** @internal */
  protected abstract replaced(byApp: boolean): void;
}
