import { noChange, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Announcer } from '../element/announcer.js';
import { isSimulated } from '../element/simulated.js';
import { activeElementIn } from '../element/tab-stops.js';
import type { ControlView } from '../form/control-view.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormValue } from '../form/form-value.js';
import { STATE_ATTRIBUTE } from '../form/own-inputs/own-input.js';
import type { ValidationError } from '../form/validation-error.js';
import type { Settings } from '../inputs/settings.js';
import { dayDetail } from '../picker/day-states.js';
import type { CalendarOwner, EmbeddedCalendar } from '../picker/embedded-calendar.js';
import type { Dismissal } from './dismissals.js';
import { ErrorMessage } from './error-message.js';
import { FieldEvents, type FieldActions } from './field-events.js';
import type { FieldHost, FieldServices } from './field-host.js';
import type { FieldOptions } from './field-properties.js';
import { renderField, type FieldViewModel } from './field-template.js';
import { HostLabels } from './host-labels.js';
import { InputGroup } from './input-group.js';
import { InputWidth } from './input-width.js';
import { OwnTextInputs } from './own-text-inputs.js';
import { Popup, type PopupOwner } from './popup.js';
import { heldEndOf, type Side } from './range-ends.js';
import { TypedText, type InputState } from './typed-text.js';
import { hearUnslottedEvents } from './unslotted-events.js';

