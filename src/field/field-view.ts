import { noChange, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Announcer } from '../element/announcer.js';
import { isSimulated } from '../element/simulated.js';
import { activeElementIn } from '../element/tab-stops.js';
import type { ControlView } from '../form/control-view.js';
import type { Fault, FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import { dayDetail, isUnavailable } from '../picker/day-states.js';
import type { CalendarOwner, EmbeddedCalendar } from '../picker/embedded-calendar.js';
import type { Dismissal } from './dismissals.js';
import { ErrorLine } from './error-line.js';
import type { FieldHost } from './field-host.js';
import { FieldInput, type FieldActions } from './field-input.js';
import type { FieldOptions } from './field-properties.js';
import { renderField, type FieldScene } from './field-template.js';
import { InputWidth } from './input-width.js';
import { OuterTexts } from './outer-texts.js';
import { OwnTextInputs } from './own-text-inputs.js';
import { Popup, type PopupOwner } from './popup.js';
import { hearUnslottedEvents } from './unslotted-events.js';
import { TypedText } from './typed-text.js';

/** Joins the text, the error and the popup of a field, and takes them through each render. */
export class FieldView
  implements ReactiveController, ControlView, CalendarOwner, PopupOwner, FieldActions
{
  readonly #host: FieldHost;
  readonly #settings: Settings<FieldOptions>;
  readonly #value: FormValue;
  readonly #association: FormAssociation;
  readonly #announcer: Announcer;
  readonly #redraw: () => void;
  readonly #calendar: EmbeddedCalendar;
  readonly #text: TypedText;
  readonly #outer: OuterTexts;
  readonly #error: ErrorLine;
  readonly #popup: Popup;
  readonly #input: FieldInput;
  readonly #width = new InputWidth();
  readonly #own: OwnTextInputs;

  constructor(
    services: FormServices<FieldOptions>,
    embed: (owner: CalendarOwner) => EmbeddedCalendar,
  ) {
    const { settings, value, association, announcer, adoption, keys, redraw } = services;
    const host = services.host as FieldHost;
    const calendar = embed(this);
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#association = association;
    this.#announcer = announcer;
    this.#redraw = redraw;
    this.#calendar = calendar;
    this.#text = new TypedText(services, (day) => dayDetail(day, calendar.modifiersOf(day)));
    this.#outer = new OuterTexts(services);
    this.#error = new ErrorLine(host, services);
    this.#popup = new Popup(host, calendar, this);
    this.#input = new FieldInput(host, keys, this.#popup, this);
    this.#own = new OwnTextInputs(services, adoption, this.#text, this);
    if (isSimulated()) hearUnslottedEvents(host, () => this.#own.elements ?? [], this.#input);
    // The inputs carry the name, which a group around them would only repeat.
    association.setRole('none');
    host.addController(this);
  }

  get inputs(): HTMLInputElement[] {
    return this.#own.elements ?? this.#builtInInputs;
  }

  get #builtInInputs(): HTMLInputElement[] {
    return [...(this.#host.shadowRoot?.querySelectorAll<HTMLInputElement>('.field>input') ?? [])];
  }

  get fault(): Fault | undefined {
    return this.#text.fault;
  }

  get focusTarget(): HTMLElement | undefined {
    return this.inputs[this.#value.fault ? this.#faultyIndex : 0];
  }

  /** Text that cannot be read comes first. Otherwise, most faults of a range lie with its end. */
  get #faultyIndex(): number {
    const { faultyIndex } = this.#text;
    if (faultyIndex >= 0) return faultyIndex;
    const { shape, days } = this.#value.selection;
    const [start] = days;
    if (start === undefined || shape !== 'range') return 0;
    return isUnavailable(this.#calendar.modifiersOf(start)) ? 0 : 1;
  }

  hostConnected(): void {
    this.#input.listen();
  }

  hostDisconnected(): void {
    if (this.#popup.state === 'open') this.#popup.dismiss('app');
  }

  hostUpdate(): void {
    this.#popup.prepare();
    this.#error.update(this.#text.isTyping);
  }

  hostUpdated(): void {
    const inputs = this.#builtInInputs;
    this.#text.texts.forEach((text, index) => {
      // Setting the same text would end a composition.
      if (inputs[index] && inputs[index].value !== text) inputs[index].value = text;
    });
    this.#own.dress(this.#scene(undefined));
    this.#outer.link(inputs);
    this.#width.fit(this.#host, inputs, this.#settings.options);
    // Once focus has left the calendar, it can go.
    if (this.#popup.state === 'closing') this.#redraw();
    this.#popup.finish();
  }

  /** A popup that is about to open would otherwise start over, and undo the move. */
  beforeMove(): void {
    if (this.#popup.state === 'closed') this.#popup.prepare();
  }

  render(): TemplateResult {
    const { state } = this.#popup;
    const isOpen = state === 'opening' || state === 'open';
    // Removing the calendar while it has focus would blur the host.
    const closedCalendar = state === 'closing' ? noChange : nothing;
    return renderField(this.#scene(isOpen ? this.#calendar.render() : closedCalendar, isOpen));
  }

  #scene(calendar: unknown, isOpen = false): FieldScene {
    return {
      options: this.#settings.options,
      selection: this.#value.selection,
      texts: this.#text.texts,
      outer: this.#outer,
      hasOwnInputs: !!this.#own.elements,
      isDisabled: this.#association.isDisabled,
      error: this.#error.shown,
      faultyIndex: this.#faultyIndex,
      isOpen,
      calendar,
    };
  }

  onReplace(isByApp: boolean): void {
    this.#calendar.onReplace(isByApp);
    this.#text.clear();
    // A screen reader's cursor could still find an old error there.
    if (isByApp) this.#announcer.announce('');
  }

  onComplete(event: Event | undefined): boolean {
    const isShown = this.#popup.state === 'open';
    this.#popup.dismiss('choice', event);
    // Focus returns to a control whose name or text has the date.
    return isShown;
  }

  onOpening(opener: HTMLElement | undefined): void {
    const isFromEnd = !!opener && opener === this.inputs[1];
    this.#calendar.restart(isFromEnd ? this.#text.start : undefined);
  }

  onClosing(cause: Dismissal): void {
    this.#calendar.stop(cause === 'cancel');
    if (cause === 'outside' || cause === 'focus') this.commit(0, !activeElementIn(this.#host));
  }

  edit(index: number, text: string, isComposing: boolean): void {
    // No new error comes until the user is done.
    if (!this.#error.shown) this.#association.isTouched = false;
    this.#text.edit(index, text, isComposing);
  }

  /** Until the user is done with the field, a missing date is no error yet. */
  commit(index: number, isDone: boolean): void {
    const text = this.#text;
    if (!text.isTyping) text.reconsider(index);
    const isNews = text.isTyping;
    text.finish(index);
    if (isDone || isNews) this.#association.isTouched = isDone || !this.#host.validity.valueMissing;
    this.#value.publish();
    this.#error.speak(isNews);
  }

  clear(): void {
    // The button is about to go.
    this.inputs[0]?.focus();
    if (!this.#value.commit({ ...this.#value.selection, days: [] })) return;
    // Text that is no date goes too, though the value was empty all along.
    this.#text.clear();
    this.#value.publish();
    this.#error.speak(false);
  }
}