/** Joins the text, the error and the popup of a field, and takes them through each render. */
export class FieldView
  implements ReactiveController, ControlView, CalendarOwner, PopupOwner, FieldActions
{
  readonly redraw: () => void;
  readonly #host: FieldHost;
  readonly #settings: Settings<FieldOptions>;
  readonly #value: FormValue;
  readonly #association: FormAssociation;
  readonly #announcer: Announcer;
  readonly #calendar: EmbeddedCalendar;
  readonly #text: TypedText;
  readonly #labels: HostLabels;
  readonly #error: ErrorMessage;
  readonly #popup: Popup;
  readonly #events: FieldEvents;
  readonly #width = new InputWidth();
  readonly #own: OwnTextInputs;
  /** The only end that the open popup changes, if it holds the other. */
  #soleEnd: Side | undefined;
  /** Text that the value could not hold when the popup opened. It comes back if nothing is chosen. */
  #unfinishedText: InputState[] | undefined;
  /** The input or the clear button that had focus before this render, which may remove it. */
  #focused: HTMLElement | undefined;

  constructor(services: FieldServices, embed: (owner: CalendarOwner) => EmbeddedCalendar) {
    const { host, settings, value, association, announcer, keys, redraw } = services;
    const calendar = embed(this);
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#association = association;
    this.#announcer = announcer;
    this.redraw = redraw;
    this.#calendar = calendar;
    this.#text = new TypedText(services, (day) => dayDetail(day, calendar.modifiersOf(day)));
    this.#labels = new HostLabels(services);
    this.#error = new ErrorMessage(services);
    this.#popup = new Popup(host, calendar, this);
    this.#events = new FieldEvents(host, keys, this.#popup, this);
    this.#own = new OwnTextInputs(services, this.#text, this, this.#events);
    if (isSimulated()) hearUnslottedEvents(host, () => this.#own.elements ?? [], this.#events);
    // The inputs carry the name, which a group around them would only repeat.
    association.setRole('none');
    host.addController(new InputGroup(host, association));
    host.addController(this);
  }

  get inputs(): HTMLInputElement[] {
    return this.#own.elements ?? this.#builtInInputs;
  }

  get #builtInInputs(): HTMLInputElement[] {
    return [...(this.#host.shadowRoot?.querySelectorAll<HTMLInputElement>('.field>input') ?? [])];
  }

  get error(): ValidationError | undefined {
    return this.#text.error;
  }

  get focusTarget(): HTMLElement | undefined {
    const { error, inputRules } = this.#value;
    const first = inputRules.lockedIndex === 0 ? 1 : 0;
    return this.inputs[error ? this.#value.indexOf(error) : first];
  }

  hostConnected(): void {
    this.#events.listen();
  }

  hostDisconnected(): void {
    if (this.#popup.state === 'open') this.#popup.dismiss('app');
  }

  hostUpdate(): void {
    this.#popup.prepare();
    this.#error.update(this.#text.isTyping);
    const active = activeElementIn(this.#host);
    const isOurs = active?.matches(`[part~=input], [part~=clear], [${STATE_ATTRIBUTE}]`);
    this.#focused = isOurs && !this.#host.open ? active : undefined;
  }

  hostUpdated(): void {
    const inputs = this.#builtInInputs;
    this.#text.texts.forEach((text, index) => {
      const input = inputs[index];
      // Setting the same text would end a composition.
      if (input && input.value !== text && input !== this.#events.editedInput) input.value = text;
    });
    this.#own.update(() => this.#viewModel(undefined));
    this.#labels.link(inputs);
    this.#width.fit(this.#host, inputs, this.#settings.options);
    this.#keepFocus();
    // The calendar is removed in the render after focus has left it.
    if (this.#popup.state === 'closing') this.redraw();
    this.#popup.finish();
  }

  /** Call before the view is moved. A popup that is about to open would otherwise undo the move. */
  beforeMove(): void {
    if (this.#popup.state === 'closed') this.#popup.prepare();
  }

  render(): TemplateResult {
    // Removing the calendar while it has focus would blur the host.
    const closedCalendar = this.#popup.state === 'closing' ? noChange : nothing;
    return renderField(this.#viewModel(this.#isOpen ? this.#calendar.render() : closedCalendar));
  }

  get #isOpen(): boolean {
    return this.#popup.state === 'opening' || this.#popup.state === 'open';
  }

  #viewModel(calendar: unknown): FieldViewModel {
    const { options } = this.#settings;
    const isOpen = this.#isOpen;
    const choosing = isOpen && options.mode === 'range' ? this.#calendar.choosing : undefined;
    const { shown: error, pending } = this.#error;
    return {
      options,
      selection: this.#value.selection,
      texts: this.#text.texts,
      labels: this.#labels,
      hasOwnInputs: !!this.#own.elements,
      isDisabled: this.#association.isDisabled,
      error,
      invalidIndex: error ? this.#value.indexOf(this.#value.error) : -1,
      pending,
      choosing,
      soleEnd: isOpen ? this.#soleEnd : undefined,
      isOpen,
      calendar,
    };
  }

  /** A change of `mode` or `clearable` can remove the control that has focus. */
  #keepFocus(): void {
    const focused = this.#focused;
    this.#focused = undefined;
    if (!focused || this.#association.isDisabled) return;
    const isGone = focused.matches('.clear')
      ? !focused.isConnected || focused.matches(':disabled')
      : !this.inputs.includes(focused as HTMLInputElement);
    if (isGone) this.inputs[0]?.focus({ preventScroll: true });
  }

  onReplace(isByApp: boolean): void {
    this.#calendar.onReplace(isByApp);
    this.#text.clear();
    if (!isByApp) return;
    this.#unfinishedText = undefined;
    // A screen reader's cursor could still find an old error in the live region.
    this.#announcer.announce('');
  }

  onComplete(event: Event | undefined): boolean {
    this.#unfinishedText = this.#soleEnd = undefined;
    const isShown = this.#popup.state === 'open';
    if (this.#settings.options.keepOpen) return false;
    this.#popup.dismiss('choice', event);
    // Focus returns to a control whose name or text has the date.
    return isShown;
  }

  onDone(event: Event): void {
    this.#popup.dismiss('choice', event);
  }

  onOpening(input: HTMLElement | undefined): void {
    const { states } = this.#text;
    const held = heldEndOf(states, this.inputs.indexOf(input as HTMLInputElement), this.#value);
    this.#soleEnd = held && (held.side === 'start' ? 'end' : 'start');
    this.#unfinishedText = !this.#value.text && this.#text.texts.some(Boolean) ? states : undefined;
    this.#calendar.restart(held);
  }

  onClosing(cause: Dismissal): void {
    this.#calendar.stop(cause === 'cancel');
    if (this.#unfinishedText && !this.#value.text) this.#text.load(this.#unfinishedText);
    this.#unfinishedText = undefined;
    if (cause === 'outside' || cause === 'focus') this.commit(0, !activeElementIn(this.#host));
  }

  edit(index: number, text: string, isComposing: boolean): void {
    // No new error is shown until the user is done.
    if (!this.#error.shown) this.#association.isTouched = false;
    this.#unfinishedText = undefined;
    this.#text.edit(index, text, isComposing);
  }

  /** Until the user is done with the field, a missing date is not an error. */
  commit(index: number, isDone: boolean): void {
    const text = this.#text;
    if (!text.isTyping) text.reconsider(index);
    const { isTyping } = text;
    text.finish(index);
    if (isDone || isTyping)
      this.#association.isTouched = isDone || !this.#host.validity.valueMissing;
    this.#value.publish();
    this.#error.speak(isTyping);
  }

  onClearClick(): void {
    // The button is about to be hidden.
    this.inputs[this.#value.inputRules.lockedIndex === 0 ? 1 : 0]?.focus();
    this.clear();
  }

  clear(): void {
    if (!this.#value.clear()) return;
    this.#unfinishedText = undefined;
    this.#error.speak(false);
  }
}
